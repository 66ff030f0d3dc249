// The worst error of one result at any input: hunted from below, and bounded from above.
#pragma once

#include <cordic/bounds.hpp>
#include <cordic/golden.hpp>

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

/// Which result to look at, and how many bits of their ports x and y fill.
struct Quarry {
    Op op;
    char port;
    std::optional<int> argument_bits;
};

/// Tries every input if there are few. The same seed gives the same record.
Record hunt(const Golden& golden, const Quarry& quarry, std::uint64_t seed);

/// `bound` where it is largest: at an end of the arguments' range, and for tan at `steepest`.
double bound_at_worst(const Config& config, const Bound& bound, const Quarry& quarry,
                      Code steepest);

}  // namespace cordic::tb
