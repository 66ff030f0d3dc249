// Fixed-point numbers as text, in both directions and without loss.
#pragma once

#include <cordic/config.hpp>

#include <string>
#include <string_view>

namespace cordic::tb {

/// The shortest decimal, with no exponent, that reads back to `code`: "0.5", "-30", "0.86603".
/// The code may lie outside the format's range.
std::string to_decimal(Code code, const Format& format);

/// Reads what a user typed for field 'x', 'y' or 'z': a decimal or, if `raw`, an integer code.
/// A decimal rounds to the nearest code, and an angle beyond the format is reduced by whole turns.
/// Throws InputError with the text and the cause; the caller adds where the text stood.
Code parse_field(std::string_view text, char letter, const Config& config, bool raw);

}  // namespace cordic::tb
