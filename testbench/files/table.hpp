// A source of rows and cells, and the one that reads them from a table.
#pragma once

#include <cstdint>
#include <memory>
#include <utility>

#include "files/outline.hpp"

namespace cordic::tb {

/// The parts refer to each other, so a source stays where it was made.
struct RowSource {
    RowSource(TextStream stream, ReadOptions read_options)
        : text{std::move(stream)}, options{std::move(read_options)} {}
    RowSource(const RowSource&) = delete;
    RowSource& operator=(const RowSource&) = delete;
    virtual ~RowSource() = default;

    /// Moves to the next row below the title and the header, or returns false at the end.
    virtual bool next_row() = 0;
    /// Reads the row's next cell, or returns false after its last.
    virtual bool next_cell(Cell& cell) = 0;
    /// Where the row begins.
    virtual std::uint64_t line() const = 0;
    /// After the row's last cell: true if the file ends there, without a line end.
    virtual bool may_be_cut() { return false; }

    TextStream text;
    ReadOptions options;
    Outline outline;
};

struct Table final : RowSource {
    /// Detects the dialect, and notes or refuses the title.
    Table(TextStream stream, ReadOptions read_options);

    bool next_row() override;
    bool next_cell(Cell& cell) override { return cells.next_cell(cell); }
    std::uint64_t line() const override { return cells.line(); }
    bool may_be_cut() override { return text.peek() == TextStream::end; }

    std::uint64_t octave_name_line = 0;  ///< of the last "# name:" comment
    int octave_variables = 0;
    CellSplitter::CommentHandler check_comment;
    CellSplitter cells;
};

/// Reads a table whose cells are each operation's arguments, in order.
std::unique_ptr<Source> read_by_position(std::unique_ptr<Table> table);

/// Follows the handshake, and gives a sample for each request, with its result and the account.
std::unique_ptr<Source> check_clocks(std::unique_ptr<RowSource> rows);

}  // namespace cordic::tb
