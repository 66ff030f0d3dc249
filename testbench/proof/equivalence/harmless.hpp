// Whether a fault that scripts/mutate.sh has planted can show at the ports.
#pragma once

#include "design.hpp"

namespace cordic::equivalence {

/// Proves that a fault changes no output, or throws Unproved. This leans on the bounds, so
/// prove_equivalence must have passed on `sound`. For a fault that touches the timing it returns
/// false, and writes miter.blif, whose output says that the fault shows in a clock.
bool prove_harmless(const Design& sound, const Design& faulty, int conflicts);

}  // namespace cordic::equivalence
