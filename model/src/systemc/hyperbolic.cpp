// The hyperbolic operations: the tables and the normaliser in front of the stages, and the choice
// of a word behind them.
#include <algorithm>

#include "other_operations.hpp"
#include "words.hpp"

namespace cordic::systemc {
namespace {

/// The vector is (v + w, v - w).
struct Operands {
    Code v;
    Code w;
    Code z;
    int halvings = 0;  ///< of a root
};

/// As rtl/cordic_prepare_power.v.
Operands look_up(const Constants& c, bool exp, Code a) {
    const bool down = a < 0;
    const Code entry = std::min((a ^ fill(down)) >> c.config.frac_bits, Constants::reach - 1);
    const auto here = static_cast<std::size_t>(Constants::reach + (entry ^ fill(down)));
    const auto opposite = static_cast<std::size_t>(Constants::reach + (entry ^ fill(!down)));
    const Code z = Format{c.point, 0}.wrap(a * power_of_two(c.guard) + power_of_two(c.point - 1));
    return exp ? Operands{c.exp_starts[here], 0, z}
               : Operands{c.cosh_starts[here], c.cosh_starts[opposite], z};
}

/// As rtl/cordic_prepare_log.v: the word moves up by nibbles, and then by up to three bits.
Operands normalise(const Constants& c, OpSet op, Code a) {
    const bool atanh = op == op_set(Op::atanh);
    const Code invert = fill(atanh && a >= 0);
    const int width = c.config.value_format().bits;
    const Code word = low_bits((2 * a) ^ invert, atanh ? c.config.frac_bits + 1 : width);
    int shift = 0;
    while (shift + 4 < width && word >> (width - shift - 4) == 0) {
        shift += 4;
    }
    while (shift % 4 < 3 && (word << shift) >> (width - 1) == 0) {
        ++shift;
    }
    const int places = shift + c.guard - 1;
    const int top_place = width + c.guard - 2;
    const Code top = power_of_two(top_place);
    const Code v = top | word << places | low_bits(invert, places);
    if (op == op_set(Op::sqrt)) {
        const int odd = (shift ^ c.config.int_bits) & 1;
        return {v, c.sqrt_start << odd, 0, (shift + odd + c.config.int_bits) / 2 - c.root_shift};
    }
    const Code fraction = low_bits(a, c.config.frac_bits) << (top_place - c.config.frac_bits);
    const Code size = low_bits(fraction ^ fill(a < 0), top_place);
    return {v, top | (size & fill(atanh)), c.log_starts[static_cast<std::size_t>(shift)]};
}

}  // namespace

void start_hyperbolic(const Constants& constants, Code a, Iteration& start) {
    const OpSet op = start.notes.op;
    start.hyperbolic = true;
    start.rotation = (op & ops_in_mode(Mode::hyperbolic_rotation)) != 0;
    const Operands o =
        start.rotation ? look_up(constants, op == op_set(Op::exp), a) : normalise(constants, op, a);
    start.notes.halvings = static_cast<std::uint8_t>(o.halvings);

    // The angle of atanh is -atanh |a|, so a positive argument counts as mirrored once more.
    const bool flip = start.rotation ? o.z < 0 : o.v >= o.w;
    start.mirrored = flip != (op == op_set(Op::atanh) && a >= 0);
    start.x = o.v + o.w;
    start.y = (o.v - o.w) ^ fill(flip);
    start.z = o.z ^ fill(flip);
    start.t = fill(start.mirrored);
}

Code hyperbolic_word(const Constants& constants, const Iteration& last) {
    const OpSet op = last.notes.op;
    const Code one = power_of_two(constants.point);
    if (last.notes.exact) {
        return last.rotation ? one : 0;
    }
    if (last.rotation) {
        return op == op_set(Op::sinhcosh) && last.x < one ? one : last.x;
    }
    return op == op_set(Op::sqrt) ? last.x >> constants.root_shift >> last.notes.halvings
           : op == op_set(Op::ln) ? 2 * last.z
                                  : last.z;
}

}  // namespace cordic::systemc
