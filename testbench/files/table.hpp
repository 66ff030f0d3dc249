// A source of rows and cells, which is a table or a dump, and the readers of those rows.
#pragma once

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
    virtual bool next_cell(std::string& cell) = 0;
    /// Where the row begins.
    virtual std::uint64_t line() const = 0;

    TextStream text;
    ReadOptions options;
    Outline outline;
};

struct Table final : RowSource {
    /// Detects the dialect, notes or refuses the title, and passes all that stands above the data.
    Table(TextStream stream, ReadOptions read_options);

    bool next_row() override { return cells->next_row(); }
    bool next_cell(std::string& cell) override { return cells->next_cell(cell); }
    std::uint64_t line() const override { return cells->line(); }

    std::optional<CellSplitter> cells;  ///< once the separator is known
};

/// Reads a VCD dump's definitions, and makes a header of the ports. Takes `text` over, unless that
/// is no dump: then returns nothing. Throws InputError.
std::unique_ptr<RowSource> open_dump(TextStream& text, const ReadOptions& options);

/// Reads a table whose cells are each operation's arguments, in order.
std::unique_ptr<Source> read_by_position(std::unique_ptr<Table> table);

/// Follows the handshake, and gives a sample for each request, with its result and the account.
std::unique_ptr<Source> check_clocks(std::unique_ptr<RowSource> rows);

}  // namespace cordic::tb
