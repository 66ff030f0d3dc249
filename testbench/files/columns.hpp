// What a header's names mean: which column is which, in what unit, and how wide.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace cordic::tb {

/// Up to `flags`, what any table may hold; after it, what a capture adds.
enum class Role : std::uint8_t {
    op,
    x_in,
    y_in,
    z_in,
    x_out,
    y_out,
    z_out,
    flags,
    invalid,
    overflow,
    in_tag,
    out_tag,
    in_valid,
    in_ready,
    out_valid,
    out_ready,
    rst,
    clk,
    index  ///< counts the clocks since the capture last began
};
inline constexpr std::size_t role_count = static_cast<std::size_t>(Role::index) + 1;

/// The roles of field 'x', 'y' or 'z'.
constexpr Role input_role(char letter) {
    return static_cast<Role>(static_cast<int>(Role::x_in) + (letter - 'x'));
}
constexpr Role output_role(char letter) {
    return static_cast<Role>(static_cast<int>(Role::x_out) + (letter - 'x'));
}

/// The field of such a role, or 0.
constexpr char letter_of(Role role) {
    const int index = static_cast<int>(role) - static_cast<int>(Role::x_in);
    return 0 <= index && index < 6 ? static_cast<char>('x' + index % 3) : '\0';
}

struct ColumnName {
    std::string_view name;  ///< without its path, unit and bits
    Role role = Role::op;
    std::string unit{};          ///< in lower case; empty if the name has none
    std::optional<int> width{};  ///< from a bit range
    int low_bit = 0;
    bool is_one_bit = false;  ///< as in "in_z[3]"

    /// True for a name that the core's ports have.
    bool is_port() const;
};

/// Reads "X_in", "Angle (rad)", "u_trig/out_y[23:0]" and the like. Empty for any other column.
std::optional<ColumnName> parse_column_name(std::string_view text);

/// True for a unit of angle in lower case, even one that cannot be read, such as "mrad".
bool names_angle_unit(std::string_view word);

/// True for a unit in lower case that marks a column of codes.
bool names_codes(std::string_view unit);

/// True for an empty cell, and for what programs write in its place: NA, NaN and the like.
bool is_placeholder(std::string_view text);

}  // namespace cordic::tb
