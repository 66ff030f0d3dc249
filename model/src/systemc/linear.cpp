// A long multiplication or division, digit by digit, in the ring of rtl/cordic_linear_step.v:
// x stays still, while y and z move left together.
#include <algorithm>
#include <cstdlib>

#include "other_operations.hpp"
#include "words.hpp"

namespace cordic::systemc {
namespace {

/// |x y| or |y / x|, with one fraction bit more than a value has.
Code magnitude(const Constants& constants, bool multiply, Code size_x, Code size_y) {
    const int width = constants.linear_width;
    const int steps = constants.linear_steps;
    const int int_bits = constants.config.int_bits;
    const int frac_bits = constants.config.frac_bits;

    // As rtl/cordic_linear_load.v. A divisor is inverted, and a carry-in makes that its negative.
    const Code x = low_bits(size_x ^ fill(!multiply), width);
    Code y = multiply ? 0 : size_y >> int_bits;
    Code z = multiply ? size_y : low_bits(size_y, int_bits) << (frac_bits + 1);

    for (int step = 0; step < steps; ++step) {
        const Code y_top = y >> (width - 1);
        const Code z_top = z >> (steps - 1);
        const Code y_doubled = low_bits(2 * y, width) | (multiply ? 0 : z_top);
        const Code y_sum = y_doubled + x + (multiply ? 0 : 1);
        const Code carry = y_sum >> width;
        const Code digit = multiply ? z_top : carry | y_top;
        y = y_doubled ^ (-digit & (y_doubled ^ low_bits(y_sum, width)));
        z = low_bits(2 * z + (multiply ? y_top + (digit & carry) : digit), steps);
    }
    return multiply ? z << (width - frac_bits + 1) | y >> (frac_bits - 1) : z;
}

}  // namespace

Code linear_word(const Constants& constants, const Iteration& last) {
    if (last.notes.exact) {
        return 0;
    }
    const bool multiply = last.notes.op == op_set(Op::multiply);
    // A product beyond what the steps' digits can hold overflows just as surely at that limit.
    const Code size = std::min(magnitude(constants, multiply, std::abs(last.x), std::abs(last.y)),
                               power_of_two(constants.linear_steps));
    return (size ^ fill(last.notes.negative)) * power_of_two(constants.guard - 1);
}

}  // namespace cordic::systemc
