// Fixed-point numbers as text, in both directions and without loss.
#pragma once

#include <cordic/config.hpp>

#include <optional>
#include <string>
#include <string_view>

namespace cordic::tb {

/// The shortest decimal, with no exponent, that reads back to `code`: "0.5", "-30", "0.86603".
/// The code may lie outside the format's range.
std::string to_decimal(Code code, const Format& format);

/// Appends what `to_decimal` returns.
void append_decimal(std::string& out, Code code, const Format& format);

/// How the numbers in a column are written.
struct NumberStyle {
    bool raw = false;                              ///< as integer codes
    char mark = '.';                               ///< the decimal mark
    std::optional<AngleUnit> unit = std::nullopt;  ///< of a bare angle, if not the core's
    bool reduce = true;  ///< an angle beyond the format is reduced, else refused
};

/// Reads what a user typed for field 'x', 'y' or 'z': a decimal, or an integer code.
/// A decimal rounds to the nearest code, and an angle beyond the format is reduced by whole turns.
/// Throws InputError with the text and the cause; the caller adds where the text stood.
Code parse_field(std::string_view text, char letter, const Config& config,
                 const NumberStyle& style);

/// True for a value that rounds to +1, in a format that ends just below. As in the core's results,
/// the highest code may stand for it.
bool stops_short_of_one(std::string_view text, char letter, const Config& config, char mark = '.');

/// True if `text` is spelled as a number, with `mark` as its decimal mark and perhaps a unit.
bool is_number(std::string_view text, char mark);

/// The magnitude of a whole number without a unit, however it is written: "-1", "1,0e+00".
std::optional<Code> whole_magnitude(std::string_view text);

/// Reads any finite number without a unit.
std::optional<long double> parse_time(std::string_view text);

/// Reads a degree sign, "deg", "Radians", "turns" and the like.
std::optional<AngleUnit> parse_angle_unit(std::string_view text);

}  // namespace cordic::tb
