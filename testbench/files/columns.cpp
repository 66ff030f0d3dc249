// Column names, with their paths, units and bit ranges.
#include "files/columns.hpp"

#include <array>
#include <cstdlib>

#include "files/number_text.hpp"
#include "files/text.hpp"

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

/// A unit that reads "23:0", "23..0" or "5" is the column's bits.
void set_unit(ColumnName& column, std::string_view text) {
    const auto first = whole_number(trim(up_to(text, ":.")));
    const auto last = whole_number(trim(text.substr(text.find_last_of(":.") + 1)));
    if (consists_of(text, "0123456789:. ") && text.size() <= 9 && first && last) {
        column.is_one_bit = up_to(text, ":.") == text;
        column.width = std::abs(*first - *last) + 1;
        column.low_bit = std::min(*first, *last);
    } else {
        column.unit = text;
    }
}

ColumnName parse_known(std::string_view text) {
    for (std::size_t role = 0; role < role_count; ++role) {
        for (std::size_t i = 0; i < names[role].size(); ++i) {
            const std::string_view name = names[role][i];
            std::string_view rest = text;
            const auto unit = !name.empty() && consume(rest, name) ? unit_in(rest) : std::nullopt;
            if (unit) {
                const Naming naming = std::min(static_cast<Naming>(i), Naming::table);
                const bool is_cores_too = naming == Naming::axis && !names[role][0].empty();
                ColumnName column{static_cast<Role>(role), is_cores_too ? names[role][0] : name,
                                  naming};
                set_unit(column, *unit);
                return column.role <= Role::flags || column.unit.empty() ? column : ColumnName{};
            }
        }
    }
    return {};
}

/// The column named `text`, where `rest` follows the alias's name. A unit or a bit range counts
/// whether or not the user has written it into the alias.
ColumnName as_alias(ColumnName column, std::string_view text, std::string_view rest) {
    const bool is_whole = rest.empty();
    if (is_whole) {
        const bool bracketed = text.back() == ')' || text.back() == ']';
        rest = text.substr(std::min(text.find_last_of(bracketed ? "([" : "_ /"), text.size()));
    }
    set_unit(column, unit_in(rest).value_or(""));
    if (is_whole) {  // these bits of a wider signal are the port
        column.low_bit = 0;
        column.is_one_bit = false;
    }
    if (column.role > Role::flags) {
        column.unit.clear();
    }
    return column;
}

/// `lower` is `text` in lower case.
ColumnName parse_without_path(std::string_view text, std::string_view lower,
                              const std::vector<ColumnName>& aliases) {
    ColumnName known = parse_known(lower);
    for (const ColumnName& alias : aliases) {
        std::string_view rest = lower;
        if (consume(rest, lower_case(alias.text)) && !starts_with(rest, "_") && unit_in(rest)) {
            known = as_alias(alias, lower, rest);
            known.is_exact = starts_with(text, alias.text);
            break;
        }
        known = known.role == alias.role ? ColumnName{} : known;
    }
    return known;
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
        const std::string_view entry = up_to(map, ",");
        map.remove_prefix(std::min(entry.size() + 1, map.size()));
        const std::string_view port = up_to(entry, "=");
        ColumnName alias = parse_known(lower_case(trim(port)));
        alias.text = trim(entry.substr(std::min(port.size() + 1, entry.size())));
        if (alias.text.empty() || alias.role == Role::other || alias.width || !alias.unit.empty()) {
            refuse(
                "--map: {} is not PORT=NAME with a port of the core or of cordic_axis, such as "
                "in_z=phase",
                quote(entry));
        }
        for (const ColumnName& other : aliases) {
            if (other.role == alias.role || lower_case(other.text) == lower_case(alias.text)) {
                refuse("--map: {} repeats a port or a name", quote(entry));
            }
        }
        alias.naming = Naming::user;
        alias.is_absolute = alias.text.find_first_of(path_separators) < alias.text.rfind('[');
        aliases.push_back(alias);
    }
}

ColumnName ColumnNames::parse(std::string_view text) const {
    std::string lower = lower_case(text);
    std::replace(lower.begin(), lower.end(), '\n', ' ');
    ColumnName column = parse_without_path(text, lower, aliases);
    // Only a port may follow a path: "ref.x" is some other column.
    const std::string_view path = up_to(text, " \t\n,;");
    for (std::size_t i = 0; column.role == Role::other && i < path.size(); ++i) {
        if (includes(path_separators, path[i])) {
            ColumnName port =
                parse_without_path(text.substr(i + 1), lower.c_str() + i + 1, aliases);
            if (port.is_port()) {
                column = std::move(port);
                column.path = path.substr(0, i);
            }
        }
    }
    column.text = text;
    return column;
}

bool path_holds(std::string_view path, std::string_view scope, bool at_end) {
    const auto dotted = [](std::string_view text) {
        std::string plain = '.' + lower_case(past(text, path_separators)) + '.';
        std::replace_if(
            plain.begin(), plain.end(), [](char c) { return includes("/|:", c); }, '.');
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
