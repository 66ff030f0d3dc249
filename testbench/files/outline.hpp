// The first rows of a table under one separator, sorted into title, header and data.
#pragma once

#include "files/cell_splitter.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb {

/// True for a number with a decimal point, or with a decimal comma between digits.
bool looks_numeric(std::string_view text);

/// An operation by its name, but not by its number.
inline std::optional<Op> parse_op_name(std::string_view text) {
    return !text.empty() && is_letter(text.front()) ? parse_op(text) : std::nullopt;
}

/// True for a number, an operation or a placeholder.
inline bool looks_like_data(std::string_view text) {
    return looks_numeric(text) || parse_op_name(text) || is_placeholder(text);
}

/// A row that is not empty, without its empty cells at the end.
struct Row {
    std::uint64_t line = 0;
    std::vector<std::string> cells{};
    std::size_t written = 0;              ///< how many cells it had with those
    std::size_t indent = 0;               ///< how many empty cells come first
    std::size_t first_quoted = SIZE_MAX;  ///< the index of the first cell in quotes

    std::size_t width() const { return cells.size() - indent; }
    std::string_view first() const { return cells[indent]; }
    bool has_number() const { return std::any_of(cells.begin(), cells.end(), looks_numeric); }

    /// How many cells pass the test.
    template <typename Test>
    std::size_t count(Test test) const {
        return static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), test));
    }

    /// How many cells name a column of samples, or a logic analyser's count of clocks.
    std::size_t names(const ColumnNames& known) const {
        return count([&](std::string_view cell) {
            const ColumnName name = known.parse(cell);
            return name.holds_samples() || name.role == Role::index;
        });
    }
};

struct Outline {
    char separator = blanks;
    std::vector<Row> titles{};
    std::optional<Row> header{};
    bool header_is_comment = false;
    bool is_dump = false;
    std::vector<std::string> scopes{};  ///< of a dump: all that have the ports
    std::optional<Row> radices{};       ///< a row below the header, of each column's radix or width
    std::vector<Comment> comments{};    ///< above the data, if there is no header
    std::vector<Row> data{};
    std::uint64_t last_line_above = 0;  ///< of the last row that is not data
    bool broken = false;  ///< splitting stopped at a cell that is too long or never closed
};

/// Outlines `text`, which begins on `line`. `comments` are those above it. Among hex words, which
/// may be all letters, nothing counts as a title unless a header follows.
Outline make_outline(std::string_view text, std::uint64_t line, char separator,
                     std::vector<Comment> comments, const ReadOptions& options);

/// Outlines the table under each separator and returns the outline that explains it best.
/// Passes the comments at the top of `text`, which go to `on_comment`, and Excel's "sep=" line.
Outline detect_dialect(TextStream& text, const ReadOptions& options,
                       const CommentHandler& on_comment);

}  // namespace cordic::tb
