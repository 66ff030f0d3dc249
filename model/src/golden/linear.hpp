// The linear steps, which follow the stages: multiply, divide, and the division that ends tan and
// tanh. These are the recurrences of docs/arithmetic.md, on magnitudes and with digits of 0 or 1.
// x stays still. Where the textbook would shift bits out of x, y doubles instead, so none is lost.
#pragma once

#include <cordic/constants.hpp>

#include "circular.hpp"
#include "word.hpp"

namespace cordic::arithmetic::linear {

/// The operands of multiply or divide, as the stages hold them: x is the one that will stay still.
template <typename Word>
inline StateOf<Word> prepare(const RequestOf<Word>& in) {
    return {in.y, in.x, 0, 0, 0};
}

/// The weight in z of step i's digit.
inline Code weight(const Constants& c, int i) {
    return power_of_two(c.linear_steps - 1 - i);
}

/// A division's step i tries to take x, doubled so often, from `remainder`.
inline int doublings(const Constants& c, int i) {
    return std::max(c.config.int_bits - 1 - i, 0);
}

template <typename Word>
inline Word remainder(const Constants& c, int i, const Word& y) {
    return i < c.config.int_bits ? y : 2 * y;
}

/// The digit of step i: whether z holds its weight, or whether y holds that multiple of x.
template <typename Word>
inline Word digit(const Constants& c, Op op, int i, const StateOf<Word>& s) {
    if (i == c.linear_steps) {
        return 0;
    }
    return select(op == Op::multiply ? (s.z & weight(c, i)) != 0
                                     : (remainder(c, i, s.y) >> doublings(c, i)) >= s.x,
                  1, 0);
}

/// From what the stages leave, a product drives z to zero and a quotient drives y to zero.
template <typename Word>
inline StateOf<Word> start(const Constants& c, Op op, const StateOf<Word>& left) {
    StateOf<Word> s;
    s.x = magnitude(left.x);
    (op == Op::multiply ? s.z : s.y) = magnitude(left.y);
    s.direction = digit(c, op, 0, s);
    return s;
}

template <typename Word>
inline StateOf<Word> step(const Constants& c, Op op, int i, const StateOf<Word>& s) {
    const Flag<Word> d = s.direction != 0;
    StateOf<Word> next = s;
    if (op == Op::multiply) {
        next.y = 2 * s.y + select(d, s.x, 0);
        next.z = s.z - select(d, weight(c, i), 0);
    } else {
        // y outgrows its word only in a quotient whose first two digits have already overflowed.
        const Word taken = scale_up(select(d, s.x, 0), doublings(c, i));
        next.y = (remainder(c, i, s.y) - taken) & (power_of_two(c.linear_width) - 1);
        next.z = s.z + select(d, weight(c, i), 0);
    }
    next.direction = digit(c, op, i + 1, next);
    return next;
}

/// The request gives the sign, so that it is right however near to zero or to a pole.
template <typename Word>
inline ResultOf<Word> finish(const Constants& c, const RequestOf<Word>& in,
                             const StateOf<Word>& s) {
    const Format value = c.config.value_format();
    Word size = scale_down(in.op == Op::multiply ? s.y >> (value.fraction_bits - 1) : s.z, 1);
    Flag<Word> negative = (in.x ^ in.y) < 0;
    ResultOf<Word> result;
    if (in.op == Op::divide) {
        result.invalid = in.x == 0 && in.y == 0;
        size = select(result.invalid, 0, size);
    } else if (in.op == Op::tanh) {
        negative = in.x < 0;
        size = select(in.x == 0, 0, size);
    } else if (in.op == Op::tan) {
        const Word axis = circular::nearest_axis(c, in.z);
        const int finer = Constants::axis_bits;
        const Word past = scale_up(in.z, finer) - c.quarters<Word>(axis, finer);
        const Flag<Word> pole = (axis & 1) != 0;
        const Flag<Word> exact = circular::on_axis(c, in.z);
        negative = select(exact, 0, select(pole, ~past, past)) < 0;
        size = select(exact, select(pole, 2 * value.max(), 0), size);
    }
    result.x = saturate(value, select(negative, -size, size), result.overflow);
    return result;
}

}  // namespace cordic::arithmetic::linear
