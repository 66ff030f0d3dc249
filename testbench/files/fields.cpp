// Chooses how to read a column, and guards against a wrong decimal mark or radix.
#include "files/fields.hpp"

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

/// True for "1,234", if `thousands` is a comma.
bool could_be_grouped(std::string_view text, char thousands) {
    const std::size_t first = text.find_first_of("0123456789.,");
    const std::size_t mark = text.find(thousands);
    return mark != std::string_view::npos && first < mark && mark - first <= 3 &&
           text[first] != '0' && text.size() == mark + 4 &&
           consists_of(text.substr(mark + 1), decimal_digits);
}

bool looks_hex(std::string_view text) {
    return text.size() >= 4 && consists_of(text, hex_digits) && !consists_of(text, decimal_digits);
}

/// The radix of a word that would pass for a decimal: binary digits, or "001e00". Else nothing.
std::string_view disguised_radix(std::string_view text, int bits) {
    const auto size = static_cast<int>(text.size());
    if ((size >= 16 || size == bits) && consists_of(text, "01")) {
        const auto ones = std::count(text.begin(), text.end(), '1');
        return ones > 2 || (ones > 0 && (text.front() == '0' || size == bits)) ? "bin" : "";
    }
    return (starts_with(text, "0") || size == (bits + 3) / 4) && looks_hex(text) ? "hex" : "";
}

/// If the cell is no decimal but may be a word, the error says which.
Code parse_decimal(std::string_view cell, const Column& column, const Config& config) try {
    return parse_field(cell, column.letter, config, column.style);
} catch (const InputError& error) {
    const Code highest = config.format(column.letter).max();
    const Code word = whole_number<Code>(cell).value_or(0);
    if (highest < word && word <= 2 * highest + 1) {
        refuse("{}; for unsigned codes, pass --radix unsigned", error.what());
    }
    if (looks_hex(cell)) {
        refuse("{}; for hex words, pass --radix hex", error.what());
    }
    throw;
}

}  // namespace

Column::Column(const ColumnName& known, const ReadOptions& options, std::optional<Radix> stated)
    : ColumnName{known}, style{options.raw || names_codes(unit)} {
    if (is_stream(role) && (low_bit != 0 || width.value_or(stream_bits) != stream_bits)) {
        refuse("cordic_axis has {} bits here", stream_bits);
    }
    if (!is_stream(role) && (low_bit != 0 || width > 64)) {
        refuse("a range must reach down to bit 0, and hold 64 at most");
    }
    style.reduce = role == input_role(letter);
    const bool is_tag = role == Role::in_tag || role == Role::out_tag;
    const int bits = letter != 0 ? options.config.format(letter).bits : is_tag ? 32 : op_bits;
    const std::optional<int> word_bits = width || letter == 0 ? width : options.word_bits;
    radix = stated || options.radix == Radix::decimal ? stated : options.radix;
    if (is_tag && !radix && !word_bits) {
        radix = Radix::decimal;
    }
    if ((radix || word_bits) && !is_stream(role)) {
        codes.emplace(Port{name, bits, letter != 0}, radix, word_bits, style.raw);
    }
    if (unit.empty() || names_codes(unit)) {
        return;
    }
    style.unit = parse_angle_unit(unit);
    if (!is_angle(letter)) {
        refuse(
            "the unit {} cannot be applied to this column; remove it to read the cells as they are",
            quote(unit));
    } else if (!style.unit) {
        refuse("the unit {} is not deg, rad or turns", quote(unit));
    } else if (has_codes() && style.unit != options.config.angle_unit) {
        refuse("the unit {} does not fit --raw or --radix, whose codes are in {}", quote(unit),
               to_string(options.config.angle_unit));
    }
}

void FieldReader::learn(std::string_view cell) {
    if (mark_ == 0 && !could_be_grouped(cell, thousands_)) {
        mark_ = mark_in(cell);
    }
}

Code FieldReader::read(std::string_view cell, Column& column, std::uint64_t line) {
    if (column.codes) {
        const Code code = column.codes->read(cell);
        if (!has_doubted_ && column.letter != 0) {
            doubt_word(cell, column, line);
        }
        return code;
    }
    if (mark_ == 0 && mark_in(cell) != 0) {
        const Format values = config_.value_format();
        const bool may_be_large =
            column.style.raw || is_angle(column.letter) || values.holds(1000 * values.one());
        if (may_be_large && could_be_grouped(cell, thousands_)) {
            refuse(
                "the {0} in {1} could be a decimal mark or group thousands; pass --decimal {0}, or "
                "save the numbers without grouping",
                thousands_ == '.' ? "point" : "comma", quote(cell));
        }
        mark_ = mark_in(cell);
    }
    column.style.mark = mark_ == 0 ? '.' : mark_;
    const Format format = config_.format(column.letter);
    if (const std::string_view radix = disguised_radix(cell, format.bits); !radix.empty()) {
        refuse("{} looks like a word, not a decimal; pass --radix {}", quote(cell), radix);
    }
    if (!column.style.raw && stops_short_of_one(cell, column.letter, config_, column.style.mark)) {
        text_.note_once(has_noted_one_, line,
                        "the format ends just below 1, so {} is read as {}, like any such below",
                        quote(cell), to_decimal(format.max(), format));
        return format.max();
    }
    const Code code = parse_decimal(cell, column, config_);
    if (!has_doubted_ && !column.style.unit && (column.style.raw || !consists_of(cell, "0"))) {
        doubt_decimal(cell, column, line);
    }
    return code;
}

void FieldReader::check_operation(Op op, std::uint64_t line) {
    if (contains(known_ops & ~config_.ops, op)) {
        text_.note_once(
            has_noted_operation_, line,
            "the core lacks {}, and flags it as invalid; --ops chooses the core's operations",
            to_string(op));
    }
}

/// A word that is narrower than its port fills the low bits, where an angle is tiny.
void FieldReader::doubt_word(std::string_view cell, const Column& column, std::uint64_t line) {
    const Format format = config_.format(column.letter);
    const int bits = options_.word_bits.value_or(format.bits);
    if (column.codes->may_have_lost_sign()) {
        text_.note_once(has_doubted_, line,
                        "{} is shorter than its port, and so reads as positive; pass the width of "
                        "signed words with --word-bits, or the core's with {}",
                        quote(cell), width_flag(column.letter));
    } else if (is_angle(column.letter) && bits < format.bits) {
        text_.note_once(has_doubted_, line,
                        "words of {} bits reach only {} {} on an angle port of {}; if they span "
                        "the whole range, pass --angle-bits {}",
                        bits, to_decimal(power_of_two(bits - 1), format),
                        to_string(config_.angle_unit), format.bits, bits);
    }
}

void FieldReader::doubt_decimal(std::string_view cell, const Column& column, std::uint64_t line) {
    const int padded_size = std::clamp((config_.format(column.letter).bits + 3) / 4, 4, 6);
    if (static_cast<int>(cell.size()) >= padded_size && cell.front() == '0' &&
        consists_of(cell, decimal_digits)) {
        text_.note_once(has_doubted_, line,
                        "read {} as a decimal; for words, pass --radix hex or --radix bin",
                        quote(cell));
    } else if (!column.style.raw && is_angle(column.letter) &&
               whole_magnitude(cell) > many_turns * full_turn(config_.angle_unit)) {
        text_.note_once(has_doubted_, line,
                        "the whole angle {} was reduced by many turns, like any such below; if the "
                        "numbers are codes, pass --raw, or --radix hex",
                        quote(cell));
    }
}

}  // namespace cordic::tb
