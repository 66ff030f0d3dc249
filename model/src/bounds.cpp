// The error bounds as formulas. The names follow docs/accuracy.md.
#include <cordic/bounds.hpp>
#include <cordic/parameters.hpp>

#include <algorithm>

namespace cordic {
namespace {

/// Angle codes in one radian.
double codes_per_radian(const Constants& c) {
    return std::ldexp(static_cast<double>(c.fine_quarter), -c.fine_scale) / std::acos(0.0);
}

/// The rounding of the table, the fold and the start, in radians. In the default shape each counts
/// as half a step. Elsewhere z is coarser, and it pays to add up what the entries really miss.
double table_error(const Constants& c) {
    const double step = std::ldexp(1.0, -c.angle_guard) / codes_per_radian(c);
    if (c.config.has_default_shape()) {
        return (c.config.stages + 2) / 2.0 * step;
    }
    double circle = 0;
    double arc = 0;
    double tangent = 1;
    for (std::size_t k = 0; k < c.angles.size(); ++k, tangent /= 2) {
        circle += std::abs(static_cast<double>(c.angles[k]) * step - std::atan(tangent));
        arc += std::abs(static_cast<double>(c.arc_angles[k]) * step - 2 * std::atan(tangent / 2));
    }
    return std::max(circle, arc) + (c.config.angle_unit == AngleUnit::radians ? 0.51 : 0.01) * step;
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
    return std::asin(std::ldexp(c.gain * noise(c), 5 - c.config.value_format().bits));
}

/// The angle over which the noise can mislead an arc, at the steepest argument below 1.
double arc_slip(const Constants& c) {
    const double blur = std::ldexp(2.1 * c.config.stages + 2, -c.arc_point);
    const double steepest = 1 - std::ldexp(1.0, -c.config.frac_bits);
    return std::max(std::acos(steepest - blur) - std::acos(steepest),
                    std::acos(steepest) - std::acos(std::min(steepest + blur, 1.0)));
}

/// A value of rotate or polar, whose direction adds `relative` times its length to the error.
Bound scaled_bound(const Constants& c, double relative) {
    if (!c.config.remove_gain) {
        return {0.5 + noise(c), relative / c.gain};
    }
    double product = 0.5;
    for (const GainFactor& factor : c.gain_factors) {
        product *= 1 + std::ldexp(factor.subtract ? -1.0 : 1.0, -factor.shift);
    }
    const auto roundings = static_cast<double>(c.gain_factors.size() + 1);
    return {0.5 + c.gain * noise(c) + std::ldexp(0.61 * roundings, -c.guard),
            relative + std::abs(product / c.gain - 1)};
}

/// How far the axis that finish counts an angle from can be from its code, in LSB.
double axis_rounding(const Constants& c) {
    if (c.config.angle_unit != AngleUnit::radians) {
        return 0;
    }
    double most = c.config.has_default_shape() ? 0.5 : 0;
    for (const Code count : {1, 2, 4}) {
        const double exact = std::ldexp(static_cast<double>(count * c.fine_quarter), -c.fine_scale);
        most = std::max(most, std::abs(static_cast<double>(c.quarters(count)) - exact));
    }
    return most;
}

/// An angle that the stages find to within `radians`.
Bound angle_bound(const Constants& c, double radians) {
    const double rounding = c.least_angle == 0 ? 0.5 : 0.56;
    return {(radians + table_error(c)) * codes_per_radian(c) + rounding + axis_rounding(c)};
}

/// The end of a value's range.
double value_limit(const Config& config) {
    return std::ldexp(1.0, config.int_bits - 1);
}

/// No exact result counts as larger than this: sqrt(1 + limit^2), rounded up.
double largest(const Config& config) {
    return std::ceil(1000 * std::hypot(1.0, value_limit(config))) / 1000;
}

/// The tangent of a vector that the stages leave within `radians` of its direction.
Bound tangent_bound(const Constants& c, double radians) {
    const double off = noise(c) + std::ldexp(1.0, -c.guard);
    const double turn = radians + std::asin(std::ldexp(off, -c.config.frac_bits));
    return {0.5, 0, 0, std::ldexp(turn * (1 + largest(c.config) * turn), c.config.frac_bits)};
}

/// What the stages can leave of a hyperbolic angle, with the rounding of their table.
double hyperbolic_residual(const Constants& c) {
    double left = 0.5;
    double table = 0;
    for (int k = 0; k < c.config.stages; ++k) {
        const double angle = std::atanh(std::ldexp(1.0, -Constants::hyperbolic_shift(k)));
        const auto entry = static_cast<double>(c.hyperbolic_angles[static_cast<std::size_t>(k)]);
        left = std::max(left - angle, angle);
        table += std::abs(std::ldexp(entry, -c.point) - angle);
    }
    return left + table;
}

Bound hyperbolic_bound(const Constants& c, Op op) {
    const double one = std::ldexp(1.0, c.config.frac_bits);
    const double step = std::ldexp(1.0, -c.guard);
    const double drift = (c.config.stages / 2.0 + 2) * step;
    const double unturned = hyperbolic_residual(c);
    const double unmeasured = unturned + drift / (15.0 / 32 * value_limit(c.config) * one);
    if (op == Op::sinhcosh || op == Op::exp) {
        // With many integer bits, the constants' own arithmetic shows in the largest starts.
        const double start = c.point + c.config.int_bits > 48 ? 0x1p-40 : 0;
        return {0.5 + drift, 0, std::expm1(unturned) + start};
    }
    if (op == Op::tanh) {
        return {0.5 + one * unturned + 1.3 * drift / (1 - drift / one)};
    }
    if (op == Op::sqrt) {
        const double long_by = 2 * std::pow(std::sinh(unmeasured / 2), 2);
        return {0.5 + std::ldexp(drift, 1 - c.root_shift) +
                std::sqrt(value_limit(c.config)) * one * long_by};
    }
    return {0.5 + (op == Op::ln ? 2 : 1) * (one * unmeasured + step / 2)};
}

}  // namespace

double Bound::at(const Config& config, const Request& request) const {
    double bound = fixed;
    if (per_length != 0) {
        bound = at(std::hypot(static_cast<double>(request.x), static_cast<double>(request.y)));
    }
    if (per_result != 0) {
        const double x = config.value_format().to_real(request.x);
        const double size =
            std::min(request.op == Op::exp ? std::exp(x) : std::cosh(x), largest(config));
        bound += per_result * std::ldexp(size, config.frac_bits);
    }
    if (per_slope != 0) {
        const double turns = config.angle_format().to_real(request.z) /
                             static_cast<double>(full_turn(config.angle_unit));
        const double cosine =
            std::max(std::abs(std::cos(4 * std::acos(0.0) * turns)), 1 / largest(config));
        bound += per_slope / (cosine * cosine);
    }
    return bound;
}

Bound derived_bound(const Constants& c, Op op, char result) {
    if (contains(linear_ops, op)) {
        return {0.5};
    }
    if (contains(hyperbolic_ops, op)) {
        return hyperbolic_bound(c, op);
    }
    const double unturned = residual(c) + table_error(c);
    const double unmeasured = residual(c) + vector_slip(c);
    if (op == Op::sincos) {
        return {std::ldexp(unturned, c.config.frac_bits) + noise(c) + 0.5};
    }
    if (op == Op::tan) {
        return tangent_bound(c, unturned);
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
    // The default core was enumerated. OPS changes no result, and none below has a gain.
    const auto is_as_enumerated = [&](const ParameterRow& row) {
        return !row.changes_results() || row.is_op_set() || row.name == "REMOVE_GAIN" ||
               row.get(c.config) == row.get({});
    };
    Bound bound = derived_bound(c, op, result);
    if (!std::all_of(parameter_table().begin(), parameter_table().end(), is_as_enumerated)) {
        return bound;
    }
    if (op == Op::sincos) {
        bound.fixed = 2.6;
    } else if (contains(arc_ops, op)) {
        bound.fixed = 0.002 * static_cast<double>(c.config.angle_format().one());
    } else if (op == Op::sinhcosh || op == Op::exp) {
        bound.fixed = 0.7;
    } else if (op == Op::tanh) {
        bound.fixed = 1.7;
    } else if (op == Op::tan) {
        bound.per_slope = 2.4;
    }
    return bound;
}

}  // namespace cordic
