// Chooses how to read a column, and guards against a wrong decimal mark or radix.
#include "files/fields.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/text.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

constexpr std::string_view decimal_digits = hex_digits.substr(0, 10);
/// A whole angle of more turns than this is more likely a code.
constexpr int many_turns = 16;

/// The mark of a number that has one, else 0.
char mark_in(std::string_view text) {
    const std::size_t at = text.find_first_of(".,");
    return at != std::string_view::npos && is_number(text, text[at]) ? text[at] : '\0';
}

AngleUnit angle_unit_of(const ColumnName& name, const Config& config, bool has_codes) {
    const std::optional<AngleUnit> unit = parse_angle_unit(name.unit);
    const auto refusal = [&](const std::string& cause) {
        return InputError{fmt::format("the unit {} {}", quote(name.unit), cause)};
    };
    if (!is_angle(letter_of(name.role))) {
        throw refusal("cannot be applied to this column; remove it to read the cells as they are");
    }
    if (!unit) {
        throw refusal("is not deg, rad or turns");
    }
    if (has_codes && unit != config.angle_unit) {
        throw refusal(fmt::format("does not fit {} or {}, whose codes are in {}", flag::raw,
                                  flag::radix, to_string(config.angle_unit)));
    }
    return *unit;
}

/// The radix of a word that would pass for a decimal: binary digits, or "001e00". Else nothing.
std::string_view disguised_radix(std::string_view text, int bits) {
    const auto size = static_cast<int>(text.size());
    if ((size >= 16 || size == bits) && consists_of(text, "01")) {
        const auto ones = std::count(text.begin(), text.end(), '1');
        return ones > 2 || (ones > 0 && (text.front() == '0' || size == bits)) ? "bin" : "";
    }
    const bool padded = size >= 4 && (text.front() == '0' || size == (bits + 3) / 4);
    return padded && consists_of(text, hex_digits) && !consists_of(text, decimal_digits) ? "hex"
                                                                                         : "";
}

}  // namespace

Column::Column(const ColumnName& name, const ReadOptions& options, std::optional<Radix> stated)
    : letter{letter_of(name.role)}, style{options.raw || names_codes(name.unit)} {
    style.reduce = name.role == input_role(letter);
    const bool is_tag = name.role == Role::in_tag || name.role == Role::out_tag;
    const Port port{name.name,
                    letter != 0 ? options.config.format(letter).bits
                    : is_tag    ? 32
                                : op_bits,
                    letter != 0};
    const auto width = name.width || letter == 0 ? name.width : options.word_bits;
    radix = stated || options.radix == Radix::decimal ? stated : options.radix;
    if (is_tag && !radix && !width) {
        radix = Radix::decimal;
    }
    if ((radix || width) && !is_stream(name.role)) {
        codes.emplace(port, radix, width, style.raw);
    }
    if (!name.unit.empty() && !names_codes(name.unit)) {
        style.unit = angle_unit_of(name, options.config, options.raw || codes);
    }
}

FieldReader::FieldReader(const TextStream& text, const ReadOptions& options, char separator,
                         bool commas_may_separate)
    : text_{text},
      config_{options.config},
      word_bits_{options.word_bits},
      plain_{Column{{"x", Role::x_in}, options}, Column{{"y", Role::y_in}, options},
             Column{{"z", Role::z_in}, options}},
      thousands_{separator == ';' ? '.' : ','},
      commas_may_separate_{commas_may_separate} {
    if (options.mark) {
        mark_ = *options.mark == DecimalMark::point ? '.' : ',';
    }
}

void FieldReader::learn(const Cell& cell) {
    if (mark_ == 0 && !could_be_two_cells(cell) && !could_be_thousands(cell.text)) {
        mark_ = mark_in(cell.text);
    }
}

Code FieldReader::read(const Cell& cell, Column& column, std::uint64_t line) {
    if (!column.codes) {
        const Format values = config_.value_format();
        settle_mark(
            cell, column.style.raw || is_angle(column.letter) || values.holds(1000 * values.one()));
        column.style.mark = mark_ == 0 ? '.' : mark_;
        return read_number(cell.text, column, line);
    }
    const Code code = column.codes->read(cell.text);
    if (!has_doubted_ && column.letter != 0) {
        doubt_width(cell, column, line);
    }
    return code;
}

