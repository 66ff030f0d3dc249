// The core's parameters, as the Verilog has them, and the port formats that follow.
#pragma once

#include <cordic/format.hpp>
#include <cordic/operation.hpp>

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace cordic {

enum class AngleUnit : std::uint8_t { degrees, turns, radians };

std::string_view to_string(AngleUnit unit);

/// One full turn, measured in `unit`.
long double full_turn(AngleUnit unit);

/// The logic that the pipeline is shaped for: tables of four inputs with a carry beside them, as
/// in an iCE40, or tables that come before the carry chain, as in most other FPGAs.
enum class Fabric : std::uint8_t { lut4, lut6 };

std::string_view to_string(Fabric fabric);

/// A parameter as a simulator's command line gives it.
struct Parameter {
    std::string_view name;
    int value;
};

struct Config {
    int stages = 16;                               ///< STAGES, 8 to 32
    int frac_bits = 16;                            ///< FRAC_BITS, 6 to 31
    std::optional<int> guard_bits;                 ///< GUARD_BITS, 2 to 24; derived when empty
    OpSet ops = default_ops;                       ///< OPS, not empty
    AngleUnit angle_unit = AngleUnit::degrees;     ///< ANGLE_UNIT
    int tag_bits = 8;                              ///< TAG_BITS, 1 to 32
    bool serial = false;                           ///< SERIAL: one stage for every step
    int int_bits = 8;                              ///< INT_BITS, 1 to 16, the sign included
    std::optional<int> angle_bits = std::nullopt;  ///< ANGLE_BITS, 8 to 34; derived when empty
    bool remove_gain = true;                       ///< REMOVE_GAIN, from rotate and polar
    Fabric fabric = Fabric::lut4;                  ///< FABRIC: changes no bit and no clock
    bool check_words = false;                      ///< CHECK_WORDS, which only a bus has
    int steps_per_clock = 1;                       ///< STEPS_PER_CLOCK, 1 to 128: changes no bit

    /// Throws std::invalid_argument, naming the first parameter that is out of range.
    void validate() const;

    /// GUARD_BITS, given or derived.
    int guard() const;

    /// Every parameter of the module `cordic`, in its order, the derived ones too.
    std::vector<Parameter> parameters() const;

    bool enables(Op op) const { return contains(ops, op); }
    /// To a core that lacks it, an operation beyond the default seven is a reserved code.
    bool knows(Op op) const { return contains(ops | default_ops, op); }
    bool enables_any(OpSet set) const { return (ops & set) != 0; }

    Format value_format() const { return {int_bits + frac_bits, frac_bits}; }
    Format angle_format() const;
    /// The format of field 'x', 'y' or 'z'.
    Format format(char letter) const {
        return quantity(letter) == Quantity::angle ? angle_format() : value_format();
    }
    /// Values have 8 integer bits and angles 2 bits more than values, as by default. Such ports
    /// have rules of their own for z, for short vectors and for angles near an axis; see
    /// docs/arithmetic.md.
    bool has_default_shape() const;
    /// Each multiple of 90 degrees has a code. In radians the nearest one stands for it, but only
    /// if the angle is so fine that no value could tell the two apart.
    bool axes_have_codes() const;
    /// The values of an operation keep the gain of the stages.
    bool leaves_gain(Op op) const { return !remove_gain && contains(scaled_ops, op); }
    std::uint32_t tag_mask() const { return UINT32_MAX >> (32 - tag_bits); }

    /// An angle result as a number in its operation's range. In turns the word wraps, so atan2
    /// reads it as unsigned and the other operations read the lowest code as half a turn.
    Code unwrap_angle(Op op, Code z) const;
};

/// True if both describe the same core, whether a parameter is given or derived.
bool operator==(const Config& a, const Config& b);
inline bool operator!=(const Config& a, const Config& b) {
    return !(a == b);
}

}  // namespace cordic
