// Finds a table's header and title. What is in doubt counts as data, where it causes an error.
#include "files/outline.hpp"

#include "files/codes.hpp"

namespace cordic::tb {
namespace {

constexpr std::size_t row_limit = 200;

using Rows = std::vector<Row>;

/// Takes all the first rows of `text` for data, and adds their comments to `comments`.
Outline split(TextStream text, char separator, std::vector<Comment>& comments) {
    Outline outline{separator};
    CellSplitter cells{text, separator, [&](const Comment& found) { comments.push_back(found); }};
    try {
        while (outline.data.size() < row_limit && cells.next_row()) {
            Row row{cells.line()};
            for (std::string cell; cells.next_cell(cell); ++row.written) {
                row.first_quoted =
                    std::min(row.first_quoted, cells.is_quoted() ? row.written : SIZE_MAX);
                if (!cell.empty()) {
                    row.indent = row.cells.empty() ? row.written : row.indent;
                    row.cells.resize(row.written);
                    row.cells.push_back(cell);
                }
            }
            if (!row.cells.empty()) {
                outline.data.push_back(std::move(row));
            }
        }
    } catch (const InputError&) {
        outline.broken = true;  // reading meets the fault again, and reports it in its turn
    }
    return outline;
}

bool is_pure_data(const Row& row) {
    return row.has_number() && row.count(looks_like_data) == row.cells.size();
}

bool names_a_port(const Row& row, const ColumnNames& known) {
    return row.count([&](std::string_view cell) { return known.parse(cell).is_port(); }) > 0;
}

bool gives_radices(const Row& row) {
    return !row.has_number() && 2 * row.count(parse_radix) > row.cells.size();
}

/// LiteScope gives each column's width below its name, and then that many bits in each cell.
bool gives_widths(const Rows& rows) {
    const std::vector<std::string>& widths = rows.front().cells;
    const auto fits = [](std::string_view width, std::string_view cell) {
        return cell == "x" || (consists_of(cell, "01") && width == std::to_string(cell.size()));
    };
    return rows.size() > 1 && rows[1].cells.size() == widths.size() &&
           rows.front().count([](std::string_view width) { return whole_number(width) >= 8; }) >
               0 &&
           std::equal(widths.begin(), widths.end(), rows[1].cells.begin(), fits);
}

/// True if the rows begin with a name or a count that the header has no cell for, as R writes.
bool have_row_names(const Rows& rows, const Row& header, char separator) {
    bool quoted = true;
    bool counted = separator == blanks || separator == '\t';
    for (std::size_t i = 0; i < rows.size(); ++i) {
        quoted = quoted && rows[i].first_quoted == 0;
        counted = counted && rows[i].cells.front() == std::to_string(i + 1);
    }
    return !rows.empty() && (quoted || counted) && rows.front().written == header.written + 1;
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
            !(found && names_a_port(*header, known) &&
              row->count(has_unknown_bits) == row->cells.size())) {
            header = row;
        }
    }
    return header;
}

/// True if the row begins with a word that is neither an operation nor a mistyped number.
bool begins_with_word(const Row& row) {
    std::string_view text = row.first();
    const std::string word = lower_case(up_to(text, " \t,;|"));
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

/// True if a comment's cells name the columns of `data`, or plainly mean to.
bool is_header_of(const Row& names, const Row& data, const ColumnNames& known) {
    bool has_number_column = false;
    bool has_op = false;
    bool has_unit = false;
    for (const std::string& cell : names.cells) {
        if (const ColumnName name = known.parse(cell); name.holds_samples()) {
            (name.role == Role::op ? has_op : has_number_column) = true;
            has_unit = has_unit || !name.unit.empty();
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
        // "columns: y x" is a header; "name: x" and other remarks are not.
        std::string_view text = past(comment->text, "#%/");
        if (includes(text, ':') && lower_case(trim(up_to(text, ":"))) != "columns") {
            continue;
        }
        text.remove_prefix(text.find(':') + 1);
        for (const char separator : {'\t', ';', ',', blanks}) {
            std::vector<Comment> none;
            const Rows names = split({text, comment->line}, separator, none).data;
            if (!names.empty() && is_header_of(names.front(), data, known)) {
                return names.front();
            }
        }
    }
    return std::nullopt;
}

}  // namespace

Outline make_outline(std::string_view text, std::uint64_t line, char separator,
                     std::vector<Comment> comments, const ReadOptions& options) {
    Outline outline = split({text, line}, separator, comments);
    Rows& rows = outline.data;
    const auto take_first_row = [&] {
        Row row = std::move(rows.front());
        rows.erase(rows.begin());
        outline.last_line_above = row.line;
        return row;
    };
    const auto header = find_header(rows, options.names);
    const bool hex = options.radix == Radix::hex;
    const bool has_header = header != rows.end();
    const auto title_end = has_header ? header : hex ? rows.begin() : find_data(rows);
    for (auto count = title_end - rows.begin(); count > 0; --count) {
        outline.titles.push_back(take_first_row());
    }
    if (has_header) {
        Row& names = outline.header.emplace(take_first_row());
        if (!rows.empty() && (gives_radices(rows.front()) ||
                              (gives_widths(rows) && names_a_port(names, options.names)))) {
            outline.radices = take_first_row();
        }
        if (have_row_names(rows, names, separator)) {
            names.cells.insert(names.cells.begin(), "row names");
        }
    } else if (!rows.empty()) {
        while (!comments.empty() && comments.back().line > rows.front().line) {
            comments.pop_back();
        }
        outline.header = find_commented_header(comments, rows.front(), options.names);
        outline.header_is_comment = outline.header.has_value();
        outline.comments = outline.header ? std::vector<Comment>{} : comments;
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

}  // namespace cordic::tb
