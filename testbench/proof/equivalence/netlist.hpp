// The RTL as Yosys writes it in the text form of AIGER: AND gates, inverters and registers.
#pragma once

#include <algorithm>
#include <map>
#include <string>

#include "bits.hpp"

namespace cordic::equivalence {

/// Words by name. An input that is not listed is unknown.
using Words = std::map<std::string, Bits>;

std::vector<Bit> bits_of(const Words& words);

struct Netlist {
    /// Twice the number of a net, plus one if it is inverted. Net 0 is the constant 0.
    using Wire = std::size_t;

    struct Net {
        Wire a = 0;  ///< a register's next value, or a gate's first input
        Wire b = 0;
    };

    /// Throws std::runtime_error if the file is not such a netlist.
    static Netlist read(const std::string& path);

    /// The other outputs are the words to cut at, and have a path for a name.
    static bool is_port(const std::string& output) { return output.find('.') == std::string::npos; }

    bool is_input(std::size_t net) const { return net < registers.front(); }

    /// A symbol is `word` or `word[bit]`.
    static std::string word_of(const std::string& symbol) {
        return !symbol.empty() && symbol.back() == ']' ? symbol.substr(0, symbol.rfind('['))
                                                       : symbol;
    }

    // A `Value` is a Bit, or what else can be made from one and inverted.

    /// The nets, but for the gates, in a clock in which the registers hold `state` in their order.
    /// `unknown(net)` gives an input that is not listed, and every x.
    template <typename Value, typename Unknown>
    std::vector<Value> drive(const Words& ports, const std::vector<Value>& state,
                             Unknown unknown) const {
        std::vector<Value> values(nets.size());
        for (std::size_t net = 1; net < registers.front(); ++net) {
            values[net] = unknown(net);
        }
        for (const auto& [name, wires] : inputs) {
            const auto port = ports.find(name);
            for (std::size_t i = 0; port != ports.end() && i < wires.size(); ++i) {
                values[wires[i] / 2] = Value{port->second[i]};
            }
        }
        std::copy(state.begin(), state.end(), &values[registers.front()]);
        return values;
    }

    /// Adds the gates, each of which is `both` of its inputs.
    template <typename Value, typename And>
    void settle(std::vector<Value>& values, And both) const {
        for (std::size_t net = registers.back() + 1; net < nets.size(); ++net) {
            values[net] = both(value(values, nets[net].a), value(values, nets[net].b));
        }
    }

    template <typename Value>
    std::vector<Value> next_state(const std::vector<Value>& values) const {
        std::vector<Value> state;
        state.reserve(registers.size());
        for (const std::size_t net : registers) {
            state.push_back(value(values, nets[net].a));
        }
        return state;
    }

    template <typename Value>
    static Value value(const std::vector<Value>& values, Wire wire) {
        return wire % 2 != 0 ? !values[wire / 2] : values[wire / 2];
    }

    /// Drives and settles the nets, with a new variable for each that is unknown.
    std::vector<Bit> evaluate(const Words& ports, const std::vector<Bit>& state) const;
    std::vector<Bit> unknown_state() const;
    Words read_outputs(const std::vector<Bit>& values) const;

    std::vector<Net> nets;  ///< the inputs, the registers, and each gate after those it reads
    std::vector<std::string> names;  ///< of the inputs and the registers; an x has none
    std::vector<std::size_t> registers;
    std::map<std::string, std::vector<Wire>> inputs;
    std::map<std::string, std::vector<Wire>> outputs;  ///< the ports, and the words to cut at
};

}  // namespace cordic::equivalence
