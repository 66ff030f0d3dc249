// Works in integers with 60 fraction bits, step for step as rtl/cordic_math.vh does, so that the
// tables do not depend on a machine's floating point.
#include <cordic/constants.hpp>

#include <algorithm>

namespace cordic {
namespace {

using Wide = std::uint64_t;

constexpr int wide_point = 60;
constexpr Wide one = Wide{1} << wide_point;

/// a * b / c rounded down, for c below 2^62, by long division over the bits of b.
Wide mul_div(Wide a, Wide b, Wide c) {
    Wide quotient = 0;
    Wide remainder = 0;
    for (int bit = 63; bit >= 0; --bit) {
        const Wide digit = (b >> bit) & 1;
        remainder = 2 * remainder + digit * (a % c);
        quotient = 2 * quotient + digit * (a / c) + remainder / c;
        remainder %= c;
    }
    return quotient;
}

/// atan(1/n) in radians, for n of 2 or more: 1/n - 1/(3 n^3) + 1/(5 n^5) - ...
Wide atan_series(Wide n) {
    Wide sum = 0;
    for (Wide odd = 1, power = one / n; power != 0; odd += 2, power = power / n / n) {
        sum = odd % 4 == 3 ? sum - power / odd : sum + power / odd;
    }
    return sum;
}

/// atan(2^-k) in radians. The series is too slow at 1, but atan 1 = atan 1/2 + atan 1/3.
Wide atan_radians(int k) {
    return k == 0 ? atan_series(2) + atan_series(3) : atan_series(Wide{1} << k);
}

/// K = 1 / sqrt((1 + 1)(1 + 1/4)(1 + 1/16)...), by Newton's method.
Wide inverse_gain(int stages) {
    Wide square = one;
    for (int k = 0; k < stages; ++k) {
        square += square >> (2 * k);
    }
    Wide root = one / 2;
    for (int round = 0; round < 7; ++round) {
        const Wide unity = mul_div(mul_div(root, root, one), square, one);
        root = mul_div(root, 3 * one - unity, 2 * one);
    }
    return root;
}

/// Writes k as 1/2 times factors (1 +- 2^-shift), to a relative error under 2^-precision.
/// The 13/16 leans toward too small a step, which here takes fewer factors than the nearest one.
std::vector<GainFactor> factorise(Wide k, int precision) {
    std::vector<GainFactor> factors;
    Wide product = one / 2;
    for (int shift = 1;;) {
        const bool subtract = product > k;
        const Wide gap = subtract ? product - k : k - product;
        if (gap < product >> precision) {
            return factors;
        }
        while (gap < (product >> shift) / 16 * 13) {
            ++shift;
        }
        factors.push_back({shift, subtract});
        product = subtract ? product - (product >> shift) : product + (product >> shift);
    }
}

Wide quarter_turn(const Config& config, Wide half_pi) {
    const int point = config.angle_format().fraction_bits + Constants::quarter_scale;
    return config.angle_unit == AngleUnit::degrees ? Wide{90} << point
           : config.angle_unit == AngleUnit::turns ? Wide{1} << (point - 2)
                                                   : half_pi >> (wide_point - point);
}

int longest(const Constants& constants, int Timing::*clocks) {
    int most = 0;
    for (int code = 0; code < 1 << op_bits; ++code) {
        most = std::max(most, constants.timing(static_cast<Op>(code)).*clocks);
    }
    return most;
}

}  // namespace

Constants::Constants(const Config& parameters) : config{parameters} {
    config.validate();

    guard = config.guard();
    angle_guard = std::max(guard - 4, 0);
    point = config.frac_bits + guard;
    arc_point = point + config.frac_bits / 2;
    width = std::max(point + 10, arc_point + 2);
    z_width = config.frac_bits + angle_guard + (config.angle_unit == AngleUnit::turns ? 10 : 8);

    const Wide half_pi = 2 * atan_radians(0);
    quarter = static_cast<Code>(quarter_turn(config, half_pi));
    const auto to_z = [&](Wide radians) {
        const Wide fine = mul_div(radians, static_cast<Wide>(quarter), half_pi);
        return static_cast<Code>(((fine >> (quarter_scale - angle_guard - 1)) + 1) >> 1);
    };
    for (int k = 0; k < config.stages; ++k) {
        angles.push_back(to_z(atan_radians(k)));
        arc_angles.push_back(to_z(2 * atan_radians(k + 1)));
    }

    const Wide k = inverse_gain(config.stages);
    gain = std::ldexp(static_cast<double>(k), -wide_point);
    sincos_start = static_cast<Code>(k >> (wide_point - point));
    arc_start = 4 * power_of_two(arc_point) / 5;
    gain_factors = factorise(k, point + 5);

    const int factors = config.enables_any(scaled_ops) ? static_cast<int>(gain_factors.size()) : 0;
    finish_clocks = config.ops == op_set(Op::sincos) ? 1 : 2 + factors;
}

Timing Constants::timing(Op /*op*/) const {
    return {prepare_clocks + config.stages + finish_clocks + 1, 1};
}

int Constants::latency() const {
    return longest(*this, &Timing::latency);
}

int Constants::interval() const {
    return longest(*this, &Timing::interval);
}

}  // namespace cordic
