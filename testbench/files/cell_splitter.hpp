// Splits text into rows and cells, one cell at a time. Cells are as RFC 4180 has them, with any
// separator, padding, and comments after #, % or //.
#pragma once

#include "files/number_text.hpp"
#include "files/text_stream.hpp"

namespace cordic::tb {

/// As a separator: any run of spaces and tabs.
inline constexpr char blanks = ' ';

/// A line of just two quotes keeps them. It is not an empty row: pandas writes a missing value so.
inline constexpr std::string_view lone_quotes = R"("")";

struct Comment {
    std::uint64_t line = 0;
    std::string text;  ///< with its marker
};

/// Receives each comment that has a line to itself.
using CommentHandler = std::function<void(const Comment&)>;

class CellSplitter {
public:
    CellSplitter(TextStream& text, char separator, CommentHandler on_comment)
        : text_{text}, separator_{separator}, on_comment_{std::move(on_comment)} {}

    /// Moves to the next line that is not blank or a comment, or returns false at the end.
    bool next_row() {
        for (std::string unread; next_cell(unread);) {
        }
        count_ = 0;
        for (skip_padding(); !in_row_ && text_.peek() != TextStream::end; skip_padding()) {
            line_ = text_.line();
            if (text_.peek() == '\n') {
                text_.take();
            } else if (at_comment()) {
                on_comment_({line_, text_.take_line()});
            } else {
                in_row_ = true;
            }
        }
        return in_row_;
    }

    /// Reads the row's next cell, without its quotes and the blanks round it. False after the last.
    bool next_cell(std::string& cell) {
        if (!in_row_) {
            return false;
        }
        ++count_;
        cell.clear();
        is_quoted_ = text_.peek() == '"';
        if (is_quoted_) {
            read_quoted(cell);
        }
        read_plain(cell);
        in_row_ = !text_.at_line_end();
        if (is_quoted_ && cell.empty() && count_ == 1 && !in_row_) {
            cell = lone_quotes;
        }
        if (in_row_ && separator_ != blanks) {
            text_.take();
            skip_padding();
        }
        return true;
    }

    /// Where the row begins.
    std::uint64_t line() const { return line_; }
    /// How many of the row's cells have been read.
    std::uint64_t count() const { return count_; }
    /// Of the last of those.
    bool is_quoted() const { return is_quoted_; }

    /// Throws an InputError that names that cell and its row's line.
    template <typename... Cause>
    [[noreturn]] void fail(const Cause&... cause) const {
        text_.fail(line_, {"cell", count_}, cause...);
    }

private:
    /// Enough to hold the longest unit or spreadsheet error.
    static constexpr std::size_t word_bytes = 16;

    void skip_padding() {
        while (text_.peek() == ' ' || (text_.peek() == '\t' && separator_ != '\t')) {
            text_.take();
        }
    }

    void read_quoted(std::string& cell) {
        text_.take();
        while (text_.peek() != '"' || text_.look(2) == lone_quotes) {
            if (text_.peek() == TextStream::end) {
                fail("the quote that opens this cell is never closed");
            }
            keep(cell, text_.skip(lone_quotes) ? '"' : text_.take());
        }
        text_.take();
        // Quotes that are part of a longer text stay, lest "1"2 read as 12.
        const bool ends =
            text_.at_line_end() || text_.peek() == separator_ || is_blank(text_.peek());
        cell = ends ? std::string{trim(cell)} : '"' + cell + '"';
    }

    /// Stops at the line's end or at the separator; if that is `blanks`, at the next cell.
    void read_plain(std::string& cell) {
        bool after_blank = cell.empty();
        for (int c = text_.peek(); c != '\n' && c != TextStream::end; c = text_.peek()) {
            if (after_blank && at_comment() && at_trailing_comment(trim(cell))) {
                text_.take_line();
                break;
            }
            after_blank = is_blank(c);
            if (after_blank && separator_ == blanks) {
                skip_padding();
                if (!at_unit() && !at_comment()) {
                    break;
                }
                keep(cell, ' ');
            } else if (c == separator_) {
                break;
            } else {
                keep(cell, text_.take());
            }
        }
        while (!cell.empty() && is_blank(cell.back())) {
            cell.pop_back();
        }
    }

    void keep(std::string& cell, char c) const {
        if (cell.size() < cell_limit) {
            cell += c;
        } else if (!is_blank(c)) {
            fail("{} is longer than 4,096 bytes", quote(cell));
        }
    }

    bool at_comment() {
        const int c = text_.peek();
        return c == '%' || (c == '/' && text_.look(2) == "//") ||
               (c == '#' && !at_spreadsheet_error());
    }

    /// "#N/A", "#DIV/0!" and their kin mark a value that is missing, and must not pass as comments.
    bool at_spreadsheet_error() {
        const std::string_view word = up_to(text_.look(word_bytes), " \t\n,;|");
        return is_one_of(word, {"#N/A", "#NV"}) ||
               (word.size() > 3 &&
                is_one_of(past(word, "#ABCDEFGHIJKLMNOPQRSTUVWXYZ/0"), {"!", "?"}));
    }

    /// Tells a comment after `cell` from a marker that belongs to it, as in "30 %" and "run #3".
    bool at_trailing_comment(std::string_view cell) {
        const std::string_view ahead = text_.look(2);
        const char next = ahead.size() > 1 ? ahead[1] : '\n';
        if (next == '\n' || (next == separator_ && next != blanks)) {
            return ahead[0] == '#' && next == '\n' && is_number(cell, '.');
        }
        return is_blank(next) || next == ahead[0] || separator_ == blanks || is_number(cell, '.') ||
               is_number(cell, ',');
    }

    /// A unit stays with the cell before it, as in "30 deg" and "Angle (rad)".
    bool at_unit() {
        const int c = text_.peek();
        return c == '(' || c == '[' ||
               (!is_digit(c) && c != '-' &&
                parse_angle_unit(up_to(text_.look(word_bytes), " \t\n")));
    }

    TextStream& text_;
    char separator_;
    CommentHandler on_comment_;
    std::uint64_t line_ = 0;
    std::uint64_t count_ = 0;
    bool in_row_ = false;
    bool is_quoted_ = false;
};

}  // namespace cordic::tb
