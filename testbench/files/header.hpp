// A table's header, checked: where each column stands and how its cells are written.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "files/fields.hpp"
#include "files/table.hpp"

namespace cordic::tb {

struct NamedColumn : Column {
    std::size_t position = 0;  ///< from 1; 0 if the table has no such column
    std::string place;         ///< for messages: "column y"
    unsigned result_bit = 0;   ///< for `Expected::columns`
    std::size_t bits = 0;      ///< if a port comes as a column for each bit, how many
};

/// Where a row's cell goes.
struct Slot {
    std::optional<Role> role;
    std::optional<std::size_t> bit;
};

class Header {
public:
    /// Notes the columns that are passed over. Throws InputError for names that cannot be obeyed.
    explicit Header(const RowSource& table);

    NamedColumn& operator[](Role role) { return columns_[static_cast<std::size_t>(role)]; }
    bool has(Role role) const { return columns_[static_cast<std::size_t>(role)].position != 0; }
    std::size_t width() const { return slots_.size(); }

    /// For the cell at `index`, from 0.
    Slot slot(std::size_t index) const { return index < width() ? slots_[index] : Slot{}; }

    std::vector<Role> roles;  ///< those that have a column
    std::size_t others = 0;   ///< how many columns are passed over
    bool has_codes = false;   ///< so an x in a cell can be an unknown bit, not only a typing error
    /// An analyser's export, a dump or a log of out_valid is there for its results.
    bool is_capture = false;
    /// If no column is a result, but one seems to be meant as such: what to tell the user.
    std::string unread_results;

private:
    struct Name : ColumnName {
        std::string text;
        std::size_t index;
    };

    std::vector<std::optional<ColumnName>> parse_names() const;
    void add(const Name& name, std::optional<Radix> radix);
    void add_bits(std::vector<Name> bits);
    std::string_view stated(const Name& name) const;
    void doubt_operation() const;

    const RowSource& table_;
    std::uint64_t line_;
    std::array<NamedColumn, role_count> columns_;
    std::vector<Slot> slots_;
};

}  // namespace cordic::tb
