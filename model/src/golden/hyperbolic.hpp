// The operations that move a vector along a hyperbola: sinhcosh, exp, ln, sqrt, atanh, and tanh up
// to its division. These are the recurrences of docs/arithmetic.md, with a direction d of +1 or -1.
// Each has one argument, the code `a`, which goes through prepare, every stage, and finish.
#pragma once

#include <cordic/constants.hpp>

#include <cstdlib>

#include "word.hpp"

namespace cordic::arithmetic::hyperbolic {

using State = StateOf<Code>;

inline bool drives_z(Op op) {
    return contains(ops_in_mode(Mode::hyperbolic_rotation), op);
}

inline Code direction(Op op, const State& s) {
    return sign_if(drives_z(op) ? s.z < 0 : s.y >= 0);
}

/// The place in a word of half the largest value, which is 64 in the default format.
inline int top_place(const Constants& c) {
    return c.point + c.config.int_bits - 2;
}

/// A word whose highest bit is in that place, and how far it has moved left to get there.
struct Normal {
    Code word;
    int shift;
};

/// The argument of ln or sqrt, or 1 - |a| for atanh. Outside the domain any word will do.
inline Normal normalise(const Constants& c, Op op, Code a) {
    // 1 - a is the inverse of a's fraction bits, continued by ones.
    const bool invert = op == Op::atanh && a >= 0;
    const Code used = power_of_two(op == Op::atanh ? c.point : top_place(c) + 1) - 1;
    Normal n{negate_if(invert, scale_up(a, c.guard)) & used, 0};
    const Code top = power_of_two(top_place(c));
    const int most = (c.config.value_format().bits - 1) | 3;  // only 0 gets that far
    for (; n.word < top && n.shift < most; ++n.shift) {
        n.word = 2 * n.word + (invert ? 1 : 0);
    }
    return {n.word | top, n.shift};
}

/// Every operation starts from (v + w, v - w), which lies at the angle ln(v / w) / 2.
inline State prepare(const Constants& c, Op op, Code a) {
    const int frac_bits = c.config.frac_bits;
    const Code fraction = a & (power_of_two(frac_bits) - 1);
    Code v = 0;
    Code w = 0;
    State s;
    if (drives_z(op)) {
        // The tables start in the middle of a's unit interval, and z is the rest of the way.
        const Code whole = clamp(a >> frac_bits, -Constants::reach, Constants::reach - 1);
        const auto entry = [](Code n) { return static_cast<std::size_t>(n + Constants::reach); };
        v = op == Op::exp ? c.exp_starts[entry(whole)] : c.cosh_starts[entry(whole)];
        w = op == Op::exp ? 0 : c.cosh_starts[entry(~whole)];
        s.z = scale_up(fraction, c.guard) - power_of_two(c.point - 1);
    } else {
        const Normal n = normalise(c, op, a);
        v = n.word;
        if (op == Op::sqrt) {
            w = scale_up(c.sqrt_start, (n.shift + c.config.int_bits) % 2);
        } else {
            const Code top = power_of_two(top_place(c));
            const Code size = negate_if(a < 0, scale_up(fraction, top_place(c) - frac_bits));
            w = top + (op == Op::atanh ? size & (top - 1) : 0);
            s.z = c.log_starts[static_cast<std::size_t>(n.shift)];
        }
    }
    // That angle is -atanh |a|, so for a positive argument the problem is mirrored.
    const bool mirror = op == Op::atanh && a >= 0;
    s.x = v + w;
    s.y = negate_if(mirror, v - w);
    s.z = negate_if(mirror, s.z);
    s.direction = direction(op, s);
    return s;
}

inline State stage(const Constants& c, Op op, int k, const State& s) {
    const int shift = Constants::hyperbolic_shift(k);
    const Code d = s.direction;
    State next;
    next.x = s.x + d * shifted(s.y, shift);
    next.y = s.y + d * shifted(s.x, shift);
    next.z = s.z - d * c.hyperbolic_angles[static_cast<std::size_t>(k)];
    next.direction = direction(op, next);
    return next;
}

inline ResultOf<Code> finish(const Constants& c, Op op, Code a, const State& s) {
    const Format value = c.config.value_format();
    ResultOf<Code> result;
    const auto round = [&](Code word) {
        return saturate(value, scale_down(word, c.guard), result.overflow);
    };
    const Code one = power_of_two(c.point);
    if (op == Op::exp) {
        result.x = round(a == 0 ? one : s.x);
    } else if (op == Op::sinhcosh) {
        result.x = round(a == 0 ? one : std::max(s.x, one));
        result.y = a == 0 ? 0 : round(s.y);
    } else if (op == Op::sqrt) {
        const int doublings = (normalise(c, op, a).shift + c.config.int_bits + 1) / 2;
        result.x = a <= 0 ? 0 : std::min(scale_down(s.x >> doublings, c.guard), value.max());
        result.invalid = a < 0;
    } else if (op == Op::ln) {
        result.x = a <= 0 ? value.min() : a == value.one() ? 0 : round(2 * s.z);
        result.invalid = a < 0;
        result.overflow = result.overflow || a == 0;
    } else {
        const Code pole = a < 0 ? value.min() : value.max();
        result.x = std::abs(a) >= value.one() ? pole : a == 0 ? 0 : round(s.z);
        result.invalid = std::abs(a) > value.one();
        result.overflow = result.overflow || std::abs(a) == value.one();
    }
    return result;
}

}  // namespace cordic::arithmetic::hyperbolic
