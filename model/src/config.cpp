#include <cordic/config.hpp>

#include <algorithm>
#include <stdexcept>
#include <string>

namespace cordic {
namespace {

void require_range(const char* name, std::int64_t value, std::int64_t low, std::int64_t high) {
    if (value < low || value > high) {
        throw std::invalid_argument{std::string{name} + " must be " + std::to_string(low) + " to " +
                                    std::to_string(high) + ", not " + std::to_string(value)};
    }
}

}  // namespace

std::string_view to_string(AngleUnit unit) {
    return unit == AngleUnit::degrees ? "degrees" : unit == AngleUnit::turns ? "turns" : "radians";
}

long double full_turn(AngleUnit unit) {
    return unit == AngleUnit::degrees ? 360 : unit == AngleUnit::turns ? 1 : 8 * std::atan(1.0L);
}

void Config::validate() const {
    require_range("STAGES", stages, 8, 32);
    require_range("FRAC_BITS", frac_bits, 8, 24);
    require_range("GUARD_BITS", guard(), 2, 16);
    require_range("OPS", ops, 1, known_ops);
    require_range("ANGLE_UNIT", static_cast<int>(angle_unit), 0, 2);
    require_range("TAG_BITS", tag_bits, 1, 32);
}

int Config::guard() const {
    // Each stage past FRAC_BITS halves the residual angle, and earns one more guard bit.
    return guard_bits.value_or(std::clamp(stages - frac_bits + 5, 5, 14));
}

Format Config::angle_format() const {
    const int bits = 10 + frac_bits;
    const int integer_bits = angle_unit == AngleUnit::degrees ? 10
                             : angle_unit == AngleUnit::turns ? 0
                                                              : 4;
    return {bits, bits - integer_bits};
}

Code Config::unwrap_angle(Op op, Code z) const {
    const Format angle = angle_format();
    const bool wrapped =
        angle_unit == AngleUnit::turns && (op == Op::atan2 ? z < 0 : z == angle.min());
    return wrapped ? z + angle.one() : z;
}

bool operator==(const Config& a, const Config& b) {
    return a.stages == b.stages && a.frac_bits == b.frac_bits && a.guard() == b.guard() &&
           a.ops == b.ops && a.angle_unit == b.angle_unit && a.tag_bits == b.tag_bits &&
           a.serial == b.serial;
}

}  // namespace cordic
