// One clock of the RTL as formulas, read from the text form of AIGER that Yosys writes.
#pragma once

#include <map>
#include <string>

#include "bits.hpp"

namespace cordic::equivalence {

using Words = std::map<std::string, Bits>;

/// The bits of all the words, after those of `bits`.
std::vector<Bit> bits_of(const Words& words, std::vector<Bit> bits = {});

/// Puts each of `values` in the place of the variables that have its name.
Substitution replacing(const Words& variables, const Words& values);
void substitute_in(Words& words, Substitution& substitute);

/// A symbol is `word` or `word[bit]`.
std::string word_of(const std::string& symbol);

/// Each input, each x and each register is a variable. The rest are formulas in those.
struct Netlist {
    /// Throws std::runtime_error if the file is not such a netlist.
    static Netlist read(const std::string& path);

    /// The clock in which some inputs have these values, and so are no inputs any more, and in
    /// which the registers hold `now`.
    Netlist with(const Words& ports, const std::vector<Bit>& now) const;

    bool is_input(Node variable) const { return variable < state.front().node(); }

    Words inputs, outputs;
    Words inner;                        ///< the words to cut at, under their paths
    std::vector<Bit> state, next;       ///< of the registers
    std::map<std::string, int> widths;  ///< of the ports
    std::vector<std::string> names;     ///< of the variables, by their nodes; an x has none
};

}  // namespace cordic::equivalence
