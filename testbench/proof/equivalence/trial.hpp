// Tries the RTL's result for one operation against cordic::Golden, the library that users link.
#pragma once

#include <optional>

#include "design.hpp"

namespace cordic::equivalence {

/// Each gives a request with a wrong result, if it meets one. `result` is the RTL's.

/// Some thousands of random requests. These tie the library to the formulas of the proof, which are
/// built from the same source but joined up apart.
std::optional<Sample> try_at_random(const Design& design, Op op, const Words& result);

/// Every value of the one argument, with 0 on the other ports.
std::optional<Sample> try_every_argument(const Design& design, Op op, const Words& result);

}  // namespace cordic::equivalence
