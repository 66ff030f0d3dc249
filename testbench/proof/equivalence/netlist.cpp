// Reads a netlist, and works out one clock of it.
#include "netlist.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <tuple>

namespace cordic::equivalence {
namespace {

/// Files a wire under its symbol.
void name_wire(std::map<std::string, std::vector<Netlist::Wire>>& words, const std::string& symbol,
               Netlist::Wire wire) {
    const std::string name = Netlist::word_of(symbol);
    const std::size_t bit = name == symbol ? 0 : std::stoul(symbol.substr(name.size() + 1));
    std::vector<Netlist::Wire>& word = words[name];
    word.resize(std::max(word.size(), bit + 1));
    word[bit] = wire;
}

/// Of a register's many names, the most telling is one that ends in _q, and then the deepest.
auto rank(const std::string& name) {
    return std::tuple{!name.empty(), name.find("_q") != std::string::npos,
                      std::count(name.begin(), name.end(), '.')};
}

}  // namespace

std::vector<Bit> bits_of(const Words& words) {
    std::vector<Bit> bits;
    for (const auto& [name, word] : words) {
        bits.insert(bits.end(), word.bits().begin(), word.bits().end());
    }
    return bits;
}

Netlist Netlist::read(const std::string& path) {
    std::ifstream file{path};
    const auto require = [&](bool sound) {
        if (!file || !sound) {
            throw std::runtime_error{"cannot read " + path + " as a netlist in AIGER's text form"};
        }
    };
    std::string format;
    std::size_t last = 0, input_count = 0, register_count = 0, output_count = 0, gate_count = 0;
    file >> format >> last >> input_count >> register_count >> output_count >> gate_count;
    require(format == "aag" && last == input_count + register_count + gate_count);

    // Reads the first wires of a line, and passes over the rest: a register's value at power-up.
    const auto read_line = [&](std::initializer_list<Wire*> wires) {
        for (Wire* const wire : wires) {
            file >> *wire;
            require(*wire / 2 <= last);
        }
        std::getline(file, format);
    };
    Netlist netlist;
    netlist.nets.resize(1 + input_count);
    std::vector<Wire> ins(input_count), outs(output_count);
    Wire self = 0, a = 0, b = 0;
    for (Wire& wire : ins) {
        read_line({&wire});
    }
    while (netlist.registers.size() < register_count) {
        read_line({&self, &a});
        require(self == 2 * netlist.nets.size());
        netlist.registers.push_back(self / 2);
        netlist.nets.push_back({a});
    }
    for (Wire& wire : outs) {
        read_line({&wire});
    }
    while (netlist.nets.size() <= last) {
        read_line({&self, &a, &b});
        require(self == 2 * netlist.nets.size() && a < self && b < self);
        netlist.nets.push_back({a, b});
    }
    require(register_count > 0);
    netlist.names.resize(1 + input_count + register_count);
    for (std::string line; std::getline(file, line) && line != "c";) {
        std::istringstream symbols{line};
        char kind = 0;
        std::size_t index = 0;
        symbols >> kind >> index;
        for (std::string symbol; symbols >> symbol;) {
            if (kind == 'l') {
                std::string& name = netlist.names[netlist.registers.at(index)];
                name = rank(symbol) > rank(name) ? symbol : name;
            } else if (kind == 'i') {
                netlist.names.at(ins.at(index) / 2) = symbol;
                name_wire(netlist.inputs, symbol, ins[index]);
            } else {
                name_wire(netlist.outputs, symbol, outs.at(index));
            }
        }
    }
    return netlist;
}

std::vector<Bit> Netlist::evaluate(const Words& ports, const std::vector<Bit>& state) const {
    std::vector<Bit> values = drive(ports, state, [](std::size_t) { return Bit::unknown(); });
    settle(values, [](Bit a, Bit b) { return a && b; });
    return values;
}

std::vector<Bit> Netlist::unknown_state() const {
    return Bits::unknown(static_cast<int>(registers.size())).bits();
}

Words Netlist::read_outputs(const std::vector<Bit>& values) const {
    Words words;
    for (const auto& [name, wires] : outputs) {
        std::vector<Bit> bits;
        for (const Wire wire : wires) {
            bits.push_back(value(values, wire));
        }
        words.emplace(name, Bits{bits});
    }
    return words;
}

}  // namespace cordic::equivalence
