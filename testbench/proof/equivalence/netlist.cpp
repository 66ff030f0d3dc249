// Reads a netlist into the graph of gates, and works out other clocks of it.
#include "netlist.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <tuple>

namespace cordic::equivalence {
namespace {

/// Of a register's many names, the most telling is one that ends in _q, and then the deepest.
auto rank(const std::string& name) {
    return std::tuple{!name.empty(), name.find("_q") != std::string::npos,
                      std::count(name.begin(), name.end(), '.')};
}

/// Reads the table that names the inputs, the registers and the outputs.
void read_symbols(std::istream& file, const std::map<char, std::vector<Bit>>& wires,
                  Netlist& netlist) {
    std::map<std::pair<char, std::string>, std::vector<Bit>> words;
    netlist.names.resize(netlist.state.back().node() + 1);
    for (std::string line; std::getline(file, line) && line != "c";) {
        std::istringstream symbols{line};
        char kind = 0;
        std::size_t index = 0;
        symbols >> kind >> index;
        const Bit wire = wires.at(kind).at(index);
        for (std::string symbol; symbols >> symbol;) {
            if (kind != 'o' && rank(symbol) > rank(netlist.names[wire.node()])) {
                netlist.names[wire.node()] = symbol;
            }
            const std::string name = word_of(symbol);
            const std::size_t bit = name == symbol ? 0 : std::stoul(symbol.substr(name.size() + 1));
            std::vector<Bit>& word = words[{kind, name}];
            word.resize(std::max(word.size(), bit + 1));
            word[bit] = wire;
        }
    }
    for (const auto& [key, bits] : words) {
        const auto& [kind, name] = key;
        if (kind == 'o' && name.find('.') != std::string::npos) {
            netlist.inner[name] = Bits{bits};
        } else if (kind != 'l') {
            (kind == 'i' ? netlist.inputs : netlist.outputs)[name] = Bits{bits};
            netlist.widths[name] = static_cast<int>(bits.size());
        }
    }
}

}  // namespace

std::vector<Bit> bits_of(const Words& words, std::vector<Bit> bits) {
    for (const auto& [name, word] : words) {
        bits.insert(bits.end(), word.bits().begin(), word.bits().end());
    }
    return bits;
}

Substitution replacing(const Words& variables, const Words& values) {
    Substitution substitute;
    for (const auto& [name, value] : values) {
        for (std::size_t i = 0; i < variables.at(name).width(); ++i) {
            substitute.set(variables.at(name)[i].node(), value[i]);
        }
    }
    return substitute;
}

void substitute_in(Words& words, Substitution& substitute) {
    for (auto& [name, word] : words) {
        word = Bits{substitute(word.bits())};
    }
}

std::string word_of(const std::string& symbol) {
    return !symbol.empty() && symbol.back() == ']' ? symbol.substr(0, symbol.rfind('[')) : symbol;
}

Netlist Netlist::read(const std::string& path) {
    std::ifstream file{path};
    const auto require = [&](bool sound) {
        if (!file || !sound) {
            throw std::runtime_error{"cannot read " + path + " as a netlist in AIGER's text form"};
        }
    };
    std::string line;
    std::size_t last = 0, inputs = 0, registers = 0, outputs = 0, gates = 0;
    file >> line >> last >> inputs >> registers >> outputs >> gates >> std::ws;
    require(line == "aag" && last == inputs + registers + gates && registers > 0);

    // A number stands for a wire: twice its net, plus one if it is inverted. Net 0 is the constant.
    const auto read_rows = [&](std::size_t count) {
        std::vector<std::array<std::size_t, 3>> rows(count);
        for (auto& [first, second, third] : rows) {
            std::getline(file, line);
            std::istringstream{line} >> first >> second >> third;
        }
        return rows;
    };
    std::vector<Bit> nets{false};
    const auto add_net = [&](std::size_t number, Bit formula) {
        require(number == 2 * nets.size());
        return nets.emplace_back(formula);
    };
    const auto wire = [&](std::size_t number) {
        require(number / 2 < nets.size());
        return nets[number / 2] ^ (number % 2 != 0);
    };
    Netlist netlist;
    std::vector<Bit> ins, outs;
    for (const auto& row : read_rows(inputs)) {
        ins.push_back(add_net(row[0], Bit::unknown()));
    }
    const auto register_rows = read_rows(registers), output_rows = read_rows(outputs);
    for (const auto& row : register_rows) {
        netlist.state.push_back(add_net(row[0], Bit::unknown()));
    }
    for (const auto& [self, a, b] : read_rows(gates)) {
        add_net(self, wire(a) && wire(b));
    }
    for (const auto& [self, next, ignored_at_power_up] : register_rows) {
        netlist.next.push_back(wire(next));
    }
    for (const auto& row : output_rows) {
        outs.push_back(wire(row[0]));
    }
    read_symbols(file, {{'i', ins}, {'l', netlist.state}, {'o', outs}}, netlist);
    return netlist;
}

Netlist Netlist::with(const Words& ports, const std::vector<Bit>& now) const {
    Netlist other = *this;
    Substitution substitute = replacing(inputs, ports);
    for (std::size_t i = 0; i < state.size(); ++i) {
        substitute.set(state[i].node(), now[i]);
    }
    for (const auto& [name, value] : ports) {
        other.inputs.erase(name);
    }
    other.state = now;
    other.next = substitute(next);
    substitute_in(other.outputs, substitute);
    substitute_in(other.inner, substitute);
    return other;
}

}  // namespace cordic::equivalence
