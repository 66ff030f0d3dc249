// Gives each of a header's names its column, and reports the others.
#include "files/header.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files/text.hpp"

namespace cordic::tb {
namespace {

void note_passed_over(const Table& table, const Row& names, std::vector<std::string> others) {
    constexpr std::size_t shown = 8;
    const std::size_t count = others.size();
    if (count > shown) {
        others.resize(shown);
        others.push_back(fmt::format("and {} more", count - shown));
    }
    if (count > 0) {
        table.note(names.line, fmt::format("passed over column{} {}", count > 1 ? "s" : "",
                                           fmt::join(others, ", ")));
    }
}

}  // namespace

Header::Header(const Table& table, const Row& names) {
    std::vector<std::string> others;
    if (table.outline.has_row_names()) {
        roles_.emplace_back();
        others.emplace_back("1 (row names)");
    }
    for (const Cell& cell : names.cells) {
        if (const std::optional<ColumnName> name = parse_column_name(cell.text)) {
            add(table, names, cell.text, *name);
        } else {
            roles_.emplace_back();
            others.push_back(cell.text.empty() ? fmt::format("{} (unnamed)", width())
                                               : quote(cell.text));
        }
    }
    refuse_unnamed_operations(table);
    if (table.outline.header_is_comment) {
        table.note(names.line, "took this comment as the header");
    }
    note_passed_over(table, names, others);
}

void Header::add(const Table& table, const Row& names, const std::string& text,
                 const ColumnName& name) {
    roles_.emplace_back(name.role);
    const std::string place = "column " + printable(text);
    Column& column = columns_[static_cast<std::size_t>(name.role)];
    if (column.position != 0) {
        table.text.fail(names.line, fmt::format("cell {}", width()),
                        fmt::format("{} repeats {}", quote(text), column.place));
    }
    try {
        column = {width(), place, column_style(name, table.options.config, table.options.raw)};
    } catch (const InputError& error) {
        table.text.fail(names.line, place, error.what());
    }
}

/// Passing over a column of operations would run every row as the default one.
void Header::refuse_unnamed_operations(const Table& table) const {
    if ((*this)[Role::op].position != 0 || table.options.op || table.outline.data.empty()) {
        return;
    }
    const Row& row = table.outline.data.front();
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        if (parse_op_name(row.cells[i].text)) {
            table.text.fail(row.line, fmt::format("cell {}", i + 1),
                            fmt::format("{} is an operation, but its column is not named op; name "
                                        "it so, or pass --op",
                                        quote(row.cells[i].text)));
        }
    }
}

}  // namespace cordic::tb
