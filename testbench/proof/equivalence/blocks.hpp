// Cuts the claim that the RTL gives the golden model's result into blocks that a solver can manage.
// The RTL's words between two blocks stand for a golden state. Each block shows that, from any
// such state within its bounds, the RTL and the golden model arrive at the same next one.
#pragma once

#include "bounds.hpp"
#include "trace.hpp"

namespace cordic::equivalence {

struct Block {
    std::string name;
    Claim claim;
    int clock = 0;             ///< in which a sample enters it
    int turns = 0;             ///< the circular stages before it
    StateOf<Bits> state = {};  ///< that enters it, after one turn or more
};

/// The operations that have blocks. Each of the others has one argument.
inline constexpr OpSet proved_ops = rotation_ops | vectoring_ops | linear_ops;

std::vector<Block> blocks(const Constants& c, const Trace& rtl);

/// The golden model from end to end, on the trace's request. Not for a hyperbolic operation.
Words golden_result(const Constants& c, const Trace& rtl);
Words as_ports(const arithmetic::ResultOf<Bits>& result);

/// That each word of `expected` equals the one of its name in `found`.
std::vector<Goal> same_words(const Words& found, const Words& expected);

}  // namespace cordic::equivalence
