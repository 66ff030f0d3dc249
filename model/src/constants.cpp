// Works in integers with 60 fraction bits, step for step as rtl/cordic_math.vh does, so that the
// tables do not depend on a machine's floating point.
#include <cordic/constants.hpp>

#include <algorithm>
#include <cstdlib>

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

Wide times(Wide a, Wide b) {
    return mul_div(a, b, one);
}

/// atan(1/n) or atanh(1/n), for n of 2 or more: 1/n -+ 1/(3 n^3) + 1/(5 n^5) -+ ...
Wide arc_series(Wide n, bool hyperbolic) {
    Wide sum = 0;
    for (Wide odd = 1, power = one / n; power != 0; odd += 2, power = power / n / n) {
        sum = odd % 4 == 3 && !hyperbolic ? sum - power / odd : sum + power / odd;
    }
    return sum;
}

/// atan(2^-k) in radians. The series is too slow at 1, but atan 1 = atan 1/2 + atan 1/3.
Wide atan_radians(int k) {
    return k == 0 ? arc_series(2, false) + arc_series(3, false) : arc_series(Wide{1} << k, false);
}

/// 1 / sqrt(square), by Newton's method.
Wide inverse_root(Wide square) {
    Wide root = one / 2;
    for (int round = 0; round < 7; ++round) {
        root = mul_div(root, 3 * one - times(times(root, root), square), 2 * one);
    }
    return root;
}

/// K = 1 / sqrt((1 + 1)(1 + 1/4)(1 + 1/16)...).
Wide inverse_gain(int stages) {
    Wide square = one;
    for (int k = 0; k < stages; ++k) {
        square += square >> (2 * k);
    }
    return inverse_root(square);
}

/// 1/H = 1 / sqrt((1 - 1/16)(1 - 1/64)...).
Wide inverse_hyperbolic_gain(int stages) {
    Wide square = one;
    for (int k = 0; k < stages; ++k) {
        square -= square >> (2 * Constants::hyperbolic_shift(k));
    }
    return inverse_root(square);
}

/// e^(-1/2) = 1 - 1/2 + 1/(2^2 2!) - ...
Wide half_decay() {
    Wide sum = 0;
    for (Wide n = 0, term = one; term != 0; ++n, term /= 2 * n) {
        sum = n % 2 == 1 ? sum - term : sum + term;
    }
    return sum;
}

/// The word with `point` fraction bits that is nearest to a number with `wide_point`.
Code to_word(Wide number, int point) {
    return static_cast<Code>(((number >> (wide_point - point - 1)) + 1) >> 1);
}

