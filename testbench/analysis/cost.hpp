// What a core costs, estimated from the widths of its words, with no synthesis.
#pragma once

#include <cordic/constants.hpp>

namespace cordic::tb {

/// The handshake, the flags and the tag are left out.
struct Cost {
    int adder_bits = 0;     ///< each takes about one LUT
    int register_bits = 0;  ///< each takes one flip-flop
};

Cost cost_of(const Constants& constants);

}  // namespace cordic::tb
