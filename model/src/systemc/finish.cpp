#include <cordic/systemc/finish.hpp>

#include <algorithm>

#include "words.hpp"

namespace cordic::systemc {

Finish::Finish(const sc_core::sc_module_name& name, const Constants& constants)
    : sc_module{name},
      constants_{constants},
      value_{constants.config.value_format()},
      angle_{constants.config.angle_format()},
      registers_(static_cast<std::size_t>(constants.finish_clocks)) {}

void Finish::advance() {
    const Iteration& last = in->read();
    registers_[newest_] = last.valid ? finish(last) : Finished{};
    newest_ = newest_ + 1 == registers_.size() ? 0 : newest_ + 1;
    out->write(registers_[newest_]);
}

void Finish::reset() {
    std::fill(registers_.begin(), registers_.end(), Finished{});
    out->write({});
}

Finished Finish::finish(const Iteration& last) const {
    const Notes& notes = last.notes;
    Result result;
    if (notes.op == op_set(Op::sincos)) {
        result.x = unit_value(last.x, notes.on_axis);
        result.y = unit_value(last.y, notes.on_axis);
    } else if (notes.op == op_set(Op::rotate)) {
        result.x = scaled_value(last.x, 0, result.overflow);
        result.y = scaled_value(last.y, 0, result.overflow);
    } else if (notes.op != 0) {
        result.z = angle(last.z, notes);
        if (notes.op == op_set(Op::polar)) {
            result.x = scaled_value(last.x, notes.nibbles, result.overflow);
        }
    }
    result.invalid = notes.op == 0 || notes.outside;
    return {result, notes.tag, true};
}

Code Finish::unit_value(Code word, bool on_axis) const {
    // On an axis, or at 1 or more, the value snaps to the nearest of -1, 0 and 1.
    const Code sign = fill(word < 0);
    if (on_axis || word >> constants_.point != sign) {
        return word >> (constants_.point - 1) == sign ? 0 : (sign | 1) * value_.one();
    }
    return shift_rounding(word, constants_.guard);
}

Code Finish::scaled_value(Code word, int nibbles, bool& overflow) const {
    // The first factor of K is 1/2, which joins the shift that undoes the lengthening.
    Code product = word >> (4 * nibbles + 1);
    for (const GainFactor& factor : constants_.gain_factors) {
        product += shift_rounding(product ^ fill(factor.subtract), factor.shift);
    }
    const Code rounded = shift_rounding(product, constants_.guard);
    if (value_.wrap(rounded) == rounded) {
        return rounded;
    }
    overflow = true;
    return value_.max() ^ fill(product < 0);
}

Code Finish::angle(Code word, const Notes& notes) const {
    const bool asin = notes.op == op_set(Op::asin);
    const Code measured =
        std::min(std::max<Code>(word >> constants_.angle_guard, 1), constants_.quarters(1));
    const Code offset = notes.on_axis ? 0 : measured;

    // The axis that the angle counts from, in quarter turns.
    const Code above = notes.on_axis && notes.vertical ? 1 : notes.x_negative ? 2 : 0;
    const Code phase = notes.y_negative ? (notes.op == op_set(Op::atan2) ? 4 : 0) - above : above;
    const Code axis = asin ? 1 - phase : phase;
    const bool minus = (notes.x_negative != notes.y_negative) != asin;
    return angle_.wrap(constants_.quarters(axis) + (minus ? -offset : offset));
}

}  // namespace cordic::systemc
