// Weights random samples toward the inputs at which an operation is likeliest to go wrong.
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

/// Often 0, else as likely to be 1 or 2 as to be a few hundred.
Code nudge(Random& random) {
    return random.of_width(1 + random.below(10));
}

/// Close to a power of two, where carries run far; the last wraps to the ends of the format.
Code near_power(Random& random, const Format& value) {
    const Code sign = random.sign();
    const Code power = power_of_two(random.below(value.bits));
    return value.wrap(sign * power + nudge(random));
}

/// Favours short vectors, axes, diagonals, powers of two and multiples of 45 degrees.
void draw_vector_and_angle(const Constants& c, Random& random, Request& in) {
    if (random.below(3) == 0) {
        return;
    }
    const Format value = c.config.value_format();
    const int shift = value.bits - 1 - random.below(value.bits);
    switch (random.below(4)) {
        case 0:
            in.x >>= shift;
            in.y >>= shift;
            break;
        case 1: {
            in.x >>= shift;
            const Code slope = random.below(3) - 1;
            in.y = value.wrap(in.x * slope + nudge(random));
            if (random.below(2) != 0) {
                std::swap(in.x, in.y);
            }
            break;
        }
        case 2:
            in.x = near_power(random, value);
            in.y = near_power(random, value);
            break;
        default: {
            const Code eighths = c.quarters(random.below(23) - 11, -1);
            in.z = c.config.angle_format().wrap(eighths + nudge(random));
        }
    }
}

/// Mostly within the domain, and often near -1, 0 or 1.
Code draw_arc(const Format& value, Random& random) {
    const int kind = random.below(16);
    if (kind == 0 || kind >= 5) {
        return random.of_width(kind == 0 ? value.bits : value.fraction_bits + 1);
    }
    const Code corner = (random.below(3) - 1) * value.one();
    return value.wrap(corner + nudge(random));
}

Code draw_hyperbolic(const Config& config, Random& random, const Request& in) {
    const Format value = config.value_format();
    const int kind = random.below(8);
    if (kind <= 1) {
        return kind == 0 ? in.x >> random.below(value.bits) : near_power(random, value);
    }
    if (kind == 2) {  // at any distance from a multiple of 1/2, where prepare switches
        const Code halves = random.below(2) != 0 ? random.sign() * 2 : random.below(57) - 28;
        return halves * value.one() / 2 +
               (in.x >> (config.int_bits + random.below(value.fraction_bits)));
    }
    if (kind == 3 && in.op == Op::sqrt) {
        const Code root = random.of_width(value.bits / 2);
        return root * root * (value.fraction_bits % 2 + 1);
    }
    const double share = std::ldexp(static_cast<double>(value.to_bits(in.x)), -value.bits);
    const auto [from, to] = span(config, in.op);
    return value.nearest(from) +
           static_cast<Code>(std::ldexp(share * (to - from), value.fraction_bits));
}

/// Each argument has a size of its own, or most results would not fit.
void draw_linear(const Format& value, Random& random, Request& in) {
    const int kind = random.below(8);
    in.x = kind == 0 ? near_power(random, value) : in.x >> random.below(kind < 4 ? value.bits : 6);
    in.y = kind <= 1 ? near_power(random, value) : in.y >> random.below(kind < 6 ? value.bits : 8);
    if (kind == 2 && in.y != 0) {  // a result that is a code, or next to an end of the format
        const Code result = random.below(2) != 0 ? random.sign() * value.min() : in.x;
        const Code x =
            in.op == Op::divide ? result * in.y / value.one() : result * value.one() / in.y;
        in.x = value.wrap(x + random.below(3) - 1);
    }
}

}  // namespace

void draw(const Constants& c, Random& random, Request& in) {
    const Format value = c.config.value_format();
    if (contains(arc_ops, in.op)) {
        field(in, facts_of(in.op).swept) = draw_arc(value, random);
    } else if (contains(hyperbolic_ops, in.op)) {
        in.x = value.wrap(draw_hyperbolic(c.config, random, in));
    } else if (contains(linear_ops, in.op)) {
        draw_linear(value, random, in);
    } else if (in.op != Op::tan) {
        draw_vector_and_angle(c, random, in);
    } else if (random.below(2) != 0) {
        // At any distance from an axis, so that some lie where the tangent stops fitting.
        const Format angle = c.config.angle_format();
        const Code axis = c.quarters(random.below(11) - 5);
        in.z = angle.wrap(axis + (in.z >> (4 + random.below(angle.bits - 4))));
    }
}

}  // namespace cordic::tb
