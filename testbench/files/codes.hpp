// Reads codes as simulators and logic analysers write them: words of a radix and a width.
#pragma once

#include <array>

#include "files/vector_reader.hpp"

namespace cordic::tb {

inline constexpr std::string_view hex_digits = "0123456789abcdefABCDEF";

/// Where a code goes.
struct Port {
    std::string_view name;
    int bits = 0;
    bool is_signed = true;
};

/// Reads the words of one column.
class CodeReader {
public:
    /// A word has `width` bits, or else the port's. Without a `radix`, the words must show theirs;
    /// `prefers_decimal` decides where they do not.
    CodeReader(Port port, std::optional<Radix> radix, std::optional<int> width = {},
               bool prefers_decimal = false)
        : port_{port}, radix_{radix}, width_{width}, prefers_decimal_{prefers_decimal} {}

    /// Rules out each radix that `word` does not fit, unless it fits none.
    void learn(std::string_view word);

    /// Throws InputError with the word and the cause.
    Code read(std::string_view word);

    /// True if all words so far were equally short, and this one would be negative in that length.
    bool may_have_lost_sign() const { return may_have_lost_sign_; }

private:
    std::optional<Code> decode(std::string_view word, Radix radix) const;
    bool fits(std::string_view word, Radix radix) const;
    Code infer(std::string_view word);
    std::string misspelling(std::string_view word) const;
    int width() const { return width_.value_or(port_.bits); }

    Port port_;
    std::optional<Radix> radix_;
    std::optional<int> width_;
    bool prefers_decimal_;
    std::vector<Radix> candidates_{Radix::decimal, Radix::hex, Radix::binary};
    std::optional<int> written_bits_;  ///< of every word so far, or 0 if they differ
    bool may_have_lost_sign_ = false;
};

/// The data of a stream of cordic_axis.
inline constexpr int stream_word_bits = 32;
inline constexpr int stream_bits = 4 * stream_word_bits;

/// x, y, z, and the operation or the flags, sign-extended. A word with unknown bits is empty.
using StreamWords = std::array<std::optional<Code>, 4>;

/// Without a radix, the text's length tells binary from hex. Throws InputError with the cause.
StreamWords split_stream(std::string_view text, std::optional<Radix> radix);

/// Reads a radix as tools name it: "Radix - HEX", "binary", "signed decimal".
std::optional<Radix> parse_radix(std::string_view text);

/// True for a word with x, z or u digits.
bool has_unknown_bits(std::string_view word);

}  // namespace cordic::tb
