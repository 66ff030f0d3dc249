// The command line, split into a command, its options by flag, and its operands.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cordic::tb {

/// The readers return nothing for an absent option, and throw InputError for a bad value.
struct Arguments {
    std::string program;
    std::string command;
    std::vector<std::string> operands;
    std::map<std::string, std::string> options;  ///< by long flag; a switch has an empty value

    bool has(const std::string& flag) const { return options.count(flag) != 0; }
    std::optional<std::string> text(const std::string& flag) const;
    /// A whole number, which may be written like 1e8.
    std::optional<std::uint64_t> count(const std::string& flag, std::uint64_t low,
                                       std::uint64_t high) const;
    /// A probability below 1.
    std::optional<double> chance(const std::string& flag) const;
    /// The place of the value among `names`.
    std::optional<std::size_t> choice(const std::string& flag,
                                      const std::vector<std::string>& names) const;

    /// A shell command line for the operands and for those of `flags` that were given.
    std::string quoted(const std::vector<std::string>& flags) const;
};

/// Reads a finite decimal number that fills `text`.
std::optional<long double> parse_real(const std::string& text);

std::optional<std::uint64_t> parse_count(const std::string& text);

std::vector<std::string> split(const std::string& text, char separator);

/// The word as a shell must see it to leave it whole.
std::string shell_quoted(const std::string& word);

}  // namespace cordic::tb
