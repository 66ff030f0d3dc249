// The worst error of one result at any input: hunted from below, and bounded from above.
// With `value_bits`, x and y fill only so many bits of their ports.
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

/// Tries every input if there are few. The same seed gives the same record.
Record hunt(const Golden& golden, Op op, char port, std::optional<int> value_bits,
            std::uint64_t seed);

/// `bound` where it is largest: at an end of the arguments' range, and for tan at `steepest`.
double bound_at_worst(const Config& config, const Bound& bound, Op op,
                      std::optional<int> value_bits, Code steepest);

}  // namespace cordic::tb
