// Holds the netlist's ports to those that the parameters give.
#include "design.hpp"

#include <stdexcept>

namespace cordic::equivalence {

std::vector<Port> ports(const Config& config) {
    const int value = config.value_format().bits;
    const int angle = config.angle_format().bits;
    return {{"clk", 1, true},
            {"rst", 1, true},
            {"in_valid", 1, true},
            {"in_ready", 1, false},
            {"in_op", op_bits, true},
            {"in_x", value, true},
            {"in_y", value, true},
            {"in_z", angle, true},
            {"in_tag", config.tag_bits, true},
            {"out_ready", 1, true},
            {"out_valid", 1, false},
            {"out_x", value, false},
            {"out_y", value, false},
            {"out_z", angle, false},
            {"out_invalid", 1, false},
            {"out_overflow", 1, false},
            {"out_tag", config.tag_bits, false}};
}

Design::Design(const Config& config, Netlist rtl, bool planted)
    : c{config}, netlist{std::move(rtl)} {
    auto other_inputs = netlist.inputs;
    for (const auto& [name, bits, input] : ports(config)) {
        const auto& side = input ? netlist.inputs : netlist.outputs;
        const std::size_t found = side.count(name) == 0 ? 0 : side.at(name).size();
        if (found != static_cast<std::size_t>(bits)) {
            throw std::runtime_error{"the port " + name + " has " + std::to_string(found) +
                                     " bits, where the parameters give it " + std::to_string(bits)};
        }
        if (input && name.rfind("in_", 0) == 0 && name != "in_valid") {
            request[name] = Bits::unknown(bits);
        }
        other_inputs.erase(name);
    }
    if (planted) {
        other_inputs.erase("fault");
    }
    if (!other_inputs.empty()) {
        throw std::runtime_error{"the core should have no input " + other_inputs.begin()->first};
    }
}

Words Design::any_inputs(Code fault) const {
    Words words = request;
    for (const char* const port : {"rst", "in_valid", "out_ready"}) {
        words[port] = Bits::unknown(1);
    }
    words["fault"] = fault;
    return words;
}

}  // namespace cordic::equivalence
