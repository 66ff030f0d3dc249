// The table of the core's parameters. Whatever reads, writes, checks or tries them goes by it.
#pragma once

#include <cordic/config.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace cordic {

/// The most in which two cores can differ if only this parameter does.
enum class Effect : std::uint8_t {
    formats,  ///< the widths of the numbers, and so the results
    results,
    clocks,  ///< when a result comes
    bus,     ///< only the bus wrappers have it
    nothing  ///< neither a result nor its clock
};

/// A value is the number that the Verilog takes. The default is that of the member in `Config`.
struct ParameterRow {
    std::string_view name;  ///< in Verilog, CMake and the scripts
    const char* flag;       ///< the command's option
    std::variant<int Config::*, std::optional<int> Config::*, bool Config::*, OpSet Config::*,
                 AngleUnit Config::*, Fabric Config::*>
        member;
    int low, high;
    Effect effect;
    int release;  ///< the first that had it, from 1: files stored before that lack it
    std::string_view help;
    std::vector<std::string_view> words = {};  ///< other names for the values 0, 1 and so on
    int (*derived)(const Config&) = nullptr;   ///< for a member that may be empty

    /// The name in lower case: the JSON key and the Python keyword.
    std::string key() const;
    bool is_switch() const { return std::holds_alternative<bool Config::*>(member); }
    bool is_op_set() const { return std::holds_alternative<OpSet Config::*>(member); }
    bool changes_results() const { return effect <= Effect::results; }

    /// The value, given or derived.
    int get(const Config& config) const;
    /// Throws std::invalid_argument if the value is out of range.
    void set(Config& config, int value) const;
    /// What the value would be in this core, had it not been given.
    int usual(Config config) const;

    /// "16", "turns" or "sincos,polar".
    std::string text(int value) const;
    /// Reads such a text, or the plain number.
    std::optional<int> parse(std::string_view text) const;
};

/// In the Verilog's order.
const std::vector<ParameterRow>& parameter_table();

/// Throws std::invalid_argument if there is none of that name.
const ParameterRow& parameter_named(std::string_view name);

/// Reads words such as "STAGES=20 ANGLE_UNIT=turns"; the other parameters keep their defaults.
/// Throws std::invalid_argument unless they describe a core.
Config parse_parameters(const std::string& text);

/// The first release's parameters, and each later one that is not as usual, as such words.
std::string describe_parameters(const Config& config);

/// "all", "walther" or "sincos,polar".
std::string describe_ops(OpSet ops);

}  // namespace cordic
