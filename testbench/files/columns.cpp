// Column names, with their paths, units and bit ranges.
#include "files/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "files/number_text.hpp"
#include "files/text.hpp"
#include "system/error.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

constexpr std::string_view path_separators = "/.|";

/// In the order of `Role`: the core's port, that of cordic_axis, and the names that tables use.
constexpr std::array<std::array<std::string_view, 5>, role_count> names{{
    {"in_op", "", "op"},
    {"in_x", "", "x_in", "x"},
    {"in_y", "", "y_in", "y"},
    {"in_z", "", "z_in", "z", "angle"},
    {"out_x", "", "x_out"},
    {"out_y", "", "y_out"},
    {"out_z", "", "z_out"},
    {"", "", "flags"},
    {"out_invalid"},
    {"out_overflow"},
    {"in_tag", "s_axis_tlast"},
    {"out_tag", "m_axis_tlast"},
    {"", "s_axis_tdata"},
    {"", "m_axis_tdata"},
    {"in_valid", "s_axis_tvalid"},
    {"in_ready", "s_axis_tready"},
    {"out_valid", "m_axis_tvalid"},
    {"out_ready", "m_axis_tready"},
    {"rst"},
    {"", "aresetn"},
    {"clk", "aclk", "scope_clk"},  // LiteScope adds the last
    {"", "", "sample in window"},
    {"", "", "_window"},
    {"", "", "_gap"},
    {"", "", "$time"},
}};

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

/// Takes a unit that reads "23:0", "23..0" or "5" as the column's bits.
void take_bits(ColumnName& column) {
    const std::string_view text = column.unit;
    if (!consists_of(text, "0123456789:. ") || text.size() > 9) {
        return;
    }
    const auto first = whole_number(trim(text.substr(0, text.find_first_of(":."))));
    const auto last = whole_number(trim(text.substr(text.find_last_of(":.") + 1)));
    if (first && last) {
        column.is_one_bit = text.find_first_of(":.") == std::string_view::npos;
        column.width = std::abs(*first - *last) + 1;
        column.low_bit = std::min(*first, *last);
        column.unit.clear();
    }
}

std::optional<ColumnName> parse_known(std::string_view text) {
    for (std::size_t role = 0; role < role_count; ++role) {
        for (std::size_t i = 0; i < names[role].size(); ++i) {
            const std::string_view name = names[role][i];
            std::string_view rest = text;
            const auto unit = !name.empty() && consume(rest, name) ? unit_in(rest) : std::nullopt;
            if (unit) {
                const Naming naming = std::min(static_cast<Naming>(i), Naming::table);
                const bool is_cores_too = naming == Naming::axis && !names[role][0].empty();
                ColumnName column{is_cores_too ? names[role][0] : name, static_cast<Role>(role),
                                  naming};
                column.unit = *unit;
                take_bits(column);
                const bool fits = column.role <= Role::flags || column.unit.empty();
                return fits ? std::optional{column} : std::nullopt;
            }
        }
    }
    return std::nullopt;
}

/// A unit or a bit range counts whether or not the user has written it into the alias.
std::optional<ColumnName> parse_alias(std::string_view text, const ColumnNames::Alias& alias) {
    std::string_view rest = text;
    if (!consume(rest, lower_case(alias.name)) || starts_with(rest, "_") || !unit_in(rest)) {
        return std::nullopt;
    }
    const bool is_whole = rest.empty();
    if (is_whole) {
        const bool bracketed = text.back() == ')' || text.back() == ']';
        rest = text.substr(std::min(text.find_last_of(bracketed ? "([" : "_ /"), text.size()));
    }
    ColumnName column = alias.port;
    column.unit = unit_in(rest).value_or("");
    take_bits(column);
    if (is_whole) {  // these bits of a wider signal are the port
        column.low_bit = 0;
        column.is_one_bit = false;
    }
    if (column.role > Role::flags) {
        column.unit.clear();
    }
    return column;
}

}  // namespace

std::size_t port_count(Naming module) {
    const auto has = [&](const auto& row) {
        return !row[static_cast<std::size_t>(module)].empty();
    };
    return static_cast<std::size_t>(std::count_if(names.begin(), names.end(), has));
}