/// Fills the tables from which the hyperbolic operations start.
void tabulate_starts(Constants& c, Wide inverse_h) {
    // These numbers reach 2^INT_BITS, so they are held divided by that.
    const int int_bits = c.config.int_bits;
    const int point = c.point + int_bits;
    const Wide scaled = inverse_h >> int_bits;
    const auto grown = [](Wide start, Wide decay) {
        return start < decay ? mul_div(start, one, decay) : one;
    };
    const auto size = static_cast<std::size_t>(2 * Constants::reach);
    c.exp_starts.resize(size);
    c.cosh_starts.resize(size);
    const Wide unit_decay = times(half_decay(), half_decay());
    Wide decay = half_decay();  // e^-m
    for (std::size_t up = size / 2; up < size; ++up, decay = times(decay, unit_decay)) {
        const std::size_t down = size - 1 - up;
        const Wide larger = grown(scaled / 2, decay);
        c.exp_starts[up] = to_word(grown(scaled, decay), point);
        c.exp_starts[down] = to_word(times(scaled, decay), point);
        c.cosh_starts[up] = to_word(larger, point);
        c.cosh_starts[down] = to_word(times(times(larger, decay), decay), point);
    }

    const Wide half_ln_2 = arc_series(3, true);
    for (int shift = 0; shift < 32; ++shift) {
        const int power = int_bits - 2 - shift;
        const Code word = to_word(static_cast<Wide>(std::abs(power)) * half_ln_2, c.point);
        c.log_starts.push_back(power < 0 ? -word : word);
    }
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

/// How many bits the angle port would need to be as fine as the table of angles.
int table_bits(const Config& config) {
    if (config.has_default_shape()) {
        return config.angle_format().bits + std::max(config.guard() - 4, 0);
    }
    const int beyond_a_turn = config.angle_unit == AngleUnit::turns ? 0 : 2;
    return config.stages + std::clamp(config.guard(), 4, 8) + beyond_a_turn;
}

Wide quarter_turn(const Config& config, Wide half_pi, int scale) {
    const int point = config.angle_format().fraction_bits + scale;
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

    const int value_bits = config.value_format().bits;
    const int angle_bits = config.angle_format().bits;
    guard = config.guard();
    point = config.frac_bits + guard;
    arc_point = guard + config.frac_bits / 2 + std::max(config.frac_bits, angle_bits - 18);
    const int vector_width = value_bits + guard + 2;
    width = std::max(vector_width, arc_point + 2);

    angle_guard = std::max(table_bits(config) - angle_bits, 0);
    table_zeros = std::max(angle_bits - table_bits(config), 0);
    z_width = angle_bits + angle_guard - (config.angle_unit == AngleUnit::turns ? 0 : 2);
    least_angle = config.has_default_shape() ? 1 : 0;
    most_nibbles = (value_bits - (config.has_default_shape() ? 1 : 2)) / 4;

    const Wide half_pi = 2 * atan_radians(0);
    fine_scale = std::max(quarter_scale, angle_guard + 12);
    fine_quarter = static_cast<Code>(quarter_turn(config, half_pi, fine_scale));
    quarter = fine_quarter >> (fine_scale - quarter_scale);
    const auto to_z = [&](Wide radians) {
        const Wide fine = mul_div(radians, static_cast<Wide>(fine_quarter), half_pi);
        const Wide halves = fine >> (fine_scale - angle_guard + table_zeros - 1);
        return static_cast<Code>((halves + 1) >> 1 << table_zeros);
    };
    for (int k = 0; k < config.stages; ++k) {
        angles.push_back(to_z(atan_radians(k)));
        arc_angles.push_back(to_z(2 * atan_radians(k + 1)));
    }

    const Wide k = inverse_gain(config.stages);
    gain = std::ldexp(static_cast<double>(k), -wide_point);
    sincos_start = static_cast<Code>(k >> (wide_point - point));
    arc_start = 4 * power_of_two(arc_point) / 5;
    if (config.remove_gain) {
        gain_factors = factorise(k, value_bits + guard - 3);
    }

    for (int stage = 0; stage < config.stages; ++stage) {
        const Wide angle = arc_series(Wide{1} << hyperbolic_shift(stage), true);
        hyperbolic_angles.push_back(to_word(angle, point));
    }
    const Wide inverse_h = inverse_hyperbolic_gain(config.stages);
    sqrt_start = to_word(times(inverse_h, inverse_h), point + config.int_bits - 2);
    root_shift = (config.int_bits + 1) / 2;
    if (config.enables_any(hyperbolic_ops)) {
        tabulate_starts(*this, inverse_h);
        z_width = std::max(z_width, point + 5);
    }

    stage_count = config.enables_any(~linear_ops) ? config.stages : 0;
    linear_steps = config.enables_any(linear_step_ops) ? value_bits + 1 : 0;
    linear_width = config.enables(Op::tanh)
                       ? vector_width - 1
                       : std::max(value_bits, config.enables(Op::tan) ? point + 1 : 0);

    normalise_clocks =
        !config.serial && config.enables_any(ops_in_mode(Mode::hyperbolic_vectoring)) ? 1 : 0;
    const int factors = config.enables_any(scaled_ops) ? static_cast<int>(gain_factors.size()) : 0;
    finish_clocks = config.ops == op_set(Op::sincos) ? 1 : 2 + factors;
    if (linear_steps > 0) {
        finish_clocks = std::max(finish_clocks, 1 + linear_steps + 1);
    }
}

Format Constants::word_format(Op op) const {
    return {width, contains(arc_ops, op)      ? arc_point
                   : contains(linear_ops, op) ? config.frac_bits
                                              : point};
}

Format Constants::z_format(Op op) const {
    return contains(hyperbolic_ops, op) ? Format{z_width, point} : z_format();
}

Format Constants::linear_z_format(Op op) const {
    return {config.value_format().bits + 2, config.frac_bits + (op == Op::multiply ? 0 : 1)};
}

int Constants::serial_steps(OpSet op) const {
    if ((op & linear_step_ops) != 0) {
        return ((op & linear_ops) != 0 ? 0 : config.stages) + 1 + linear_steps;
    }
    if ((op & scaled_ops) != 0 && config.remove_gain) {
        return config.stages + 1 + static_cast<int>(gain_factors.size());
    }
    return config.stages + ((op & (vectoring_ops | arc_ops | op_set(Op::sqrt))) != 0 ? 1 : 0);
}

Timing Constants::timing(Op op) const {
    if (config.serial) {
        const int steps = serial_steps(config.enables(op) ? op_set(op) : 0);
        const int clocks = prepare_clocks + steps + 1;
        return {clocks, clocks + 1};
    }
    return {clocks_through(steps() - 1), 1};
}

int Constants::clocks_through(int step) const {
    const int n = config.serial ? 1 : config.steps_per_clock;
    const int first_registered = (steps() - 1) % n;
    return (step - first_registered + n) / n;
}

bool Constants::rtl_mirrors_y() const {
    return config.serial || config.fabric == Fabric::lut4;
}

bool Constants::rtl_mirrors_z() const {
    return config.serial || (rtl_mirrors_y() && config.enables_any(~vectoring_ops));
}

int Constants::rtl_table_stages() const {
    if (config.serial || config.enables_any(~op_set(Op::sincos, Op::tan))) {
        return 0;
    }
    return config.fabric == Fabric::lut4 ? 4 : 6;
}

int Constants::latency() const {
    return longest(*this, &Timing::latency);
}

int Constants::interval() const {
    return longest(*this, &Timing::interval);
}

}  // namespace cordic
