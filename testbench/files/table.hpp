// A table, opened: what the readers with and without a header share.
#pragma once

#include <cstdint>
#include <memory>

#include "files/fields.hpp"
#include "files/outline.hpp"

namespace cordic::tb {

/// The parts refer to each other, so a table stays where it was made.
struct Table {
    /// Detects the dialect, and notes or refuses the title.
    Table(TextStream stream, ReadOptions read_options);
    Table(const Table&) = delete;
    Table& operator=(const Table&) = delete;

    /// Moves to the next row below the title and the header, or returns false at the end.
    bool next_row();

    TextStream text;
    ReadOptions options;
    std::uint64_t octave_name_line = 0;  ///< of the last "# name:" comment
    int octave_variables = 0;
    Outline outline;
    CellSplitter cells;
    FieldReader fields;
};

/// Reads a table whose cells are each operation's arguments, in order.
std::unique_ptr<Source> read_by_position(std::unique_ptr<Table> table);

}  // namespace cordic::tb
