// The named words and the result of one sample, with time taken out. A word may be a register or,
// where a clock holds several steps, a wire.
#pragma once

#include <optional>

#include "design.hpp"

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
    /// The trace of the request that has these values on some of its ports.
    Trace with(const Words& ports) const;

    Words request;
    /// Entry n has the named words n clocks after the sample's entry, stalls not counted.
    std::vector<Words> clocks = {};
    Op op = {};
};

/// Follows a sample with each code of in_op through the netlist; see tracer.cpp. Throws Unproved
/// unless, from any state at power-up and after one reset, every request that enters is offered in
/// its turn, and with a result that depends on nothing else.
std::vector<Trace> trace_every_code(const Design& design);

}  // namespace cordic::equivalence
