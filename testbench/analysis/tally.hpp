// What Accuracy keeps for each operation and for each of its results.
#pragma once

#include <cordic/bounds.hpp>

#include <string>
#include <vector>

#include "analysis/profile.hpp"

namespace cordic::tb {

/// The largest of some measure, and the first request that reached it.
struct Record {
    double value = -1;
    Request request;

    void offer(double candidate, const Request& cause) {
        if (candidate > value) {
            value = candidate;
            request = cause;
        }
    }
};

struct ResultTally {
    char letter = 'x';
    Bound bound;
    /// The bound grows so much with |v| that the profile holds each error as a share of its own.
    bool relative = false;
    double profile_bound = 0;  ///< no error in the profile should be larger

    Moments errors;
    Record worst;    ///< |error| in LSB
    Record nearest;  ///< |error| over the sample's own bound
    std::uint64_t over_bound = 0;
    Profile profile;
};

struct OpTally {
    std::string name;
    Op op = Op::sincos;
    std::uint64_t samples = 0;
    std::vector<ResultTally> results;  ///< none for the samples that the core rejects

    std::uint64_t broken_promises = 0;
    std::string first_promise;
    Request first_breaker;
};

/// What a plot has along its horizontal axis: a field's codes, and their name.
struct PlotInput {
    char letter;
    std::string_view name;
};

PlotInput plot_input(Op op);

}  // namespace cordic::tb
