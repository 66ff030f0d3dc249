// The operations that turn a vector along a circle: sincos, rotate, atan2, atan, polar, asin and
// acos. These are the recurrences of docs/arithmetic.md in their textbook form, with a direction d
// of +1 or -1. A request goes through operands, prepare, every stage, and finish.
#pragma once

#include <cordic/constants.hpp>

#include "word.hpp"

namespace cordic::arithmetic::circular {

/// The request as the ports see it, with atan as the angle of (1, y) and an arc's argument in x.
template <typename Word>
inline RequestOf<Word> operands(const Config& config, const RequestOf<Word>& request) {
    const Format value = config.value_format();
    const Word y = wrap(value, request.y);
    const Word x = request.op == Op::atan   ? Word{value.one()}
                   : request.op == Op::asin ? y
                                            : wrap(value, request.x);
    return {request.op, x, y, wrap(config.angle_format(), request.z)};
}

/// How far a vector moves left, in steps of 4 bits, before it would leave its format.
template <typename Word>
inline Word lengthening(const Constants& c, const RequestOf<Word>& in) {
    const int bits = c.config.value_format().bits;
    const Word used = negate_if(in.x < 0, in.x) | negate_if(in.y < 0, in.y);
    Word shift = 0;
    for (int nibbles = 1; nibbles <= c.most_nibbles; ++nibbles) {
        shift = shift + select(used < power_of_two(bits - 1 - 4 * nibbles), 4, 0);
    }
    return shift;
}

/// The half turns nearest to an angle, judged by its top six bits alone.
template <typename Word>
inline Word half_turns(const Constants& c, const Word& z) {
    const int low_bits = c.config.angle_format().bits - 6;
    const int finer = Constants::axis_bits;
    const Word middle = scale_up(2 * (z >> low_bits) + 1, low_bits - 1 + finer);
    return (middle + c.quarters(9, finer)) / c.quarters(2, finer) - 4;
}

/// The quarter turns nearest to an angle. Six more keep the division from meeting a negative.
template <typename Word>
inline Word nearest_axis(const Constants& c, const Word& z) {
    return (z + c.quarters(13, -1)) / c.quarters(1) - 6;
}

/// The angle is a whole number of quarter turns.
template <typename Word>
inline Flag<Word> on_axis(const Constants& c, const Word& z) {
    return z == (c.config.axes_have_codes() ? c.quarters<Word>(nearest_axis(c, z)) : Word{0});
}

template <typename Word>
inline StateOf<Word> prepare(const Constants& c, const RequestOf<Word>& in) {
    StateOf<Word> s;
    if (contains(rotation_ops, in.op)) {
        const Word halves = half_turns(c, in.z);
        const Flag<Word> odd = (halves & 1) != 0;
        const bool sincos = in.op == Op::sincos;
        s.x = negate_if(odd, sincos ? Word{c.sincos_start} : scale_up(in.x, c.guard));
        s.y = negate_if(odd, sincos ? Word{0} : scale_up(in.y, c.guard));
        s.z = scale_up(in.z, c.angle_guard) - c.quarters<Word>(2 * halves, c.angle_guard);
        s.direction = sign_if(s.z < 0);
        return s;
    }
    if (contains(vectoring_ops, in.op)) {
        const Word shift = c.guard + lengthening(c, in);
        s.x = negate_if(in.x < 0, scale_up(in.x, shift));
        s.y = negate_if(in.y < 0, scale_up(in.y, shift));
    } else {
        const Word fraction = in.x & (c.config.value_format().one() - 1);
        const Word target =
            negate_if(in.x < 0, scale_up(fraction, c.arc_point - c.config.frac_bits));
        s.y = c.arc_start;
        s.t = target & (power_of_two(c.arc_point) - 1);
    }
    s.z = power_of_two(c.angle_guard) / 2;  // so that dropping the guard bits rounds
    s.direction = -1;
    return s;
}

template <typename Word>
inline StateOf<Word> stage(const Constants& c, Op op, int k, const StateOf<Word>& s) {
    const auto entry = static_cast<std::size_t>(k);
    const Word& d = s.direction;
    StateOf<Word> next;
    next.x = s.x - d * shifted(s.y, k);
    next.y = s.y + d * shifted(s.x, k);
    if (contains(arc_ops, op)) {
        next.x = next.x - scale_down(s.x, 2 * k + 2);
        next.y = next.y - scale_down(s.y, 2 * k + 2);
        next.z = s.z - d * c.arc_angles[entry];
        next.t = s.t + scale_down(s.t, 2 * k + 4);
        next.direction = sign_if((next.y > s.t) | (next.z < 0));
    } else {
        next.z = s.z - d * c.angles[entry];
        next.direction = sign_if(contains(rotation_ops, op) ? next.z < 0 : next.y >= 0);
    }
    return next;
}

template <typename Word>
inline Word finish_unit(const Constants& c, const Word& word, const Flag<Word>& exact) {
    const Format value = c.config.value_format();
    return clamp(select(exact, scale_down(word, c.point) * value.one(), scale_down(word, c.guard)),
                 -value.one(), value.nearest_one());
}

template <typename Word>
inline Word finish_scaled(const Constants& c, Word word, Flag<Word>& overflow) {
    if (c.config.remove_gain) {
        word = word >> 1;
    }
    for (const GainFactor& factor : c.gain_factors) {
        const Word term = scale_down(word, factor.shift);
        word = factor.subtract ? word - term : word + term;
    }
    return saturate(c.config.value_format(), scale_down(word, c.guard), overflow);
}

/// An angle as whole quarter turns and the rest, so that in radians the axes are nearest codes.
template <typename Word>
struct Angle {
    Word quarters = 0;
    Word rest = 0;
};

/// The angle of a vector whose parts have the signs of x and y, from the z word that measured it in
/// the first quadrant. It is in (-180, 180] degrees, or with `unsigned_range` in [0, 360).
template <typename Word>
inline Angle<Word> phase(const Constants& c, const Word& x, const Word& y, const Word& z,
                         bool unsigned_range = false) {
    const Word measured = clamp(z >> c.angle_guard, c.least_angle, c.quarters(1));
    const Word quarters = select(x < 0, 2, select(x == 0 && y != 0, 1, 0));
    const Word rest = select(x == 0 || y == 0, 0, sign_if(x < 0) * measured);
    // A vector that measures 0 counts as on the x axis, so no angle lands on -180 or 360 degrees.
    const Flag<Word> below = y < 0 && (x == 0 || measured != 0);
    return {sign_if(below) * quarters + select(below, unsigned_range ? 4 : 0, 0),
            sign_if(below) * rest};
}

template <typename Word>
inline ResultOf<Word> finish(const Constants& c, const RequestOf<Word>& in,
                             const StateOf<Word>& s) {
    ResultOf<Word> result;
    Angle<Word> angle;
    if (in.op == Op::sincos) {
        const Flag<Word> exact = on_axis(c, in.z);
        result.x = finish_unit(c, s.x, exact);
        result.y = finish_unit(c, s.y, exact);
    } else if (in.op == Op::rotate) {
        result.x = finish_scaled(c, s.x, result.overflow);
        result.y = finish_scaled(c, s.y, result.overflow);
    } else if (contains(vectoring_ops, in.op)) {
        angle = phase(c, in.x, in.y, s.z, in.op == Op::atan2);
        if (in.op == Op::polar) {
            result.x = finish_scaled(c, s.x >> lengthening(c, in), result.overflow);
        }
    } else {
        const Code one = c.config.value_format().one();
        angle = phase(c, in.x, select(magnitude(in.x) < one, 1, 0), s.z);
        if (in.op == Op::asin) {
            angle = {1 - angle.quarters, -angle.rest};
        }
        result.invalid = magnitude(in.x) > one;
    }
    result.z = wrap(c.config.angle_format(), c.quarters<Word>(angle.quarters) + angle.rest);
    return result;
}

}  // namespace cordic::arithmetic::circular
