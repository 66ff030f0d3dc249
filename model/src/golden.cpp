// The recurrences of docs/arithmetic.md in their textbook form, with a direction d of +1 or -1.
#include <cordic/golden.hpp>

#include <algorithm>
#include <cstdlib>

namespace cordic {
namespace {

/// word / 2^shift, rounded to nearest.
Code scale_down(Code word, int shift) {
    return ((2 * word >> std::min(shift, 62)) + 1) >> 1;
}

Code negate_if(bool negate, Code word) {
    return negate ? ~word : word;
}

/// The request as the ports see it, with atan as the angle of (1, y) and an arc's argument in x.
Request operands(const Config& config, const Request& request) {
    const Format value = config.value_format();
    const Code y = value.wrap(request.y);
    const Code x = request.op == Op::atan   ? value.one()
                   : request.op == Op::asin ? y
                                            : value.wrap(request.x);
    return {request.op, x, y, config.angle_format().wrap(request.z)};
}

/// How far a vector moves left, in steps of 4 bits, before it would leave its format.
int lengthening(const Config& config, const Request& in) {
    const int bits = config.value_format().bits;
    const Code used = negate_if(in.x < 0, in.x) | negate_if(in.y < 0, in.y);
    int shift = 0;
    while (shift + 4 < bits && used < power_of_two(bits - 1 - (shift + 4))) {
        shift += 4;
    }
    return shift;
}

/// The half turns nearest to an angle, judged by its top six bits alone.
Code half_turns(const Constants& c, Code z) {
    const int low_bits = c.config.angle_format().bits - 6;
    const Code middle = (2 * (z >> low_bits) + 1) * power_of_two(low_bits - 1);
    return (middle + c.quarters(9)) / c.quarters(2) - 4;
}

State prepare(const Constants& c, const Request& in) {
    State s;
    if (contains(rotation_ops, in.op)) {
        const Code halves = half_turns(c, in.z);
        const bool sincos = in.op == Op::sincos;
        s.x = negate_if(halves % 2 != 0, sincos ? c.sincos_start : in.x * power_of_two(c.guard));
        s.y = negate_if(halves % 2 != 0, sincos ? 0 : in.y * power_of_two(c.guard));
        s.z = in.z * power_of_two(c.angle_guard) - c.quarters(2 * halves, c.angle_guard);
        s.direction = s.z < 0 ? -1 : 1;
        return s;
    }
    if (contains(vectoring_ops, in.op)) {
        const Code scale = power_of_two(c.guard + lengthening(c.config, in));
        s.x = negate_if(in.x < 0, in.x * scale);
        s.y = negate_if(in.y < 0, in.y * scale);
    } else {
        const Code scale = power_of_two(c.arc_point - c.config.frac_bits);
        s.y = c.arc_start;
        s.t = negate_if(in.x < 0, in.x * scale) % power_of_two(c.arc_point);
    }
    s.z = power_of_two(c.angle_guard) / 2;  // so that dropping the guard bits rounds
    s.direction = -1;
    return s;
}

State stage(const Constants& c, Op op, int k, const State& s) {
    const auto entry = static_cast<std::size_t>(k);
    const Code d = s.direction;
    State next;
    next.x = s.x - d * scale_down(s.y, k);
    next.y = s.y + d * scale_down(s.x, k);
    if (contains(arc_ops, op)) {
        next.x -= scale_down(s.x, 2 * k + 2);
        next.y -= scale_down(s.y, 2 * k + 2);
        next.z = s.z - d * c.arc_angles[entry];
        next.t = s.t + scale_down(s.t, 2 * k + 4);
        next.direction = 1 - 2 * static_cast<int>((next.y > s.t) | (next.z < 0));
    } else {
        next.z = s.z - d * c.angles[entry];
        next.direction =
            1 - 2 * static_cast<int>(contains(rotation_ops, op) ? next.z < 0 : next.y >= 0);
    }
    return next;
}

Code finish_unit(const Constants& c, Code word, bool on_axis) {
    const Code one = c.config.value_format().one();
    return on_axis ? scale_down(word, c.point) * one
                   : std::clamp(scale_down(word, c.guard), -one, one);
}

Code finish_scaled(const Constants& c, Code word, bool& overflow) {
    word >>= 1;
    for (const GainFactor& factor : c.gain_factors) {
        const Code term = scale_down(word, factor.shift);
        word += factor.subtract ? -term : term;
    }
    const Format value = c.config.value_format();
    const Code rounded = scale_down(word, c.guard);
    overflow = overflow || !value.holds(rounded);
    return std::clamp(rounded, value.min(), value.max());
}

/// An angle as whole quarter turns and the rest, so that in radians the axes are nearest codes.
struct Angle {
    Code quarters;
    Code rest;
};

/// The angle in (-180, 180] degrees of a vector whose parts have the signs of x and y, from the
/// z word that measured it in the first quadrant.
Angle phase(const Constants& c, Code x, Code y, Code z) {
    const Code measured = std::clamp<Code>(z >> c.angle_guard, 1, c.quarters(1));
    const Angle above = y == 0   ? Angle{x < 0 ? 2 : 0, 0}
                        : x == 0 ? Angle{1, 0}
                        : x < 0  ? Angle{2, -measured}
                                 : Angle{0, measured};
    return y < 0 ? Angle{-above.quarters, -above.rest} : above;
}

Result finish(const Constants& c, const Request& in, const State& s) {
    Result result;
    Angle angle{};
    switch (in.op) {
        case Op::sincos: {
            // The nearest axis; six quarter turns more keep the division from meeting a negative.
            const Code axis = (in.z + c.quarters(13, -1)) / c.quarters(1) - 6;
            const bool on_axis = in.z == c.quarters(axis);
            result.x = finish_unit(c, s.x, on_axis);
            result.y = finish_unit(c, s.y, on_axis);
            break;
        }
        case Op::rotate:
            result.x = finish_scaled(c, s.x, result.overflow);
            result.y = finish_scaled(c, s.y, result.overflow);
            break;
        case Op::polar:
            result.x = finish_scaled(c, s.x >> lengthening(c.config, in), result.overflow);
            angle = phase(c, in.x, in.y, s.z);
            break;
        case Op::atan:
        case Op::atan2:
            angle = phase(c, in.x, in.y, s.z);
            angle.quarters += in.op == Op::atan2 && in.y < 0 ? 4 : 0;
            break;
        case Op::asin:
        case Op::acos: {
            const Code one = c.config.value_format().one();
            angle = phase(c, in.x, std::abs(in.x) < one ? 1 : 0, s.z);
            angle = in.op == Op::asin ? Angle{1 - angle.quarters, -angle.rest} : angle;
            result.invalid = std::abs(in.x) > one;
            break;
        }
        default:
            break;
    }
    result.z = c.config.angle_format().wrap(c.quarters(angle.quarters) + angle.rest);
    return result;
}

}  // namespace

Result Golden::evaluate(const Request& request) const {
    if (!config().enables(request.op)) {
        return {0, 0, 0, true, false};
    }
    const Request in = operands(config(), request);
    State state = prepare(constants_, in);
    for (int k = 0; k < config().stages; ++k) {
        state = stage(constants_, in.op, k, state);
    }
    return finish(constants_, in, state);
}

std::vector<State> Golden::trace(const Request& request) const {
    if (!config().enables(request.op)) {
        return {};
    }
    std::vector<State> states{prepare(constants_, operands(config(), request))};
    for (int k = 0; k < config().stages; ++k) {
        states.push_back(stage(constants_, request.op, k, states.back()));
    }
    return states;
}

}  // namespace cordic
