// Opens a table, and makes sure that nothing above or between its rows changes what they mean.
#include "files/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "files/number_text.hpp"
#include "files/text.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

/// Octave's text format says in comments what follows. Only one plain matrix is rows of samples.
void check_octave_comment(Table& table, const Comment& comment) {
    std::string_view text = comment.text;
    if (starts_with(text, "# name: ")) {
        table.octave_name_line = comment.line;
    } else if (table.octave_name_line + 1 == comment.line && table.octave_name_line != 0 &&
               consume(text, "# type: ")) {
        consume(text, "float ");
        if (++table.octave_variables > 1 || (text != "matrix" && text != "scalar")) {
            table.text.fail(comment.line, "",
                            "only a single real matrix can be read from Octave's own format; "
                            "write the samples with csvwrite or save -ascii");
        }
    } else if (table.octave_variables > 0 && starts_with(text, "# ndims: ")) {
        table.text.fail(comment.line, "", "this Octave array has more than two dimensions");
    }
}

std::string joined(const Row& row) {
    std::string text;
    for (const Cell& cell : row.cells) {
        text += text.empty() ? cell.text : " " + cell.text;
    }
    return text;
}

/// A word of `text` that names a unit of angle other than `unit`, or nothing.
std::string other_unit_in(std::string_view text, AngleUnit unit) {
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(" \t\n()[]_/,;:.#%"), text.size());
        std::string word = lower_case(text.substr(0, end));
        if (names_angle_unit(word) && parse_angle_unit(word) != unit) {
            return word;
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return {};
}

/// With no header, the line above the data may have been meant as one, or as a sample.
void refuse_unknown_header(const Table& table, const Row& title, const Row& data) {
    const std::string text = joined(title);
    const std::string unit = other_unit_in(text, table.options.config.angle_unit);
    if (!unit.empty()) {
        table.text.fail(title.line, "",
                        "{} names the unit {}, but no column; a header such as "
                        "'angle (rad)' gives a column its unit",
                        quote(text), quote(unit));
    }
    const std::string_view name = trim(title.first().substr(0, title.first().find_first_of("([")));
    const bool one_word = !includes(name, ' ');
    const bool like_header =
        title.cells.size() == data.cells.size() && (title.width() > 1 || one_word);
    const bool like_sample = looks_numeric(std::string_view{text}.substr(text.find(' ') + 1));
    if (like_header || like_sample) {
        table.text.fail(title.line, {"cell", title.indent() + 1},
                        "{} is not a number, an operation or the name of a column "
                        "(op, x, y, z or angle); {} gives a column such a name",
                        quote(title.first()), flag::map);
    }
}

/// A comment may have been meant as a header, but may as well be a remark.
void note_unit_in_comments(const Table& table) {
    const AngleUnit unit = table.options.config.angle_unit;
    for (const Comment& comment : table.outline.comments) {
        if (const std::string other = other_unit_in(comment.text, unit); !other.empty()) {
            table.text.note(comment.line,
                            "this comment mentions {}, but angles are read in {}; a header "
                            "such as 'angle (rad)' gives a column its unit",
                            quote(other), to_string(unit));
            return;
        }
    }
}

/// Gives the table its outline, and returns the separator.
char detect(Table& table) {
    table.outline = detect_dialect(table.text, table.options, table.check_comment);
    return table.outline.separator;
}

}  // namespace

Table::Table(TextStream stream, ReadOptions read_options)
    : RowSource{std::move(stream), std::move(read_options)},
      check_comment{[this](const Comment& comment) { check_octave_comment(*this, comment); }},
      cells{text, detect(*this), check_comment} {
    if (!outline.titles.empty()) {
        if (!outline.header) {
            const auto last =
                std::find_if(outline.titles.rbegin(), outline.titles.rend(),
                             [](const Row& row) { return row.first() != lone_quotes; });
            refuse_unknown_header(*this, *last, outline.data.front());
        }
        const std::vector<Row>& titles = outline.titles;
        text.note(titles.front().line, "passed over the title {}{}", quote(joined(titles.front())),
                  titles.size() > 1 ? fmt::format(", down to line {}", titles.back().line) : "");
    }
    if (!outline.header) {
        note_unit_in_comments(*this);
    }
}

bool Table::next_row() {
    const std::uint64_t above = std::max({outline.header ? outline.header->line : 0,
                                          outline.radices ? outline.radices->line : 0,
                                          outline.titles.empty() ? 0 : outline.titles.back().line});
    while (cells.next_row()) {
        if (cells.line() > above) {
            return true;
        }
    }
    return false;
}

}  // namespace cordic::tb
