// Holds the netlist's ports to those that the parameters give.
#include "design.hpp"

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

Design::Design(const Config& config, Netlist rtl) : c{config}, netlist{std::move(rtl)} {
    Words other_inputs = netlist.inputs;
    for (const auto& [name, bits, input] : ports(config)) {
        const Words& side = input ? netlist.inputs : netlist.outputs;
        const int found = side.count(name) == 0 ? 0 : netlist.widths.at(name);
        if (found != bits) {
            throw std::runtime_error{"the port " + name + " has " + std::to_string(found) +
                                     " bits, where the parameters give it " + std::to_string(bits)};
        }
        (input ? request : result)[name] = side.at(name);
        other_inputs.erase(name);
    }
    if (!other_inputs.empty()) {
        throw std::runtime_error{"the core should have no input " + other_inputs.begin()->first};
    }
    for (const char* const port :
         {"clk", "rst", "in_valid", "in_ready", "out_valid", "out_ready"}) {
        request.erase(port);
        result.erase(port);
    }
}

}  // namespace cordic::equivalence
