// What the golden model's state keeps to between the stages of a rotation or a vectoring. The RTL's
// words are only wide enough within these bounds. They are guesses until `check_bounds` proves
// them.
#pragma once

#include <golden/circular.hpp>

#include "prover.hpp"

namespace cordic::equivalence {

using arithmetic::StateOf;

/// That the state before stage k is within its bounds.
std::vector<Goal> within(const Constants& c, Op op, int k, const StateOf<Bits>& state);

/// Proves that each stage of the golden model takes a state within its bounds to one within the
/// next. Returns what stands in the way, or nothing.
std::string check_bounds(const Constants& c, Op op);

}  // namespace cordic::equivalence
