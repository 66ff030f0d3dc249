// A table's header, checked: where each column stands and how its numbers are written.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "files/columns.hpp"
#include "files/table.hpp"

namespace cordic::tb {

struct Column {
    std::size_t position = 0;  ///< from 1; 0 if the table has no such column
    std::string place;         ///< for messages: "column y"
    NumberStyle style;
};

class Header {
public:
    /// Notes the columns that are passed over. Throws InputError for names that cannot be obeyed.
    Header(const Table& table, const Row& names);

    const Column& operator[](Role role) const { return columns_[static_cast<std::size_t>(role)]; }
    std::size_t width() const { return roles_.size(); }

    /// The role of the cell at `index`, from 0, if it has one.
    std::optional<Role> role_at(std::size_t index) const {
        return index < roles_.size() ? roles_[index] : std::nullopt;
    }

private:
    void add(const Table& table, const Row& names, const std::string& text, const ColumnName& name);
    void refuse_unnamed_operations(const Table& table) const;

    std::array<Column, role_count> columns_;
    std::vector<std::optional<Role>> roles_;
};

}  // namespace cordic::tb
