// Splits text into rows and cells, one cell at a time, minding quotes and comments.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "files/text_stream.hpp"

namespace cordic::tb {

/// As a separator: any run of spaces and tabs.
inline constexpr char blanks = ' ';

/// A line of just two quotes keeps them. It is not an empty row: pandas writes a missing value so.
inline constexpr std::string_view lone_quotes = R"("")";

struct Cell {
    std::string text;  ///< without its quotes and the blanks round it
    bool quoted = false;
};

struct Comment {
    std::uint64_t line = 0;
    std::string text;  ///< with its marker
};

class CellSplitter {
public:
    /// Receives each comment that has a line to itself.
    using CommentHandler = std::function<void(const Comment&)>;

    CellSplitter(TextStream& text, char separator, CommentHandler on_comment)
        : text_{text}, separator_{separator}, on_comment_{std::move(on_comment)} {}

    /// Moves to the next line that is not blank or a comment, or returns false at the end.
    bool next_row();

    /// Reads the row's next cell, or returns false after its last.
    bool next_cell(Cell& cell);

    /// Where the row begins.
    std::uint64_t line() const { return line_; }
    /// How many of the row's cells have been read.
    std::uint64_t count() const { return count_; }

    /// Throws an InputError that names the row's line and the cell, from 1.
    [[noreturn]] void fail(std::uint64_t cell, std::string_view cause) const;

private:
    void skip_padding();
    void read_quoted(Cell& cell);
    void read_plain(std::string& text);
    void keep(std::string& text, char c) const;
    bool at_comment();
    bool at_trailing_comment(std::string_view cell);
    bool at_unit();

    TextStream& text_;
    char separator_;
    CommentHandler on_comment_;
    std::uint64_t line_ = 0;
    std::uint64_t count_ = 0;
    bool in_row_ = false;
};

}  // namespace cordic::tb
