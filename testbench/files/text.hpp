// Small tools for UTF-8 text, and for showing a user's text safely in a one-line message.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "system/error.hpp"

namespace cordic::tb {

constexpr bool is_digit(int c) {
    return '0' <= c && c <= '9';
}

constexpr bool is_blank(int c) {
    return c == ' ' || c == '\t';
}

constexpr bool is_space(int c) {
    return is_blank(c) || c == '\n';
}

constexpr bool is_letter(int c) {
    return ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z');
}

constexpr bool starts_with(std::string_view text, std::string_view prefix) {
    return text.size() >= prefix.size() &&
           std::char_traits<char>::compare(text.data(), prefix.data(), prefix.size()) == 0;
}

/// Removes `prefix` from the front of `text`, if it is there.
constexpr bool consume(std::string_view& text, std::string_view prefix) {
    const bool found = starts_with(text, prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

constexpr bool includes(std::string_view characters, char character) {
    return characters.find(character) != std::string_view::npos;
}

/// True if `text` is not empty, and has none but these characters.
constexpr bool consists_of(std::string_view text, std::string_view characters) {
    return !text.empty() && text.find_first_not_of(characters) == std::string_view::npos;
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// Up to the first of these characters, or all if there is none.
constexpr std::string_view up_to(std::string_view text, std::string_view characters) {
    return text.substr(0, text.find_first_of(characters));
}

/// Past any of these characters at the front.
constexpr std::string_view past(std::string_view text, std::string_view characters) {
    return text.substr(std::min(text.find_first_not_of(characters), text.size()));
}

/// Without the spaces and tabs at either end.
constexpr std::string_view trim(std::string_view text) {
    return past(text.substr(0, text.find_last_not_of(" \t") + 1), " \t");
}

/// With these characters taken out.
inline std::string without(std::string_view text, std::string_view characters) {
    std::string rest{text};
    for (const char c : characters) {
        rest.erase(std::remove(rest.begin(), rest.end(), c), rest.end());
    }
    return rest;
}

/// With the ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// Reads digits, perhaps after a minus. Empty for any other text, or a number beyond the type.
template <typename Number = int>
std::optional<Number> whole_number(std::string_view text, int base = 10) {
    Number number = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number, base);
    return error == std::errc{} && stop == end ? std::optional{number} : std::nullopt;
}

/// Decodes the character at the front of `text`. Returns its length in bytes, or 0 if those bytes
/// are not UTF-8.
std::size_t decode_utf8(std::string_view text, char32_t& character);

/// With control characters and stray bytes escaped, and cut after `limit` characters.
std::string printable(std::string_view text, std::size_t limit = 40);

/// The printable text in single quotes.
inline std::string quote(std::string_view text) {
    return "'" + printable(text) + "'";
}

/// Throws InputError with the cause alone. Whoever knows the line and the cell adds those.
template <typename... More>
[[noreturn]] void refuse(const char* format, const More&... more) {
    throw InputError{fmt::format(fmt::runtime(format), more...)};
}

}  // namespace cordic::tb
