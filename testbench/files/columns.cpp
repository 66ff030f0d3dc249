// Column names and their units.
#include "files/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

#include "files/text.hpp"
#include "system/error.hpp"

namespace cordic::tb {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

bool names_codes(std::string_view unit) {
    return is_one_of(unit, {"raw", "code", "codes", "lsb"});
}

/// The unit in what follows a column's name; nothing if that makes it another name, like "x_ref".
std::optional<std::string_view> unit_in(std::string_view rest) {
    if (rest.empty()) {
        return rest;
    }
    rest = trim(rest.substr(rest.front() == '_' ? 1 : 0));
    const bool bracketed = rest.size() >= 2 && ((rest.front() == '(' && rest.back() == ')') ||
                                                (rest.front() == '[' && rest.back() == ']'));
    if (bracketed) {
        rest = trim(rest.substr(1, rest.size() - 2));
    }
    if (!consume(rest, "/")) {
        consume(rest, "in ");
    }
    rest = trim(rest);
    const bool is_unit = bracketed || names_angle_unit(rest) || names_codes(rest);
    return is_unit ? std::optional{rest} : std::nullopt;
}

}  // namespace

std::optional<ColumnName> parse_column_name(std::string_view text) {
    using Name = std::pair<std::string_view, Role>;
    static constexpr std::array<Name, 19> names{{
        {"op", Role::op},
        {"x", Role::x_in},
        {"y", Role::y_in},
        {"z", Role::z_in},
        {"angle", Role::z_in},
        {"x_in", Role::x_in},
        {"y_in", Role::y_in},
        {"z_in", Role::z_in},
        {"x_out", Role::x_out},
        {"y_out", Role::y_out},
        {"z_out", Role::z_out},
        {"flags", Role::flags},
        // The ports' own names, as a logic analyser exports them.
        {"in_op", Role::op},
        {"in_x", Role::x_in},
        {"in_y", Role::y_in},
        {"in_z", Role::z_in},
        {"out_x", Role::x_out},
        {"out_y", Role::y_out},
        {"out_z", Role::z_out},
    }};
    std::string lower = lower_case(text);
    std::replace(lower.begin(), lower.end(), '\n', ' ');
    for (const auto& [name, role] : names) {
        std::string_view rest = lower;
        if (consume(rest, name)) {
            if (const auto unit = unit_in(rest)) {
                return ColumnName{role, std::string{*unit}};
            }
        }
    }
    return std::nullopt;
}

bool names_angle_unit(std::string_view word) {
    return parse_angle_unit(word) ||
           is_one_of(word, {"mrad", "urad", "\u00b5rad", "milliradians", "mdeg", "grad", "gradians",
                            "gon", "arcmin", "arcsec"});
}

NumberStyle column_style(const ColumnName& name, const Config& config, bool raw) {
    NumberStyle style;
    style.raw = raw || names_codes(name.unit);
    style.reduce = name.role == Role::z_in;
    if (name.unit.empty() || names_codes(name.unit)) {
        return style;
    }
    if (name.role != Role::z_in && name.role != Role::z_out) {
        throw InputError{fmt::format(
            "the unit {} cannot be applied to this column; remove it to read the cells as they are",
            quote(name.unit))};
    }
    style.unit = parse_angle_unit(name.unit);
    if (!style.unit) {
        throw InputError{fmt::format("the unit {} is not deg, rad or turns", quote(name.unit))};
    }
    if (raw && style.unit != config.angle_unit) {
        throw InputError{fmt::format("the unit {} does not fit --raw, whose codes are in {}",
                                     quote(name.unit), to_string(config.angle_unit))};
    }
    return style;
}

bool is_placeholder(std::string_view text) {
    return text.empty() ||
           (!is_digit(text.back()) &&
            is_one_of(lower_case(text), {"na", "nan", "n/a", "#n/a", "<na>", "null", "none", "-"}));
}

}  // namespace cordic::tb
