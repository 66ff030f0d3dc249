// What prepare and finish do for the operations off the circle: see hyperbolic.cpp and linear.cpp.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/signals.hpp>

namespace cordic::systemc {

/// Sets the words that the stages start from, and the halvings of a root, for the argument `a`.
void start_hyperbolic(const Constants& constants, Code a, Iteration& start);

/// The x result of exp, sinhcosh, ln, sqrt or atanh, still with its guard bits.
Code hyperbolic_word(const Constants& constants, const Iteration& last);

/// The product or the quotient of what the last stage leaves, signed and with guard bits.
Code linear_word(const Constants& constants, const Iteration& last);

}  // namespace cordic::systemc