ColumnNames::ColumnNames(std::string_view map) {
    while (!map.empty()) {
        const std::string_view entry = map.substr(0, map.find(','));
        map.remove_prefix(std::min(entry.size() + 1, map.size()));
        const auto refusal = [&](std::string_view cause) {
            return InputError{fmt::format("{}: {} {}", flag::map, quote(entry), cause)};
        };
        const std::size_t sign = std::min(entry.find('='), entry.size());
        const std::string_view name = trim(entry.substr(std::min(sign + 1, entry.size())));
        std::optional<ColumnName> port = parse_known(lower_case(trim(entry.substr(0, sign))));
        if (name.empty() || !port || port->width || !port->unit.empty()) {
            throw refusal(
                "is not PORT=NAME with a port of the core or of cordic_axis, such as "
                "in_z=phase");
        }
        for (const Alias& other : aliases_) {
            if (other.port.role == port->role || lower_case(other.name) == lower_case(name)) {
                throw refusal("repeats a port or a name");
            }
        }
        port->naming = Naming::user;
        port->is_absolute = name.substr(0, name.rfind('[')).find_first_of(path_separators) !=
                            std::string_view::npos;
        aliases_.push_back({*port, std::string{name}});
    }
}

std::optional<ColumnName> ColumnNames::parse_without_path(std::string_view text,
                                                          std::string_view lower) const {
    std::optional<ColumnName> known = parse_known(lower);
    for (const Alias& alias : aliases_) {
        if (std::optional<ColumnName> column = parse_alias(lower, alias)) {
            column->is_exact = starts_with(text, alias.name);
            return column;
        }
        if (known && known->role == alias.port.role) {
            known.reset();
        }
    }
    return known;
}

std::optional<ColumnName> ColumnNames::parse(std::string_view text) const {
    std::string lower = lower_case(text);
    std::replace(lower.begin(), lower.end(), '\n', ' ');
    if (std::optional<ColumnName> column = parse_without_path(text, lower)) {
        return column;
    }
    // Only a port may follow a path: "ref.x" is some other column.
    const std::string_view path = std::string_view{lower}.substr(0, lower.find_first_of(" \t,;"));
    for (std::size_t i = 0; i < path.size(); ++i) {
        if (includes(path_separators, path[i])) {
            std::optional<ColumnName> column =
                parse_without_path(text.substr(i + 1), lower.c_str() + i + 1);
            if (column && column->is_port()) {
                column->path = text.substr(0, i);
                return column;
            }
        }
    }
    return std::nullopt;
}

bool path_holds(std::string_view path, std::string_view scope, bool at_end) {
    const auto dotted = [](std::string_view text) {
        text.remove_prefix(std::min(text.find_first_not_of(path_separators), text.size()));
        std::string plain = '.' + lower_case(text) + '.';
        std::replace_if(
            plain.begin(), plain.end(), [](char c) { return c == '/' || c == '|' || c == ':'; },
            '.');
        return plain;
    };
    const std::string end = at_end ? "\n" : "";
    return scope.empty() || (dotted(path) + end).find(dotted(scope) + end) != std::string::npos;
}

bool resembles_result(std::string_view text) {
    const std::string lower = lower_case(text);
    for (const Role role :
         {Role::x_out, Role::y_out, Role::z_out, Role::invalid, Role::overflow, Role::out_words}) {
        for (const std::string_view name : names[static_cast<std::size_t>(role)]) {
            // "delay_out" has nothing to do with y.
            const std::size_t at = name.empty() ? std::string::npos : lower.find(name);
            if (at != std::string::npos &&
                (at == 0 || starts_with(name, "out") || !is_letter(lower[at - 1]))) {
                return true;
            }
        }
    }
    return false;
}

bool names_angle_unit(std::string_view word) {
    return parse_angle_unit(word) ||
           is_one_of(word, {"mrad", "urad", "\u00b5rad", "milliradians", "mdeg", "grad", "gradians",
                            "gon", "arcmin", "arcsec"});
}

bool names_codes(std::string_view unit) {
    return is_one_of(unit, {"raw", "code", "codes", "lsb"});
}

bool is_placeholder(std::string_view text) {
    return text.empty() ||
           (!is_digit(text.back()) &&
            is_one_of(lower_case(text), {"na", "nan", "n/a", "#n/a", "<na>", "null", "none", "-"}));
}

}  // namespace cordic::tb
