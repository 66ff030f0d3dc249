// The two sides of the proof: the parameters of the golden model, and the netlist.
#pragma once

#include <cordic/constants.hpp>

#include <stdexcept>

#include "netlist.hpp"

namespace cordic::equivalence {

/// Codes on ports, by their names.
using Row = std::map<std::string, Code>;
using Rows = std::vector<Row>;

/// The end of a proof that fails. The text says what stands in the way.
struct Unproved : std::runtime_error {
    explicit Unproved(const std::string& reason, Rows suspects = {})
        : runtime_error{reason}, requests{std::move(suspects)} {}

    Rows requests;  ///< if there are any, at least one should get a wrong result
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
    Design(const Config& config, Netlist rtl);

    Constants c;
    Netlist netlist;
    Words request, result;  ///< the ports on each side, but for the handshake
};

}  // namespace cordic::equivalence