/// A word that is narrower than its port fills the low bits, where an angle is tiny.
void FieldReader::doubt_width(const Cell& cell, const Column& column, std::uint64_t line) {
    const Format format = config_.format(column.letter);
    if (column.codes->may_have_lost_sign()) {
        text_.note_once(has_doubted_, line,
                        "{} is shorter than its port, and so reads as positive; pass the "
                        "width of signed words with {}, or the core's with {}",
                        quote(cell.text), flag::word_bits,
                        is_angle(column.letter) ? flag::angle_bits : flag::int_bits);
    } else if (is_angle(column.letter) && word_bits_.value_or(format.bits) < format.bits) {
        text_.note_once(has_doubted_, line,
                        "words of {} bits reach only {} {} on an angle port of {}; if they "
                        "span the whole range, pass {} {}",
                        *word_bits_, to_decimal(power_of_two(*word_bits_ - 1), format),
                        to_string(config_.angle_unit), format.bits, flag::angle_bits, *word_bits_);
    }
}

void FieldReader::check_operation(Op op, std::uint64_t line) {
    if (contains(known_ops & ~config_.ops, op)) {
        text_.note_once(
            has_noted_operation_, line,
            "the core lacks {}, and flags it as invalid; {} chooses the core's operations",
            to_string(op), flag::ops);
    }
}

Code FieldReader::read_number(const std::string& text, const Column& column, std::uint64_t line) {
    const Format format = config_.format(column.letter);
    if (const std::string_view radix = disguised_radix(text, format.bits); !radix.empty()) {
        throw InputError{fmt::format("{} looks like a word, not a decimal; pass {} {}", quote(text),
                                     flag::radix, radix)};
    }
    if (!column.style.raw && stops_short_of_one(text, column.letter, config_, column.style.mark)) {
        text_.note_once(has_noted_one_, line,
                        "the format ends just below 1, so {} is read as {}, like any such below",
                        quote(text), to_decimal(format.max(), format));
        return format.max();
    }
    Code code = 0;
    try {
        code = parse_field(text, column.letter, config_, column.style);
    } catch (const InputError& error) {
        const auto exceeds = [&](Code limit) {
            return is_integer_above(text, '.', static_cast<long double>(limit));
        };
        const bool is_unsigned = consists_of(text, decimal_digits) && exceeds(format.max()) &&
                                 !exceeds(2 * format.max() + 1);
        const bool is_hex =
            text.size() >= 4 && consists_of(text, hex_digits) && !consists_of(text, decimal_digits);
        throw InputError{fmt::format(
            "{}{}", error.what(),
            is_unsigned ? fmt::format("; for unsigned codes, pass {} unsigned", flag::radix)
            : is_hex    ? fmt::format("; for hex words, pass {} hex", flag::radix)
                        : "")};
    }
    if (has_doubted_ || column.style.unit || (!column.style.raw && consists_of(text, "0"))) {
        return code;
    }
    const int padded_size = std::clamp((format.bits + 3) / 4, 4, 6);
    if (static_cast<int>(text.size()) >= padded_size && text.front() == '0' &&
        consists_of(text, decimal_digits)) {
        text_.note_once(has_doubted_, line,
                        "read {} as a decimal; for words, pass {} hex or {} bin", quote(text),
                        flag::radix, flag::radix);
    } else if (!column.style.raw && is_angle(column.letter) &&
               is_integer_above(text, column.style.mark,
                                many_turns * full_turn(config_.angle_unit))) {
        text_.note_once(has_doubted_, line,
                        "the whole angle {} was reduced by many turns, like any such "
                        "below; if the numbers are codes, pass {}, or {} hex",
                        quote(text), flag::raw, flag::radix);
    }
    return code;
}

/// `may_be_large` says that the cell's column allows numbers from 1000 up.
void FieldReader::settle_mark(const Cell& cell, bool may_be_large) {
    if (mark_ != 0 || mark_in(cell.text) == 0) {
        return;
    }
    if (could_be_two_cells(cell)) {
        throw InputError{
            fmt::format("the comma in {} could be a decimal mark or a separator; add a header that "
                        "names the columns, or pass {} comma or {} point",
                        quote(cell.text), flag::decimal, flag::decimal)};
    }
    if (may_be_large && could_be_thousands(cell.text)) {
        throw InputError{
            fmt::format("the {} in {} could be a decimal mark or group thousands; pass {} {}, or "
                        "save the numbers without grouping",
                        thousands_ == '.' ? "point" : "comma", quote(cell.text), flag::decimal,
                        thousands_ == '.' ? "point" : "comma")};
    }
    mark_ = mark_in(cell.text);
}

bool FieldReader::could_be_two_cells(const Cell& cell) const {
    return commas_may_separate_ && !cell.quoted && mark_in(cell.text) == ',';
}

/// True for "1,234" or, where semicolons suggest decimal commas, for "1.234".
bool FieldReader::could_be_thousands(std::string_view text) const {
    const std::size_t first = text.find_first_of("0123456789.,");
    const std::size_t mark = text.find(thousands_);
    return mark != std::string_view::npos && first < mark && mark - first <= 3 &&
           text[first] != '0' && text.size() == mark + 4 &&
           consists_of(text.substr(mark + 1), decimal_digits);
}

}  // namespace cordic::tb
