// A long multiplication or division, digit by digit, in the ring of rtl/cordic_linear_step.v:
// x stays still, while y and z move left together.
#include <algorithm>
#include <cstdlib>

#include "other_operations.hpp"
#include "words.hpp"

namespace cordic::systemc {
namespace {

class Ring {
public:
    /// As rtl/cordic_linear_load.v.
    Ring(const Constants& constants, bool multiply, Code x, Code y)
        : width_{constants.linear_width},
          steps_{constants.linear_steps},
          multiply_{multiply},
          x_q_{low_bits(std::abs(x) ^ fill(!multiply), width_)},
          y_q_{multiply ? 0 : std::abs(y) >> constants.config.int_bits},
          z_q_{multiply ? std::abs(y)
                        : low_bits(std::abs(y), constants.config.int_bits)
                              << (constants.config.frac_bits + 1)} {}

    void step() {
        const Code y_top = y_q_ >> (width_ - 1);
        const Code z_top = z_q_ >> (steps_ - 1);
        const Code y_doubled = low_bits(2 * y_q_, width_) | (multiply_ ? 0 : z_top);
        const Code y_sum = y_doubled + x_q_ + (multiply_ ? 0 : 1);
        const Code carry = y_sum >> width_;
        const Code digit = multiply_ ? z_top : carry | y_top;
        y_q_ = y_doubled ^ (-digit & (y_doubled ^ low_bits(y_sum, width_)));
        z_q_ = low_bits(2 * z_q_ + (multiply_ ? y_top + (digit & carry) : digit), steps_);
    }

    /// The result's magnitude, with one fraction bit more than a value has.
    Code size(int frac_bits) const {
        return multiply_ ? z_q_ << (width_ - frac_bits + 1) | y_q_ >> (frac_bits - 1) : z_q_;
    }

private:
    int width_;
    int steps_;
    bool multiply_;
    Code x_q_;  ///< a divisor is inverted, and a carry-in makes that its negative
    Code y_q_;
    Code z_q_;
};

}  // namespace

Code linear_word(const Constants& constants, const Iteration& last) {
    if (last.notes.exact) {
        return 0;
    }
    Ring ring{constants, last.notes.op == op_set(Op::multiply), last.x, last.y};
    for (int i = 0; i < constants.linear_steps; ++i) {
        ring.step();
    }
    // A product beyond what the steps' digits can hold overflows just as surely at that limit.
    const Code size =
        std::min(ring.size(constants.config.frac_bits), power_of_two(constants.linear_steps));
    return (size ^ fill(last.notes.negative)) * power_of_two(constants.guard - 1);
}

}  // namespace cordic::systemc
