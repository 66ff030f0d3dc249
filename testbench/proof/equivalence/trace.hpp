// The named words and the result of one sample, with time taken out. A word may be a register or,
// where a clock holds several steps, a wire.
#pragma once

#include <optional>

#include "netlist.hpp"

namespace cordic::equivalence {

/// What a sample meets, as formulas in its request alone.
struct Trace {
    /// The result ports, in every clock in which they offer this sample.
    const Words& result() const { return clocks.back(); }
    /// The word with this end to its name, after so many clocks.
    const Bits& at(int clock, const std::string& name) const;
    /// The named words after so many clocks, as a Claim's cut: all, or those of one module.
    Nodes cut(int clock, const std::string& module = "") const;
    /// The last clock up to which another trace has the very same named words, if there is one.
    std::optional<int> last_in_common(const Trace& other) const;

    /// Entry n has the named words n clocks after the sample's entry, stalls not counted.
    std::vector<Words> clocks;
};

}  // namespace cordic::equivalence
