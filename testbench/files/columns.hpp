// What a header's names mean: which column is which, and in what unit.
#pragma once

#include <cordic/config.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "files/number_text.hpp"

namespace cordic::tb {

enum class Role : std::uint8_t { op, x_in, y_in, z_in, x_out, y_out, z_out, flags };
inline constexpr std::size_t role_count = 8;

/// The roles of field 'x', 'y' or 'z'.
constexpr Role input_role(char letter) {
    return static_cast<Role>(static_cast<int>(Role::x_in) + (letter - 'x'));
}
constexpr Role output_role(char letter) {
    return static_cast<Role>(static_cast<int>(Role::x_out) + (letter - 'x'));
}

struct ColumnName {
    Role role = Role::op;
    std::string unit;  ///< in lower case; empty if the name has none
};

/// Reads "X_in", "Angle (rad)", "z_deg" and the like. Empty for any other column.
std::optional<ColumnName> parse_column_name(std::string_view text);

/// True for a unit of angle in lower case, even one that cannot be read, such as "mrad".
bool names_angle_unit(std::string_view word);

/// How the column's numbers are written. Throws InputError if its unit cannot be honoured.
NumberStyle column_style(const ColumnName& name, const Config& config, bool raw);

/// True for an empty cell, and for what programs write in its place: NA, NaN and the like.
bool is_placeholder(std::string_view text);

}  // namespace cordic::tb
