// The names follow docs/accuracy.md.
#include <cordic/bounds.hpp>

#include <algorithm>

namespace cordic {
namespace {

/// Angle codes in one radian.
double codes_per_radian(const Constants& c) {
    return std::ldexp(static_cast<double>(c.quarter), -Constants::quarter_scale) / std::acos(0.0);
}

/// The rounding of the table, the fold and the start, in radians.
double table_error(const Constants& c) {
    return std::ldexp((c.config.stages + 2) / 2.0, -c.angle_guard) / codes_per_radian(c);
}

/// The last stage's angle, which is what the stages can leave unturned, in radians.
double residual(const Constants& c) {
    return std::atan(std::ldexp(1.0, 1 - c.config.stages));
}

/// How far the rounding in the stages can move the vector, in LSB.
double noise(const Constants& c) {
    return std::ldexp(0.83 * c.config.stages + 1.2, -c.guard);
}

/// The angle by which that noise can turn the shortest vector that prepare lets through.
double vector_slip(const Constants& c) {
    return std::asin(std::ldexp(c.gain * noise(c), -(c.config.frac_bits + 3)));
}

/// The angle over which the noise can mislead an arc, at the steepest argument below 1.
double arc_slip(const Constants& c) {
    const double blur = std::ldexp(2.1 * c.config.stages + 2, -c.arc_point);
    const double steepest = 1 - std::ldexp(1.0, -c.config.frac_bits);
    return std::max(std::acos(steepest - blur) - std::acos(steepest),
                    std::acos(steepest) - std::acos(std::min(steepest + blur, 1.0)));
}

/// A value with the gain removed, whose direction adds `relative` times its length to the error.
Bound scaled_bound(const Constants& c, double relative) {
    double product = 0.5;
    for (const GainFactor& factor : c.gain_factors) {
        product *= 1 + std::ldexp(factor.subtract ? -1.0 : 1.0, -factor.shift);
    }
    const auto roundings = static_cast<double>(c.gain_factors.size() + 1);
    return {0.5 + c.gain * noise(c) + std::ldexp(0.61 * roundings, -c.guard),
            relative + std::abs(product / c.gain - 1)};
}

/// An angle that the stages find to within `radians`.
Bound angle_bound(const Constants& c, double radians) {
    const double axis_rounding = c.config.angle_unit == AngleUnit::radians ? 0.5 : 0;
    return {(radians + table_error(c)) * codes_per_radian(c) + 0.56 + axis_rounding};
}

}  // namespace

Bound derived_bound(const Constants& c, Op op, char result) {
    const double unturned = residual(c) + table_error(c);
    const double unmeasured = residual(c) + vector_slip(c);
    if (op == Op::sincos) {
        return {std::ldexp(unturned, c.config.frac_bits) + noise(c) + 0.5};
    }
    if (op == Op::rotate) {
        return scaled_bound(c, unturned);
    }
    if (contains(arc_ops, op)) {
        return angle_bound(c, 2 * std::atan(std::ldexp(1.0, -c.config.stages)) + arc_slip(c));
    }
    return result == 'z' ? angle_bound(c, unmeasured)
                         : scaled_bound(c, unmeasured * unmeasured / 2);
}

Bound error_bound(const Constants& c, Op op, char result) {
    // No result depends on OPS or TAG_BITS, so the enumeration of the default core covers them all.
    Config enumerated;
    enumerated.ops = c.config.ops;
    enumerated.tag_bits = c.config.tag_bits;
    if (c.config == enumerated && op == Op::sincos) {
        return {2.6};
    }
    if (c.config == enumerated && contains(arc_ops, op)) {
        return {0.002 * static_cast<double>(c.config.angle_format().one())};
    }
    return derived_bound(c, op, result);
}

}  // namespace cordic
