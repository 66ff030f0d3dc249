// Converts between decimal text and codes by integer arithmetic on the digits, so that a number
// rounds once. Only a change of angle unit and the reduction of radians use floating point.
#include "files/number_text.hpp"

#include <cordic/arguments.hpp>

#include <cmath>
#include <cstdlib>
#include <limits>

#include "files/text.hpp"

namespace cordic::tb {
namespace {

/// The most bits that leave room to multiply a fraction by ten.
constexpr int fraction_precision = 60;
/// Whole parts stop growing here, far beyond every format.
constexpr std::uint64_t whole_limit = 1'000'000'000'000'000;
/// Stands for an exponent that fits no int. It is far beyond the length of any text.
constexpr int exponent_limit = 1'000'000'000;

/// A number's sign, its magnitude and its unit.
struct Decimal {
    bool negative = false;
    std::uint64_t whole = 0;  ///< or `whole_limit`, if that is less
    std::uint64_t whole_modulo_360 = 0;
    std::uint64_t fraction = 0;  ///< truncated to `fraction_precision` bits
    bool is_integer = true;      ///< it is written as a code would be: whole, and without a unit
    std::optional<AngleUnit> unit;

    Code with_sign(std::uint64_t magnitude) const {
        return negative ? -static_cast<Code>(magnitude) : static_cast<Code>(magnitude);
    }
};

std::string_view take_digits(std::string_view& text) {
    const auto count = std::find_if_not(text.begin(), text.end(), is_digit) - text.begin();
    const std::string_view digits = text.substr(0, static_cast<std::size_t>(count));
    text.remove_prefix(digits.size());
    return digits;
}

/// Removes a sign. True for a hyphen, a minus sign or an en dash.
bool take_sign(std::string_view& text) {
    return !consume(text, "+") &&
           (consume(text, "-") || consume(text, "\u2212") || consume(text, "\u2013"));
}

std::optional<Decimal> scan(std::string_view text, char mark) {
    Decimal number;
    number.negative = take_sign(text);
    const std::string_view before = take_digits(text);
    const std::string_view after = consume(text, {&mark, 1}) ? take_digits(text) : "";
    const auto size = static_cast<std::int64_t>(before.size() + after.size());
    auto point = static_cast<std::int64_t>(before.size());  // how many digits the whole part has
    if (consume(text, "e") || consume(text, "E")) {
        const std::int64_t sign = take_sign(text) ? -1 : 1;
        const std::string_view digits = take_digits(text);
        if (digits.empty()) {
            return std::nullopt;
        }
        point += sign * whole_number(digits).value_or(exponent_limit);
    }
    number.unit = text.empty() || size == 0 ? std::nullopt : parse_angle_unit(trim(text));
    if (size == 0 || (!text.empty() && !number.unit)) {
        return std::nullopt;
    }

    const auto digit = [&](std::int64_t index) {
        const auto i = static_cast<std::size_t>(index);
        const bool is_written = 0 <= index && index < size;
        const char c = !is_written ? '0' : i < before.size() ? before[i] : after[i - before.size()];
        return static_cast<std::uint64_t>(c - '0');
    };
    // Further zeros change nothing: from 1000 on, every power of ten is 280 modulo 360.
    for (std::int64_t i = 0; i < std::min(point, size + 16); ++i) {
        number.whole = std::min(number.whole * 10 + digit(i), whole_limit);
        number.whole_modulo_360 = (number.whole_modulo_360 * 10 + digit(i)) % 360;
    }
    number.is_integer = !number.unit;
    for (std::int64_t i = size - 1; i >= std::max<std::int64_t>(point, -20); --i) {
        number.fraction = ((digit(i) << fraction_precision) + number.fraction) / 10;
        number.is_integer = number.is_integer && digit(i) == 0;
    }
    return number;
}

/// Ties go away from zero.
Code nearest_code(const Decimal& number, const Format& format) {
    constexpr std::uint64_t beyond_every_format = 1 << 20;
    const int bits = format.fraction_bits;
    const std::uint64_t halves = number.fraction >> (fraction_precision - bits - 1);
    return number.with_sign((std::min(number.whole, beyond_every_format) << bits) +
                            (halves + 1) / 2);
}

/// The same for an angle written in `unit`; if `within_turn`, less its whole turns.
Code nearest_angle(Decimal number, AngleUnit unit, const Config& config, bool within_turn) {
    const Format format = config.angle_format();
    if (within_turn && unit != AngleUnit::radians) {
        number.whole = unit == AngleUnit::degrees ? number.whole_modulo_360 : 0;
        within_turn = false;  // that was exact
    }
    if (unit == config.angle_unit && !within_turn) {
        return nearest_code(number, format);
    }
    long double angle = static_cast<long double>(number.whole) +
                        std::ldexp(static_cast<long double>(number.fraction), -fraction_precision);
    angle = within_turn ? std::fmod(angle, full_turn(unit)) : std::min(angle, 1e4L);
    angle = angle * full_turn(config.angle_unit) / full_turn(unit);
    const auto magnitude = std::llround(std::ldexp(angle, format.fraction_bits));
    return number.with_sign(static_cast<std::uint64_t>(magnitude));
}

/// What is wrong with a text that is not spelled as a number.
std::string_view misspelling(std::string_view text, char mark) {
    if (is_number(text, mark == '.' ? ',' : '.')) {
        return mark == '.' ? "is not a number: the decimal mark here is a point"
                           : "is not a number: the decimal mark here is a comma";
    }
    take_sign(text);
    const std::string word = lower_case(text);
    const bool is_grouped = consists_of(word, "0123456789.,' ") && is_digit(word.front()) &&
                            word.size() > 4 && word.find_first_of(".,' ") <= 3;
    const std::string bare = without(word, "() ");
    const bool is_complex = consists_of(bare, "0123456789.,e+-*ijm") &&
                            bare.find_first_of("ij") != std::string::npos &&
                            bare.find_first_of("0123456789") != std::string::npos;
    return is_complex      ? "is a complex number; put its two parts in two columns, x and y"
           : word == "nan" ? "is not a number: NaN has no fixed-point code"
           : is_one_of(word, {"inf", "infinity"})
               ? "is not a finite number: infinity has no fixed-point code"
           : parse_angle_unit(word)
               ? "is not a number: a unit belongs in its column's name, as in 'angle (rad)'"
           : is_grouped ? "is not a number; if thousands are grouped, save it without grouping"
                        : "is not a number";
}

}  // namespace

void append_decimal(std::string& out, Code code, const Format& format) {
    const auto bits = static_cast<std::uint64_t>(code);
    const std::uint64_t magnitude = code < 0 ? 0 - bits : bits;
    if (code < 0) {
        out += '-';
    }
    const fmt::format_int whole{magnitude >> format.fraction_bits};
    out.append(whole.data(), whole.size());

    // In half codes: digits follow until the text is within `margin`, half a code, of the value.
    const int shift = format.fraction_bits + 1;
    const std::uint64_t one = std::uint64_t{1} << shift;
    std::uint64_t rest = (magnitude * 2) & (one - 1);
    if (rest == 0) {
        return;
    }
    out += '.';
    std::uint64_t margin = 1;
    do {
        out += static_cast<char>('0' + ((rest * 10) >> shift));
        rest = (rest * 10) & (one - 1);
        margin *= 10;
    } while (rest >= margin && one - rest >= margin);
    if (2 * rest >= one) {
        ++out.back();  // never a 9: the digit before would have ended the loop
    }
}

std::string to_decimal(Code code, const Format& format) {
    std::string text;
    append_decimal(text, code, format);
    return text;
}

Code parse_field(std::string_view text, char letter, const Config& config,
                 const NumberStyle& style) {
    text = trim(text);
    const std::optional<Decimal> number = scan(text, style.mark);
    if (!number) {
        refuse("{} {}", quote(text), misspelling(text, style.mark));
    }
    if (style.raw && !number->is_integer) {
        refuse("{} {}, but --raw numbers are integer codes", quote(text),
               number->unit ? "has a unit" : "is not a whole number");
    }
    if (number->unit && !is_angle(letter)) {
        refuse("{} is an angle, where a value belongs", quote(text));
    }

    const Format format = config.format(letter);
    const Code as_code = number->with_sign(number->whole);
    const AngleUnit unit = number->unit.value_or(style.unit.value_or(config.angle_unit));
    const Code code = style.raw          ? as_code
                      : is_angle(letter) ? nearest_angle(*number, unit, config, false)
                                         : nearest_code(*number, format);
    if (is_angle(letter) && !style.raw && style.reduce && !format.holds(code)) {
        // Ten spare bits keep the error of the reduction below a thousandth of a code.
        const int bits = std::numeric_limits<long double>::digits - format.fraction_bits - 10;
        if (unit == AngleUnit::radians && number->whole >> std::min(bits, 40) != 0) {
            refuse("{} is too many radians to reduce to one turn accurately", quote(text));
        }
        return format.wrap(nearest_angle(*number, unit, config, true));
    }
    if (const Code highest = highest_argument(config, letter);
        code < format.min() || code > highest) {
        const Format shown = style.raw ? Format{format.bits, 0} : format;
        const bool may_be_code = !style.raw && number->is_integer && format.holds(as_code);
        refuse("{} is beyond {} ... {}{}", printable(text), to_decimal(format.min(), shown),
               to_decimal(highest, shown), may_be_code ? "; if it is a code, pass --raw" : "");
    }
    return format.wrap(code);
}

bool stops_short_of_one(std::string_view text, char letter, const Config& config, char mark) {
    const Format format = config.value_format();
    if (is_angle(letter) || format.holds(format.one())) {
        return false;
    }
    const std::optional<Decimal> number = scan(text, mark);
    return number && !number->unit && nearest_code(*number, format) == format.one();
}

std::optional<Code> whole_magnitude(std::string_view text) {
    const std::optional<Decimal> number = scan(text, includes(text, ',') ? ',' : '.');
    return number && number->is_integer ? std::optional<Code>{number->whole} : std::nullopt;
}

bool is_number(std::string_view text, char mark) {
    return scan(text, mark).has_value();
}

std::optional<long double> parse_time(std::string_view text) {
    if (const auto whole = whole_number<std::uint64_t>(text)) {
        return static_cast<long double>(*whole);
    }
    std::string plain{text};
    std::replace(plain.begin(), plain.end(), ',', '.');
    char* end = nullptr;
    const long double time = std::strtold(plain.c_str(), &end);
    return is_number(plain, '.') && *end == 0 && std::isfinite(time) ? std::optional{time}
                                                                     : std::nullopt;
}

std::optional<AngleUnit> parse_angle_unit(std::string_view text) {
    const bool plural = !text.empty() && includes("sS", text.back());
    const std::string word = lower_case(text.substr(0, text.size() - (plural ? 1 : 0)));
    // Some keyboards offer the ordinal indicator in place of the degree sign.
    return is_one_of(word, {"\u00b0", "\u00ba", "deg", "degree"})
               ? std::optional{AngleUnit::degrees}
           : is_one_of(word, {"rad", "radian"})             ? std::optional{AngleUnit::radians}
           : is_one_of(word, {"turn", "rev", "revolution"}) ? std::optional{AngleUnit::turns}
                                                            : std::nullopt;
}

}  // namespace cordic::tb
