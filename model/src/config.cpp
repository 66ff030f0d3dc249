// What is derived from the parameters. rtl/cordic.v has the same rules.
#include <cordic/config.hpp>

#include <algorithm>

namespace cordic {

std::string_view to_string(AngleUnit unit) {
    return unit == AngleUnit::degrees ? "degrees" : unit == AngleUnit::turns ? "turns" : "radians";
}

long double full_turn(AngleUnit unit) {
    return unit == AngleUnit::degrees ? 360 : unit == AngleUnit::turns ? 1 : 8 * std::atan(1.0L);
}

std::string_view to_string(Fabric fabric) {
    return fabric == Fabric::lut4 ? "lut4" : "lut6";
}

int Config::guard() const {
    // Each stage past FRAC_BITS halves the residual angle, and earns one more guard bit.
    return guard_bits.value_or(std::clamp(stages - frac_bits + 5, 5, 14));
}

Format Config::angle_format() const {
    const int bits = angle_bits.value_or(std::min(frac_bits, 24) + 10);
    const int integer_bits = angle_unit == AngleUnit::degrees ? 10
                             : angle_unit == AngleUnit::turns ? 0
                                                              : 4;
    return {bits, bits - integer_bits};
}

bool Config::has_default_shape() const {
    return int_bits == Config{}.int_bits && angle_format().bits == value_format().bits + 2;
}

bool Config::axes_have_codes() const {
    return angle_unit != AngleUnit::radians ||
           angle_format().fraction_bits >= std::max(frac_bits, int_bits);
}

Code Config::unwrap_angle(Op op, Code z) const {
    const Format angle = angle_format();
    const bool wrapped =
        angle_unit == AngleUnit::turns && (op == Op::atan2 ? z < 0 : z == angle.min());
    return wrapped ? z + angle.one() : z;
}

}  // namespace cordic
