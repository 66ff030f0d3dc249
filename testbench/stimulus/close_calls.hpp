// Samples in which a stage finds y next to its target. An angle depends only on which way each
// stage turns, so a fault in a low bit of x, y, t or their comparison shows only in these.
#pragma once

#include <cordic/config.hpp>
#include <cordic/operation.hpp>

#include <vector>

namespace cordic::tb {

/// Close calls for one arc and one vectoring of `ops`: the others take the same path through the
/// stages.
std::vector<Request> close_calls(const Config& config, OpSet ops);

}  // namespace cordic::tb
