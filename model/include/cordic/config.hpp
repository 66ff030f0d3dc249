// The core's parameters, as the Verilog has them, and the port formats that follow.
#pragma once

#include <cordic/format.hpp>
#include <cordic/operation.hpp>

#include <cstdint>
#include <optional>
#include <string_view>

namespace cordic {

enum class AngleUnit : std::uint8_t { degrees, turns, radians };

std::string_view to_string(AngleUnit unit);

/// One full turn, measured in `unit`.
long double full_turn(AngleUnit unit);

struct Config {
    int stages = 16;                            ///< STAGES, 8 to 32
    int frac_bits = 16;                         ///< FRAC_BITS, 8 to 24
    std::optional<int> guard_bits;              ///< GUARD_BITS, 2 to 16; derived when empty
    OpSet ops = every_op;                       ///< OPS, not empty
    AngleUnit angle_unit = AngleUnit::degrees;  ///< ANGLE_UNIT
    int tag_bits = 8;                           ///< TAG_BITS, 1 to 32
    bool serial = false;                        ///< SERIAL: one stage for every step

    /// Throws std::invalid_argument, naming the first parameter that is out of range.
    void validate() const;

    /// GUARD_BITS, given or derived.
    int guard() const;

    bool enables(Op op) const { return contains(ops, op); }
    /// To a core that lacks it, an operation beyond the default seven is a reserved code.
    bool knows(Op op) const { return contains(ops | every_op, op); }
    bool enables_any(OpSet set) const { return (ops & set) != 0; }

    Format value_format() const { return {8 + frac_bits, frac_bits}; }
    Format angle_format() const;
    /// The format of field 'x', 'y' or 'z'.
    Format format(char letter) const {
        return quantity(letter) == Quantity::angle ? angle_format() : value_format();
    }
    std::uint32_t tag_mask() const { return UINT32_MAX >> (32 - tag_bits); }

    /// An angle result as a number in its operation's range. In turns the word wraps, so atan2
    /// reads it as unsigned and the other operations read the lowest code as half a turn.
    Code unwrap_angle(Op op, Code z) const;
};

/// True if both describe the same core, whether GUARD_BITS is given or derived.
bool operator==(const Config& a, const Config& b);
inline bool operator!=(const Config& a, const Config& b) {
    return !(a == b);
}

}  // namespace cordic
