// Column names, with their paths, units and bit ranges.
#include "files/columns.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "files/number_text.hpp"
#include "files/text.hpp"

namespace cordic::tb {
namespace {

/// In the order of `Role`. Where a column is one of the core's ports, that name comes first.
constexpr std::array<std::array<std::string_view, 4>, role_count> names{{
    {"in_op", "op"},
    {"in_x", "x_in", "x"},
    {"in_y", "y_in", "y"},
    {"in_z", "z_in", "z", "angle"},
    {"out_x", "x_out"},
    {"out_y", "y_out"},
    {"out_z", "z_out"},
    {"", "flags"},
    {"out_invalid"},
    {"out_overflow"},
    {"in_tag"},
    {"out_tag"},
    {"in_valid"},
    {"in_ready"},
    {"out_valid"},
    {"out_ready"},
    {"rst"},
    {"clk"},
    {"", "sample in window"},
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

std::optional<ColumnName> parse_without_path(std::string_view text) {
    for (std::size_t role = 0; role < role_count; ++role) {
        for (const std::string_view name : names[role]) {
            std::string_view rest = text;
            const auto unit = !name.empty() && consume(rest, name) ? unit_in(rest) : std::nullopt;
            if (unit) {
                ColumnName column{name, static_cast<Role>(role), std::string{*unit}};
                take_bits(column);
                const bool fits = column.role <= Role::flags || column.unit.empty();
                return fits ? std::optional{column} : std::nullopt;
            }
        }
    }
    return std::nullopt;
}

}  // namespace

bool ColumnName::is_port() const {
    return name == names[static_cast<std::size_t>(role)].front();
}

std::optional<ColumnName> parse_column_name(std::string_view text) {
    std::string lower = lower_case(text);
    std::replace(lower.begin(), lower.end(), '\n', ' ');
    if (std::optional<ColumnName> column = parse_without_path(lower)) {
        return column;
    }
    // Only a port may follow a path: "ref.x" is some other column.
    const std::string_view path = std::string_view{lower}.substr(0, lower.find_first_of(" \t,;"));
    for (std::size_t i = 0; i < path.size(); ++i) {
        if (path[i] == '/' || path[i] == '.' || path[i] == '|') {
            std::optional<ColumnName> column = parse_without_path(lower.c_str() + i + 1);
            if (column && column->is_port()) {
                return column;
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

bool names_codes(std::string_view unit) {
    return is_one_of(unit, {"raw", "code", "codes", "lsb"});
}

bool is_placeholder(std::string_view text) {
    return text.empty() ||
           (!is_digit(text.back()) &&
            is_one_of(lower_case(text), {"na", "nan", "n/a", "#n/a", "<na>", "null", "none", "-"}));
}

}  // namespace cordic::tb
