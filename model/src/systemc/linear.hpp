// The linear steps, as rtl/cordic_linear.v: a long multiplication or division, digit by digit.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/signals.hpp>

namespace cordic::systemc {

/// The product or the quotient of what the last stage leaves, signed and with guard bits.
Code linear_word(const Constants& constants, const Iteration& last);

}  // namespace cordic::systemc
