// Opens a table, and makes sure that nothing above or between its rows changes what they mean.
#include "files/table.hpp"

#include <fmt/ranges.h>

namespace cordic::tb {
namespace {

/// Octave's text format says in comments what follows. Only one plain matrix is rows of samples.
CommentHandler octave_check(const TextStream& file) {
    return [&file, type_line = std::uint64_t{0}, variables = 0](const Comment& comment) mutable {
        std::string_view text = comment.text;
        if (starts_with(text, "# name: ")) {
            type_line = comment.line + 1;
        } else if (comment.line == type_line && consume(text, "# type: ")) {
            consume(text, "float ");
            if (++variables > 1 || !is_one_of(text, {"matrix", "scalar"})) {
                file.fail(comment.line, "",
                          "only a single real matrix can be read from Octave's own format; "
                          "write the samples with csvwrite or save -ascii");
            }
        } else if (variables > 0 && starts_with(text, "# ndims: ")) {
            file.fail(comment.line, "", "this Octave array has more than two dimensions");
        }
    };
}

std::string joined(const Row& row) {
    return fmt::format("{}", fmt::join(row.cells, " ")).substr(row.indent);
}

/// A word of `text` that names a unit of angle other than `unit`, or nothing.
std::string other_unit_in(std::string_view text, AngleUnit unit) {
    while (!text.empty()) {
        std::string word = lower_case(up_to(text, " \t\n()[]_/,;:.#%"));
        if (names_angle_unit(word) && parse_angle_unit(word) != unit) {
            return word;
        }
        text.remove_prefix(std::min(word.size() + 1, text.size()));
    }
    return {};
}

/// With no header, the line above the data may have been meant as one, or as a sample.
void refuse_unknown_header(const Table& table) {
    const std::vector<Row>& titles = table.outline.titles;
    const Row& title = *std::find_if(titles.rbegin(), titles.rend(),
                                     [](const Row& row) { return row.first() != lone_quotes; });
    const std::string text = joined(title);
    const std::string unit = other_unit_in(text, table.options.config.angle_unit);
    if (!unit.empty()) {
        table.text.fail(title.line, "",
                        "{} names the unit {}, but no column; a header such as "
                        "'angle (rad)' gives a column its unit",
                        quote(text), quote(unit));
    }
    const bool one_word = !includes(trim(up_to(title.first(), "([")), ' ');
    const bool like_header = title.cells.size() == table.outline.data.front().cells.size() &&
                             (title.width() > 1 || one_word);
    const bool like_sample = looks_numeric(std::string_view{text}.substr(text.find(' ') + 1));
    if (like_header || like_sample) {
        table.text.fail(title.line, {"cell", title.indent + 1},
                        "{} is not a number, an operation or the name of a column (op, x, y, z or "
                        "angle); --map gives a column such a name",
                        quote(title.first()));
    }
}

}  // namespace

Table::Table(TextStream stream, ReadOptions read_options)
    : RowSource{std::move(stream), std::move(read_options)} {
    const CommentHandler check_comment = octave_check(text);
    outline = detect_dialect(text, options, check_comment);
    cells.emplace(text, outline.separator, check_comment);
    while (line() < outline.last_line_above && next_row()) {
    }

    if (const std::vector<Row>& titles = outline.titles; !titles.empty()) {
        if (!outline.header) {
            refuse_unknown_header(*this);
        }
        text.note(titles.front().line, "passed over the title {}{}", quote(joined(titles.front())),
                  titles.size() > 1 ? fmt::format(", down to line {}", titles.back().line) : "");
    }
    // A comment may have been meant as a header, but may as well be a remark.
    const AngleUnit unit = options.config.angle_unit;
    for (const Comment& comment : outline.comments) {
        if (const std::string other = other_unit_in(comment.text, unit); !other.empty()) {
            text.note(comment.line,
                      "this comment mentions {}, but angles are read in {}; a header "
                      "such as 'angle (rad)' gives a column its unit",
                      quote(other), to_string(unit));
            break;
        }
    }
}

}  // namespace cordic::tb
