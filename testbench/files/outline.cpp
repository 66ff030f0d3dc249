// Finds a table's header and title. What is in doubt counts as data, where it causes an error.
#include "files/outline.hpp"

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>

#include "files/codes.hpp"
#include "files/columns.hpp"
#include "files/number_text.hpp"
#include "files/text.hpp"
#include "system/error.hpp"

namespace cordic::tb {
namespace {

constexpr std::size_t row_limit = 200;

using Rows = std::vector<Row>;

/// Puts the first rows of `text` in `outline.data`, and adds their comments to `comments`.
void split(Outline& outline, TextStream text, std::vector<Comment>& comments) {
    CellSplitter splitter{text, outline.separator,
                          [&](const Comment& comment) { comments.push_back(comment); }};
    try {
        while (outline.data.size() < row_limit && splitter.next_row()) {
            Row row;
            row.line = splitter.line();
            for (Cell cell; splitter.next_cell(cell);) {
                row.cells.push_back(cell);
            }
            row.written = row.cells.size();
            while (!row.cells.empty() && row.cells.back().text.empty()) {
                row.cells.pop_back();
            }
            if (!row.cells.empty()) {
                outline.data.push_back(std::move(row));
            }
        }
    } catch (const InputError&) {
        outline.broken = true;  // reading meets the fault again, and reports it in its turn
    }
}

template <typename Test>
bool all_cells(const Row& row, Test test) {
    return std::all_of(row.cells.begin(), row.cells.end(),
                       [&](const Cell& cell) { return test(cell.text); });
}

bool is_pure_data(const Row& row) {
    return row.has_number() && all_cells(row, [](std::string_view text) {
               return is_placeholder(text) || looks_numeric(text) || parse_op_name(text);
           });
}

bool names_a_port(const Row& row, const ColumnNames& known) {
    return !all_cells(row, [&](std::string_view text) {
        const std::optional<ColumnName> name = known.parse(text);
        return !name || !name->is_port();
    });
}

bool gives_radices(const Row& row) {
    const auto count = std::count_if(row.cells.begin(), row.cells.end(),
                                     [](const Cell& cell) { return parse_radix(cell.text); });
    return !row.has_number() && 2 * static_cast<std::size_t>(count) > row.cells.size();
}

/// LiteScope gives each column's width below its name, and then that many bits in each cell.
bool gives_widths(const Rows& rows) {
    const std::vector<Cell>& widths = rows.front().cells;
    const auto fits = [](const Cell& width, const Cell& cell) {
        return cell.text == "x" ||
               (consists_of(cell.text, "01") && width.text == std::to_string(cell.text.size()));
    };
    return rows.size() > 1 && rows[1].cells.size() == widths.size() &&
           !all_cells(rows.front(), [](std::string_view text) { return whole_number(text) < 8; }) &&
           std::equal(widths.begin(), widths.end(), rows[1].cells.begin(), fits);
}

/// The last row of names before the data. Below the names of ports, "x,x" is unknown bits.
Rows::iterator find_header(Rows& rows, const ColumnNames& known) {
    auto header = rows.end();
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        const bool found = header != rows.end();
        if (found ? row->has_number() || parse_op_name(row->first()) : is_pure_data(*row)) {
            break;
        }
        if (!row->has_number() && row->names(known) > 0 &&
            !(found && names_a_port(*header, known) && all_cells(*row, has_unknown_bits))) {
            header = row;
        }
    }
    return header;
}

/// True if the row begins with a word that is neither an operation nor a mistyped number.
bool begins_with_word(const Row& row) {
    std::string_view text = row.first();
    const std::string word = lower_case(text.substr(0, text.find_first_of(" \t,;|")));
    const std::optional<Op> op = parse_op(word);  // "Exp 3, cold" may well be a title
    if ((op && (contains(default_ops, *op) || is_pure_data(row))) || is_placeholder(word) ||
        word == "inf" || starts_with(word, "#") || word.find_first_of("0123456789+-.") == 0 ||
        starts_with(word, "\u2212")) {
        return false;
    }
    const auto is_wordy = [](char c) {
        return is_letter(c) || static_cast<unsigned char>(c) >= 0x80;
    };
    return std::count_if(text.begin(), text.end(), is_wordy) >= 3;
}

/// The first row of a table without a header. A row with numbers may be data with a typing error,
/// so it is a title only if the data has another shape.
Rows::iterator find_data(Rows& rows) {
    const auto data = std::find_if_not(rows.begin(), rows.end(), [&](const Row& row) {
        return begins_with_word(row) || (row.first() == lone_quotes && &row != &rows.front());
    });
    if (data == rows.end()) {
        return rows.begin();
    }
    return std::find_if(rows.begin(), data, [&](const Row& row) {
        return row.has_number() && (row.width() == data->width() || parse_op_name(data->first()));
    });
}

std::optional<Row> split_comment(const Comment& comment, char separator) {
    std::string_view text = comment.text;
    text.remove_prefix(std::min(text.find_first_not_of("#%/"), text.size()));
    if (const std::size_t colon = text.find(':'); colon != std::string_view::npos) {
        // "columns: y x" is a header; "name: x" and other remarks are not.
        if (lower_case(trim(text.substr(0, colon))) != "columns") {
            return std::nullopt;
        }
        text.remove_prefix(colon + 1);
    }
    Outline outline;
    outline.separator = separator;
    std::vector<Comment> none;
    split(outline, TextStream{text, comment.line}, none);
    return outline.data.empty() ? std::nullopt : std::optional{outline.data.front()};
}

/// True if a comment's cells name the columns of `data`, or plainly mean to.
bool is_header_of(const Row& names, const Row& data, const ColumnNames& known) {
    bool has_number_column = false;
    bool has_op = false;
    bool has_unit = false;
    for (const Cell& cell : names.cells) {
        if (const auto name = known.parse(cell.text); name && name->holds_samples()) {
            (name->role == Role::op ? has_op : has_number_column) = true;
            has_unit = has_unit || !name->unit.empty();
        }
    }
    const bool names_op = parse_op_name(data.first()).has_value();
    if (!has_number_column || names.has_number() || (names_op && !has_op && !has_unit)) {
        return false;
    }
    const bool only_names = names.names(known) == names.cells.size();
    return names.cells.size() == data.cells.size() ||
           (only_names && (has_unit || names.cells.size() == data.written ||
                           (!names_op && names.cells.size() > 1)));
}

/// NumPy writes the header as a comment, and leaves its separator to the user.
std::optional<Row> find_commented_header(const std::vector<Comment>& comments, const Row& data,
                                         const ColumnNames& known) {
    for (auto comment = comments.rbegin(); comment != comments.rend(); ++comment) {
        for (const char separator : {'\t', ';', ',', blanks}) {
            std::optional<Row> names = split_comment(*comment, separator);
            if (names && is_header_of(*names, data, known)) {
                return names;
            }
        }
    }
    return std::nullopt;
}

}  // namespace

