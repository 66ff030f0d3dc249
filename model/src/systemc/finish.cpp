// The arithmetic of finish, its delay, and the module around them.
#include <cordic/systemc/finish.hpp>

#include <algorithm>

#include "other_operations.hpp"
#include "words.hpp"

namespace cordic::systemc {
namespace {

int clocks_of(const Constants& constants, std::optional<int> given) {
    const int first = constants.stage_step(constants.stage_count);
    return given.value_or(constants.clocks_through(first + constants.finish_clocks - 1) -
                          constants.clocks_through(first - 1));
}

}  // namespace

FinishLogic::FinishLogic(const Constants& constants, std::optional<int> clocks)
    : constants_{constants},
      delay_q_(static_cast<std::size_t>(std::max(clocks_of(constants, clocks), 1))) {}

const Finished& FinishLogic::advance(const Iteration& last) {
    delay_q_[newest_] = last.valid ? finish(last) : Finished{};
    newest_ = newest_ + 1 == delay_q_.size() ? 0 : newest_ + 1;
    return delay_q_[newest_];
}

void FinishLogic::reset() {
    std::fill(delay_q_.begin(), delay_q_.end(), Finished{});
}

Finished FinishLogic::finish(const Iteration& last) const {
    const Notes& notes = last.notes;
    Result result;
    if (notes.op == op_set(Op::sincos)) {
        result.x = unit_value(last.x, notes.z_on_axis);
        result.y = unit_value(last.y, notes.z_on_axis);
    } else if (notes.op == op_set(Op::rotate)) {
        result.x = scaled_value(last.x, 0, result.overflow);
        result.y = scaled_value(last.y, 0, result.overflow);
    } else if ((notes.op & (hyperbolic_ops | linear_step_ops)) != 0) {
        result = hyperbolic_or_linear(last);
    } else if (notes.op != 0) {
        result.z = angle(last.z, notes);
        if (notes.op == op_set(Op::polar)) {
            result.x = scaled_value(last.x, notes.nibbles, result.overflow);
        }
    }
    result.invalid = notes.op == 0 || notes.outside;
    return {result, notes.tag, true};
}

Code FinishLogic::unit_value(Code word, bool on_axis) const {
    // On an axis, or at 1 or more, the value snaps to the nearest of -1, 0 and 1.
    const Code sign = fill(word < 0);
    Code unit = shift_rounding(word, constants_.guard);
    if (on_axis || word >> constants_.point != sign) {
        unit = word >> (constants_.point - 1) == sign ? 0 : (sign | 1) * value_.one();
    }
    return std::min(unit, value_.max());
}

Code FinishLogic::scaled_value(Code word, int nibbles, bool& overflow) const {
    // The first factor of K is 1/2, which joins the shift that undoes the lengthening.
    Code product = word >> (4 * nibbles + (constants_.config.remove_gain ? 1 : 0));
    for (const GainFactor& factor : constants_.gain_factors) {
        product += shift_rounding(product ^ fill(factor.subtract), factor.shift);
    }
    return limited_value(product, overflow);
}

Code FinishLogic::limited_value(Code word, bool& overflow) const {
    const Code rounded = shift_rounding(word, constants_.guard);
    if (value_.wrap(rounded) == rounded) {
        return rounded;
    }
    overflow = true;
    return value_.max() ^ fill(word < 0);
}

Result FinishLogic::hyperbolic_or_linear(const Iteration& last) const {
    const Notes& notes = last.notes;
    Result result;
    if (notes.pole) {
        result.x = value_.max() ^ fill(notes.negative);
        result.overflow = !notes.outside;
    } else if ((notes.op & linear_step_ops) != 0) {
        result.x = limited_value(linear_word(constants_, last), result.overflow);
    } else {
        result.x = limited_value(hyperbolic_word(constants_, last), result.overflow);
        // Only rounding can take a root to 1 in a format that ends there.
        result.overflow = result.overflow && notes.op != op_set(Op::sqrt);
    }
    if (notes.op == op_set(Op::sinhcosh) && !notes.exact) {
        result.y = limited_value(last.y, result.overflow);
    }
    return result;
}

Code FinishLogic::angle(Code word, const Notes& notes) const {
    const bool asin = notes.op == op_set(Op::asin);
    const Code measured =
        std::clamp(word >> constants_.angle_guard, constants_.least_angle, constants_.quarters(1));
    const Code offset = notes.on_axis ? 0 : measured;

    // The axis that the angle counts from, in quarter turns. In quadrants 1 and 3 it counts back
    // from the next one. Only atan2 goes on past half a turn. An angle that has rounded to -180 or
    // 360 degrees goes to the other end of its range.
    const int odd = notes.quadrant % 2;
    const Code from = notes.quadrant + (notes.on_axis ? 0 : odd);
    const bool below = notes.quadrant == 3 || (notes.quadrant == 2 && !notes.on_axis);
    const bool flat = !notes.on_axis && measured == 0;
    const bool less_a_turn = flat ? notes.quadrant == 3 : below && notes.op != op_set(Op::atan2);
    const Code phase = less_a_turn ? from - 4 : from;
    const Code axis = asin ? 1 - phase : phase;
    const bool minus = (odd != 0) != asin;
    return angle_.wrap(constants_.quarters(axis) + (minus ? -offset : offset));
}

Finish::Finish(const sc_core::sc_module_name& name, const Constants& constants,
               std::optional<int> clocks)
    : Block{name, clocks_of(constants, clocks) > 0}, logic_{constants, clocks} {}

void Finish::advance() {
    out.write(logic_.advance(in.read()));
}

void Finish::reset() {
    logic_.reset();
    out.write({});
}

}  // namespace cordic::systemc
