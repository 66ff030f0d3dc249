// Counterexamples: runs of the netlist itself, clock by clock from power-up, that give a wrong
// result. The program says FAIL only when it has one, whatever the rest of the proof suspects.
#pragma once

#include <optional>
#include <ostream>
#include <set>

#include "design.hpp"

namespace cordic::equivalence {

struct Counterexample {
    /// A vector file, with a row for each clock.
    void write_table(const Config& config, std::ostream& out) const;
    /// A Verilog bench that drives those clocks, and says whether the last is wrong.
    void write_bench(const Config& config, std::ostream& out) const;
    /// What the run needs of `unreset`, and how the bench provides it.
    std::string power_up_text() const;

    bool power_up;                                    ///< of every register, and every x
    std::vector<std::map<std::string, Code>> clocks;  ///< the ports before each rising edge
    std::string port;                                 ///< that is wrong in the last clock
    Code expected;
    std::string story;  ///< the same in words
    /// The registers whose values at power-up reach that port, in spite of the reset.
    std::set<std::string> unreset = {};
};

/// Offers these samples after a reset, to a sink that is always ready. With none, it tries random
/// samples, stalls and resets.
std::optional<Counterexample> replay(const Design& design, Code fault,
                                     const std::vector<Sample>& samples);

}  // namespace cordic::equivalence
