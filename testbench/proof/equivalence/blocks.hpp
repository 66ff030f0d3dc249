// Cuts the claim that the RTL gives the golden model's result into blocks that a solver can manage.
// The RTL's words between two blocks stand for a golden state. Each block shows that, from any
// such state within its bounds, the RTL and the golden model arrive at the same next one.
#pragma once

#include "bounds.hpp"
#include "design.hpp"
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

/// `rtl` is the trace of the design's request, with this operation.
std::vector<Block> blocks(const Design& design, Op op, const Trace& rtl);

/// The golden model from end to end, for any operation but a hyperbolic one.
arithmetic::ResultOf<Bits> golden_result(const Design& design, Op op, const Words& request);

arithmetic::ResultOf<Bits> result_of(const Words& rtl);
std::vector<Goal> same_result(const arithmetic::ResultOf<Bits>& a,
                              const arithmetic::ResultOf<Bits>& b);

}  // namespace cordic::equivalence
