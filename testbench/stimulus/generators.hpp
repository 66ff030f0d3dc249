// Generated stimulus. Any sample can be made from its index alone, so a run splits anywhere.
#pragma once

#include <cordic/constants.hpp>

#include <cstdint>
#include <functional>
#include <vector>

namespace cordic::tb {

struct Generator {
    std::uint64_t size = 0;
    std::function<Request(std::uint64_t index)> at;
};

Generator listed(std::vector<Request> requests);
Generator joined(std::vector<Generator> parts);

/// `count` arguments from `first` on, `step` apart; both count in codes and may have fractions.
/// With several arguments, the swept one is an angle: rotate turns (1, 0) by it, and atan2 and
/// polar get the unit vector that points there.
Generator sweep(const Config& config, Op op, long double first, long double step,
                std::uint64_t count);

/// The field whose format a sweep of `op` counts in.
char swept_field(Op op);

/// A sweep in `steps` steps over one turn or, for atan and the arcs, over a telling range.
Generator overview(const Config& config, Op op, std::uint64_t steps);

/// Samples of the operations in `ops`, weighted toward corners, with noise on the unused inputs.
Generator random_samples(const Config& config, OpSet ops, std::uint64_t count, std::uint64_t seed);

/// Every input code of `op`. Throws InputError if there are too many to get through.
Generator every_input(const Config& config, Op op);

/// The corner cases of each operation in `ops`; with `rejected`, also every code the core rejects.
Generator corners(const Config& config, OpSet ops, bool rejected);

}  // namespace cordic::tb
