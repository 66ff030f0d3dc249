// The first rows of a table under one separator, sorted into title, header and data.
#pragma once

#include <cordic/operation.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "files/cell_splitter.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb {

/// A row that is not empty, without its empty cells at the end.
struct Row {
    std::uint64_t line = 0;
    std::vector<Cell> cells;
    std::size_t written = 0;  ///< how many cells it had with those

    /// How many empty cells come first.
    std::size_t indent() const;
    /// How many follow them.
    std::size_t width() const { return cells.size() - indent(); }
    std::string_view first() const { return cells[indent()].text; }
    /// How many cells name a column of samples, or a logic analyser's count of clocks.
    std::size_t names(const ColumnNames& known) const;
    bool has_number() const;
};

struct Outline {
    char separator = blanks;
    std::vector<Row> titles;
    std::optional<Row> header;
    bool header_is_comment = false;
    bool is_dump = false;
    std::vector<std::string> scopes;  ///< of a dump: all that have the ports
    std::optional<Row> radices;  ///< a row below the header that gives each column's radix or width
    std::vector<Comment> comments;  ///< above the data, if no row is a header
    std::vector<Row> data;
    bool broken = false;  ///< splitting stopped at a cell that is too long or never closed

    /// True if the rows begin with a name or a count that the header has no cell for, as R writes.
    bool has_row_names() const;
};

/// Outlines `text`, which begins on `line`. `comments` are those above it. Among hex words, which
/// may be all letters, nothing counts as a title unless a header follows.
Outline make_outline(std::string_view text, std::uint64_t line, char separator,
                     std::vector<Comment> comments, const ReadOptions& options);

/// Outlines the table under each separator and returns the outline that explains it best.
/// Passes the comments at the top of `text`, which go to `on_comment`, and Excel's "sep=" line.
Outline detect_dialect(TextStream& text, const ReadOptions& options,
                       const CellSplitter::CommentHandler& on_comment);

/// True for a number with a decimal point, or with a decimal comma between digits.
bool looks_numeric(std::string_view text);

/// An operation by its name, but not by its number.
std::optional<Op> parse_op_name(std::string_view text);

}  // namespace cordic::tb