std::size_t Row::indent() const {
    const auto filled = [](const Cell& cell) { return !cell.text.empty(); };
    return static_cast<std::size_t>(std::find_if(cells.begin(), cells.end(), filled) -
                                    cells.begin());
}

std::size_t Row::names(const ColumnNames& known) const {
    const auto counts = [&](const Cell& cell) {
        const std::optional<ColumnName> name = known.parse(cell.text);
        return name && (name->holds_samples() || name->role == Role::index);
    };
    return static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), counts));
}

bool Row::has_number() const {
    return !all_cells(*this, [](std::string_view text) { return !looks_numeric(text); });
}

bool Outline::has_row_names() const {
    if (!header || header_is_comment || data.empty()) {
        return false;
    }
    bool quoted = true;
    bool counted = separator == blanks || separator == '\t';
    for (std::size_t i = 0; i < data.size(); ++i) {
        const Cell& first = data[i].cells.front();
        quoted = quoted && first.quoted;
        counted = counted && first.text == std::to_string(i + 1);
    }
    return (quoted || counted) && data.front().written == header->written + 1;
}

Outline make_outline(std::string_view text, std::uint64_t line, char separator,
                     std::vector<Comment> comments, const ReadOptions& options) {
    Outline outline;
    outline.separator = separator;
    split(outline, TextStream{text, line}, comments);

    Rows& rows = outline.data;
    const auto header = find_header(rows, options.names);
    const bool hex = options.radix == Radix::hex;
    const bool has_header = header != rows.end();
    const auto title_end = has_header ? header : hex ? rows.begin() : find_data(rows);
    outline.titles.assign(rows.begin(), title_end);
    if (has_header) {
        outline.header = *header;
    }
    rows.erase(rows.begin(), has_header ? std::next(header) : title_end);
    if (has_header && !rows.empty() &&
        (gives_radices(rows.front()) ||
         (names_a_port(*outline.header, options.names) && gives_widths(rows)))) {
        outline.radices = rows.front();
        rows.erase(rows.begin());
    }
    if (!has_header && !rows.empty()) {
        std::copy_if(comments.begin(), comments.end(), std::back_inserter(outline.comments),
                     [&](const Comment& comment) { return comment.line < rows.front().line; });
        outline.header = find_commented_header(outline.comments, rows.front(), options.names);
        outline.header_is_comment = outline.header.has_value();
    }
    return outline;
}

bool looks_numeric(std::string_view text) {
    const std::size_t comma = text.find(',');
    if (comma == std::string_view::npos) {
        return is_number(text, '.');
    }
    return comma > 0 && comma + 1 < text.size() && is_digit(text[comma + 1]) &&
           is_number(text, ',');
}

std::optional<Op> parse_op_name(std::string_view text) {
    return !text.empty() && is_letter(text.front()) ? parse_op(text) : std::nullopt;
}

}  // namespace cordic::tb
