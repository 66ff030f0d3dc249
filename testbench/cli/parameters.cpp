#include "cli/parameters.hpp"

#include <fmt/core.h>

#include <charconv>

#include "files/number_text.hpp"
#include "system/error.hpp"

namespace cordic::tb {
namespace {

/// Leaves the range to Config::validate.
std::optional<int> read_integer(const Arguments& arguments, const std::string& flag,
                                const char* parameter) {
    const std::optional<std::string> text = arguments.text(flag);
    if (!text) {
        return std::nullopt;
    }
    int number = 0;
    const char* const end = text->data() + text->size();
    if (const auto read = std::from_chars(text->data(), end, number);
        read.ec != std::errc{} || read.ptr != end) {
        throw InputError{fmt::format("{}: '{}' is not a value for {}", flag, *text, parameter)};
    }
    return number;
}

OpSet read_ops(const std::string& text) {
    if (const auto mask = parse_count(text); mask && *mask >= 1 && *mask <= every_op) {
        return static_cast<OpSet>(*mask);
    }
    OpSet ops = 0;
    for (const std::string& name : split(text, ',')) {
        const std::optional<Op> op = parse_count(name) ? std::nullopt : parse_op(name);
        if (!op && name != "all") {
            throw InputError{fmt::format(
                "--ops: OPS must be all, names from {}, or a mask from 1 to {}, not '{}'",
                op_names(every_op), every_op, name)};
        }
        ops |= op ? op_set(*op) : every_op;
    }
    return ops;
}

AngleUnit read_unit(const std::string& text) {
    if (const auto unit = parse_angle_unit(text)) {
        return *unit;
    }
    throw InputError{
        fmt::format("--unit: ANGLE_UNIT must be degrees, turns or radians, not '{}'", text)};
}

}  // namespace

Config read_config(const Arguments& arguments) {
    Config config = rtl_config();
    // Each is checked as it is set, so that the error can name the flag.
    const auto set = [&](auto& member, const std::string& flag, const char* parameter) {
        if (const auto number = read_integer(arguments, flag, parameter)) {
            member = *number;
        }
        try {
            config.validate();
        } catch (const std::invalid_argument& error) {
            throw InputError{flag + ": " + error.what()};
        }
    };
    set(config.stages, "--stages", "STAGES");
    set(config.frac_bits, "--frac-bits", "FRAC_BITS");
    set(config.guard_bits, "--guard-bits", "GUARD_BITS");
    set(config.tag_bits, "--tag-bits", "TAG_BITS");
    if (const auto text = arguments.text("--ops")) {
        config.ops = read_ops(*text);
    }
    if (const auto text = arguments.text("--unit")) {
        config.angle_unit = read_unit(*text);
    }
    return config;
}

Op read_op(const std::string& text) {
    const std::optional<Op> op = parse_op(text);
    if (!op || !contains(every_op, *op)) {
        throw InputError{
            fmt::format("'{}' is not an operation; they are {}", text, op_names(every_op))};
    }
    return *op;
}

Engines read_engines(const Arguments& arguments, const Config& config,
                     const std::vector<std::string>& names) {
    const std::string& name = names[arguments.choice("--engine", names).value_or(0)];
    const Engines engines{name == "both" || name == "model", name == "both" || name == "rtl"};
    if (engines.rtl && config != rtl_config()) {
        throw InputError{fmt::format(
            "the RTL was built with other parameters ({}); use --engine model, or build it with: "
            "cmake -B build {} && cmake --build build",
            describe_parameters(rtl_config()), describe_parameters(config, "-DCORDIC_"))};
    }
    return engines;
}

std::string describe_parameters(const Config& config, const std::string& prefix) {
    // For CMake an empty GUARD_BITS means derived, and replaces a value in its cache.
    const bool derived = !prefix.empty() && !config.guard_bits;
    return fmt::format(
        "{0}STAGES={1} {0}FRAC_BITS={2} {0}GUARD_BITS={3} {0}OPS={4} {0}ANGLE_UNIT={5} "
        "{0}TAG_BITS={6}",
        prefix, config.stages, config.frac_bits, derived ? "" : std::to_string(config.guard()),
        config.ops == every_op ? "all" : op_names(config.ops), to_string(config.angle_unit),
        config.tag_bits);
}

}  // namespace cordic::tb
