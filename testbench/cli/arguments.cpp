#include "cli/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "system/error.hpp"

namespace cordic::tb {

std::optional<long double> parse_real(const std::string& text) {
    char* end = nullptr;
    const long double number = std::strtold(text.c_str(), &end);
    const bool plain =
        !text.empty() && text.find_first_not_of("0123456789+-.eE") == std::string::npos;
    return plain && *end == '\0' && std::isfinite(number) ? std::optional{number} : std::nullopt;
}

std::optional<std::uint64_t> parse_count(const std::string& text) {
    std::uint64_t number = 0;
    const char* const end = text.data() + text.size();
    if (const auto read = std::from_chars(text.data(), end, number);
        read.ec == std::errc{} && read.ptr == end) {
        return number;
    }
    const std::optional<long double> real = parse_real(text);
    if (real && *real >= 0 && *real < 0x1p53L && *real == std::floor(*real)) {
        return static_cast<std::uint64_t>(*real);
    }
    return std::nullopt;
}

std::vector<std::string> split(const std::string& text, char separator) {
    std::vector<std::string> parts{""};
    for (const char letter : text) {
        if (letter == separator) {
            parts.emplace_back();
        } else {
            parts.back() += letter;
        }
    }
    return parts;
}

std::string shell_quoted(const std::string& word) {
    const auto safe = [](unsigned char letter) {
        return std::isalnum(letter) != 0 ||
               std::string_view{"+,-./:=@_"}.find(static_cast<char>(letter)) !=
                   std::string_view::npos;
    };
    if (!word.empty() && std::all_of(word.begin(), word.end(), safe)) {
        return word;
    }
    return fmt::format("'{}'", fmt::join(split(word, '\''), "'\\''"));
}

std::optional<std::string> Arguments::text(const std::string& flag) const {
    const auto found = options.find(flag);
    return found != options.end() ? std::optional{found->second} : std::nullopt;
}

std::optional<std::uint64_t> Arguments::count(const std::string& flag, std::uint64_t low,
                                              std::uint64_t high) const {
    if (!has(flag)) {
        return std::nullopt;
    }
    const std::optional<std::uint64_t> number = parse_count(options.at(flag));
    if (!number || *number < low || *number > high) {
        throw InputError{fmt::format("{} must be a whole number from {} to {}, not '{}'", flag, low,
                                     high, options.at(flag))};
    }
    return number;
}

std::optional<double> Arguments::chance(const std::string& flag) const {
    if (!has(flag)) {
        return std::nullopt;
    }
    const auto number = static_cast<double>(parse_real(options.at(flag)).value_or(-1));
    if (number < 0 || number >= 1) {
        throw InputError{fmt::format("{} must be a chance of at least 0 and below 1, not '{}'",
                                     flag, options.at(flag))};
    }
    return number;
}

std::optional<std::size_t> Arguments::choice(const std::string& flag,
                                             const std::vector<std::string>& names) const {
    if (!has(flag)) {
        return std::nullopt;
    }
    const auto found = std::find(names.begin(), names.end(), options.at(flag));
    if (found == names.end()) {
        throw InputError{fmt::format("{} must be one of {}, not '{}'", flag, fmt::join(names, ", "),
                                     options.at(flag))};
    }
    return static_cast<std::size_t>(found - names.begin());
}

std::string Arguments::quoted(const std::vector<std::string>& flags) const {
    std::vector<std::string> words;
    words.reserve(operands.size() + flags.size());
    for (const std::string& operand : operands) {
        words.push_back(
            shell_quoted(operand.size() > 1 && operand[0] == '-' ? "./" + operand : operand));
    }
    for (const std::string& flag : flags) {
        if (const auto value = text(flag)) {
            words.push_back(value->empty() ? flag : flag + ' ' + shell_quoted(*value));
        }
    }
    return fmt::format("{}", fmt::join(words, " "));
}

}  // namespace cordic::tb
