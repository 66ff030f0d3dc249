// What Accuracy keeps for each operation and for each of its results.
#pragma once

#include <cordic/bounds.hpp>

#include <string>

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

/// What a search has added to a result's samples, in LSB.
struct Search {
    double sampled;  ///< the worst before it
    double found;
    double ceiling;  ///< the bound at the worst input that there can be
};

struct ResultTally {
    ResultTally(const Constants& constants, Op operation, char result);

    void merge(const ResultTally& later);

    /// Holds an error to its bound, both in LSB, and returns its share of that.
    double judge(const Request& request, double error, double allowed);
    /// The same for a sample, which also counts in the sums, and in a plot if it has a position.
    void add(const Request& request, double error, double allowed, std::optional<Code> position);

    Op op;
    char port;
    Bound bound;
    /// The bound grows so much with the sample that the profile holds each error as a share of its
    /// own.
    bool relative = false;
    double profile_bound = 0;  ///< no error in the profile should be larger

    Moments errors;
    Record worst;    ///< |error| in LSB
    Record nearest;  ///< |error| over the sample's own bound
    std::uint64_t over_bound = 0;
    Profile profile;
    std::optional<Search> search;
};

struct OpTally {
    std::uint64_t samples = 0;
    std::uint64_t broken_promises = 0;
    std::string first_promise;
    Request first_breaker;
};

}  // namespace cordic::tb
