// What a header's names mean: which column is which, in what unit, and how wide.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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
    in_words,  ///< the request, as cordic_axis packs it
    out_words,
    in_valid,
    in_ready,
    out_valid,
    out_ready,
    rst,
    not_rst,
    clk,
    index,   ///< counts the clocks since the capture last began
    window,  ///< changes where it begins again
    gap,     ///< is 1 while nothing is recorded
    time,
    other  ///< any column that is passed over
};
inline constexpr std::size_t role_count = static_cast<std::size_t>(Role::other) + 1;

/// One of something for each role.
template <typename Value>
struct ByRole {
    Value& operator[](Role role) { return values[static_cast<std::size_t>(role)]; }
    const Value& operator[](Role role) const { return values[static_cast<std::size_t>(role)]; }

    std::vector<Value> values = std::vector<Value>(role_count);
};

constexpr bool is_stream(Role role) {
    return role == Role::in_words || role == Role::out_words;
}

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

/// Who gave a column its name.
enum class Naming : std::uint8_t { core, axis, table, user };

/// True if `scope` is a part of `path` or, if `at_end`, its last part. Any path holds "".
bool path_holds(std::string_view path, std::string_view scope, bool at_end = false);

struct ColumnName {
    Role role = Role::other;
    std::string_view name{};  ///< without its path, unit and bits; a port's as the core has it
    Naming naming = Naming::table;
    std::string text{};          ///< the whole of it, as the file has it
    std::size_t position = 0;    ///< in the header, from 1
    std::string unit{};          ///< in lower case; empty if the name has none
    std::optional<int> width{};  ///< from a bit range
    int low_bit = 0;
    bool is_one_bit = false;   ///< as in "in_z[3]"
    std::string path{};        ///< what stands before the name, without the last separator
    bool is_absolute = false;  ///< the user named it with a path, so it is in every scope
    bool is_exact = true;      ///< false if the user wrote it in another letter case

    bool is_port() const { return naming != Naming::table || role == Role::clk; }
    /// True for an argument or a result.
    bool holds_samples() const { return role <= Role::flags || is_stream(role); }
    bool is_in(std::string_view scope) const { return is_absolute || path_holds(path, scope); }
};

/// True if one of the names has a role from `first` to `last`, or else just `first`.
template <typename Name>
bool has_role(const std::vector<Name>& names, Role first, std::optional<Role> last = {}) {
    return std::any_of(names.begin(), names.end(), [&](const ColumnName& name) {
        return first <= name.role && name.role <= last.value_or(first);
    });
}

/// How many ports the core has, or cordic_axis.
std::size_t port_count(Naming module);

/// Says which column or signal is which port.
struct ColumnNames {
    ColumnNames() = default;
    /// A port that `map` names is no longer found by its own names. Throws InputError.
    explicit ColumnNames(std::string_view map);

    /// Reads "X_in", "Angle (rad)", "u_trig/out_y[23:0]" and the like.
    ColumnName parse(std::string_view text) const;

    std::vector<ColumnName> aliases;  ///< each PORT=NAME of --map, with NAME as its text
};

/// True for a name such as "out_x_reg", which was probably meant as a result.
bool resembles_result(std::string_view text);

/// True for a unit of angle in lower case, even one that cannot be read, such as "mrad".
bool names_angle_unit(std::string_view word);

/// True for a unit in lower case that marks a column of codes.
bool names_codes(std::string_view unit);

/// True for an empty cell, and for what programs write in its place: NA, NaN and the like.
bool is_placeholder(std::string_view text);

}  // namespace cordic::tb
