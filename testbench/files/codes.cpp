// Turns words into codes, and infers a radix only where one reading alone fits.
#include "files/codes.hpp"

#include "files/text.hpp"

namespace cordic::tb {
namespace {

struct Notation {
    std::string_view name;
    std::string_view digits;
    int digit_bits;  ///< 0 in decimal
};

/// In the order of `Radix`. Here `decimal` is a code that may be written signed or unsigned.
constexpr std::array<Notation, 6> notations{{
    {"decimal", "-0123456789", 0},
    {"hex", "_0123456789abcdefABCDEF", 4},
    {"binary", "_01", 1},
    {"signed", "-0123456789", 0},
    {"unsigned", "0123456789", 0},
    {"octal", "_01234567", 3},
}};

const Notation& notation(Radix radix) {
    return notations[static_cast<std::size_t>(radix)];
}

}  // namespace

void CodeReader::learn(std::string_view word) {
    const auto misfits = [&](Radix radix) { return !fits(word, radix); };
    if (!std::all_of(candidates_.begin(), candidates_.end(), misfits)) {
        candidates_.erase(std::remove_if(candidates_.begin(), candidates_.end(), misfits),
                          candidates_.end());
    }
}

Code CodeReader::read(std::string_view word) {
    const std::optional<Code> code = radix_ ? decode(word, *radix_) : infer(word);
    if (!code) {
        refuse("{} {}", quote(word), misspelling(word));
    }
    if (port_.is_signed ? !Format{port_.bits, 0}.holds(*code) : *code >> port_.bits != 0) {
        refuse("{} is {}, which does not fit the {} bits of {}", quote(word), *code, port_.bits,
               port_.name);
    }
    if (radix_ && !width_ && port_.is_signed) {
        const auto digits =
            std::count_if(word.begin(), word.end(), [](char c) { return c != '_'; });
        const int bits = static_cast<int>(digits) * notation(*radix_).digit_bits;
        written_bits_ = written_bits_.value_or(bits) == bits ? bits : 0;
        may_have_lost_sign_ = *written_bits_ >= 8 && bits < width() && *code >> (bits - 1) != 0;
    }
    return *code;
}

/// Empty if the word is not of this radix, or too wide.
std::optional<Code> CodeReader::decode(std::string_view word, Radix radix) const {
    const bool negative = notation(radix).digits.front() == '-' && consume(word, "-");
    const int digit_bits = notation(radix).digit_bits;
    const auto value =
        whole_number<std::uint64_t>(without(word, "_"), digit_bits == 0 ? 10 : 1 << digit_bits);
    const std::uint64_t sign = std::uint64_t{1} << (width() - 1);
    const std::uint64_t mask = sign + (sign - 1);
    const bool has_sign = radix == Radix::signed_decimal && port_.is_signed;
    if (!value || *value > (negative ? sign : has_sign ? sign - 1 : mask)) {
        return std::nullopt;
    }
    const std::uint64_t bits = (negative ? 0 - *value : *value) & mask;
    return static_cast<Code>(port_.is_signed ? (bits ^ sign) - sign : bits);
}

/// Tools write every bit of a binary word, and no zeros before a decimal.
bool CodeReader::fits(std::string_view word, Radix radix) const {
    const auto size = static_cast<int>(word.size());
    const bool spelled = radix == Radix::binary ? size == width()
                         : radix == Radix::hex  ? size <= (width() + 3) / 4
                                                : size == 1 || !starts_with(word, "0");
    return spelled && decode(word, radix);
}

Code CodeReader::infer(std::string_view word) {
    learn(word);
    const Radix first = candidates_.front();
    if (!fits(word, first)) {
        refuse("{} is not a {} code of {} bits; pass --radix hex, bin, signed or unsigned",
               quote(word), candidates_.size() == 1 ? notation(first).name : "known", width());
    }
    const std::optional<Code> code = decode(word, first);
    for (const Radix other : candidates_) {
        if (other != first && decode(word, other) != code && !prefers_decimal_) {
            refuse("{} could be {} or {}; pass --radix hex, bin, signed or unsigned", quote(word),
                   notation(first).name, notation(other).name);
        }
    }
    return *code;
}

/// What is wrong with a word that cannot be decoded.
std::string CodeReader::misspelling(std::string_view word) const {
    const Notation& wanted = notation(*radix_);
    std::string cause;
    if (past(word, "_").empty()) {
        cause = "has no digits";
    } else if (starts_with(lower_case(word), "0x") && consists_of(word.substr(2), hex_digits)) {
        cause = "has an x digit: words take no 0x prefix";
    } else if (has_unknown_bits(word)) {
        cause = "has an x or z digit, which stands for no code";
    } else if (!consists_of(word, wanted.digits) || word.find('-', 1) < word.size()) {
        cause = fmt::format("is not {} {} word", radix_ < Radix::unsigned_decimal ? "a" : "an",
                            wanted.name);
    } else {
        const bool may_be_binary = radix_ == Radix::hex && consists_of(word, "_01");
        cause = fmt::format("is wider than the {} bits of {}; {}", width(), port_.name,
                            may_be_binary ? "for binary digits, pass --radix bin"
                                          : "check --radix and --word-bits");
    }
    return cause;
}

StreamWords split_stream(std::string_view text, std::optional<Radix> radix) {
    std::string digits = without(text, "_");
    radix = radix.value_or(digits.size() > stream_bits / 4 ? Radix::binary : Radix::hex);
    const std::size_t each = radix == Radix::binary ? stream_word_bits : stream_word_bits / 4;
    StreamWords words;
    const std::size_t size = each * words.size();
    if ((radix != Radix::hex && radix != Radix::binary) || digits.empty() || digits.size() > size) {
        refuse("{} is not {} bits in hex or binary", quote(text), stream_bits);
    }
    digits.insert(0, size - digits.size(), has_unknown_bits(digits.substr(0, 1)) ? 'x' : '0');
    CodeReader reader{{"a word", stream_word_bits}, radix};
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string_view word = std::string_view{digits}.substr(size - (i + 1) * each, each);
        if (!has_unknown_bits(word)) {
            words[i] = reader.read(word);
        }
    }
    return words;
}

std::optional<Radix> parse_radix(std::string_view text) {
    const std::string lower = lower_case(trim(text.substr(text.find('-') + 1)));
    for (std::size_t i = 1; i < notations.size(); ++i) {
        if (starts_with(lower, notations[i].name.substr(0, 3))) {
            return static_cast<Radix>(i);
        }
    }
    return std::nullopt;
}

bool has_unknown_bits(std::string_view word) {
    const auto is_unknown = [](char c) { return c >= 'U' && includes("xXzZuU", c); };
    return std::any_of(word.begin(), word.end(), is_unknown) &&
           consists_of(word, "xXzZuU_0123456789abcdefABCDEF");
}

}  // namespace cordic::tb
