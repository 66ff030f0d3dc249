// The two sides of the proof: the parameters of the golden model, and the netlist.
#pragma once

#include <cordic/constants.hpp>

#include "netlist.hpp"

namespace cordic::equivalence {

struct Sample : Request {
    Code tag = 0;
};

struct Port {
    std::string name;
    int bits;
    bool input;
};

/// The ports that the parameters give a core.
std::vector<Port> ports(const Config& config);

struct Design {
    /// Throws std::runtime_error unless the netlist has just those ports, at just those widths.
    /// One with planted faults has an input `fault` as well.
    Design(const Config& config, Netlist rtl, bool planted);

    /// The request's variables, and new ones for the handshake and the reset.
    Words any_inputs(Code fault) const;

    Constants c;
    Netlist netlist;
    Words request;  ///< a variable for each bit of in_op, in_x, in_y, in_z and in_tag
};

}  // namespace cordic::equivalence
