// Whether a fault that scripts/mutate.sh has planted can show at the ports.
#pragma once

#include "proof.hpp"

namespace cordic::equivalence {

/// Whether a planted fault changes no output. This leans on the bounds, so prove_equivalence must
/// have passed on the same netlist. It gives nothing for a fault that touches the timing.
std::optional<Finding> prove_harmless(const Design& design, Code fault, int conflicts);

/// Writes in BLIF a circuit whose output says that the fault shows at the ports, clock by clock.
void write_miter(const Design& design, Code fault, std::ostream& out);

}  // namespace cordic::equivalence
