// The RTL as Yosys writes it in the text form of AIGER: AND gates, inverters and registers.
#pragma once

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
        enum class Kind : std::uint8_t { input, reg, gate } kind = Kind::input;
        Wire a = 0;  ///< a register's next value, or a gate's first input
        Wire b = 0;
    };

    /// Throws std::runtime_error if the file is not such a netlist.
    static Netlist read(const std::string& path);

    /// The other outputs are the words to cut at, and have a path for a name.
    static bool is_port(const std::string& output) { return output.find('.') == std::string::npos; }

    /// A symbol is `word` or `word[bit]`.
    static std::string word_of(const std::string& symbol) {
        return !symbol.empty() && symbol.back() == ']' ? symbol.substr(0, symbol.rfind('['))
                                                       : symbol;
    }

    /// Every net's value in a clock in which the registers, in their order, hold `state`.
    std::vector<Bit> evaluate(const Words& ports, const std::vector<Bit>& state) const;
    std::vector<Bit> next_state(const std::vector<Bit>& values) const;
    std::vector<Bit> unknown_state() const;
    Words read_outputs(const std::vector<Bit>& values) const;

    static Bit value(const std::vector<Bit>& values, Wire wire) {
        return values[wire / 2] ^ (wire % 2 != 0);
    }

    std::vector<Net> nets;  ///< the inputs, the registers, and each gate after those it reads
    std::vector<std::string> names;  ///< of the inputs and the registers; an x has none
    std::vector<std::size_t> registers;
    std::map<std::string, std::vector<Wire>> inputs;
    std::map<std::string, std::vector<Wire>> outputs;  ///< the ports, and the words to cut at
};

}  // namespace cordic::equivalence
