// Reads a row's cells as a request and as a result.
#include "files/named_row.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "files/text.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

bool includes(std::string_view letters, char letter) {
    return letters.find(letter) != std::string_view::npos;
}

}  // namespace

NamedRow::NamedRow(std::unique_ptr<Table> table)
    : table_{std::move(table)}, options_{table_->options}, cells_{table_->cells}, header_{*table_} {
    for (const Row& row : table_->outline.data) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            if (const std::optional<Role> role = header_.slot(i).role;
                role && header_[*role].codes) {
                header_[*role].codes->learn(row.cells[i].text);
            } else if (role && role <= Role::flags) {
                table_->fields.learn(row.cells[i]);
            }
        }
    }
}

Code NamedRow::read_request(Sample& sample) {
    sample.line = line();
    sample.captured = has(Role::out_valid);
    const Op op = sample.request.op = read_op();
    sample.names_op = !text(Role::op).empty();
    if (parse_op_name(text(Role::op))) {
        table_->fields.check_operation(op, line());
    }
    for (const char letter : {'x', 'y', 'z'}) {
        field(sample.request, letter) =
            includes(uses(op).arguments, letter) ? argument(op, letter) : unused_input(letter);
    }
    return has_tags() ? tag(Role::in_tag) : 0;
}

void NamedRow::read_result(Sample& sample, Code in_tag) {
    Expected& expected = sample.expected;
    const Op op = sample.request.op;
    expected.line = line();
    for (const char letter : {'x', 'y', 'z'}) {
        field(expected, letter) = result(expected, letter, includes(uses(op).results, letter));
    }
    expected.invalid = read_flag(expected, Role::invalid);
    expected.overflow = read_flag(expected, Role::overflow);
    read_flags(expected);
    if (has_tags() && in_tag != unknown_code && take(expected, Role::out_tag) &&
        tag(Role::out_tag) != in_tag) {
        expected.add_flaw(line(), fmt::format("out_tag is {}, but the request on line {} had {}",
                                              tag(Role::out_tag), sample.line, in_tag));
    }
    // A code that the file expects to be invalid is a reserved one, as `sim` writes it.
    if (sample.names_op && expected.invalid != true) {
        table_->fields.check_operation(op, sample.line);
    }
}

bool NamedRow::next() {
    bool filled = false;
    while (!filled && table_->next_row()) {
        for (std::size_t role = 0; role < role_count; ++role) {
            row_[role].text.assign(header_[static_cast<Role>(role)].bits, '?');
        }
        for (std::size_t i = 0;; ++i) {
            const Slot slot = header_.slot(i);
            Cell& target = slot.role && !slot.bit ? cell(*slot.role) : other_;
            if (!cells_.next_cell(target)) {
                break;
            }
            if (slot.bit && target.text.size() == 1) {
                cell(*slot.role).text.rbegin()[static_cast<int>(*slot.bit)] = target.text[0];
            }
            filled = filled || !target.text.empty();
            if (i >= header_.width() && !target.text.empty()) {
                cells_.fail(i + 1, fmt::format("{} stands beyond the header's last column",
                                               quote(target.text)));
            }
        }
    }
    return filled;
}

bool NamedRow::is_gap() {
    bool has_codes = has(Role::in_valid) || has(Role::out_valid);
    for (auto role = Role::op; role < Role::rst; role = Role(static_cast<int>(role) + 1)) {
        if (has(role) && !has_unknown_bits(cell(role).text)) {
            return false;
        }
        has_codes = has_codes || header_[role].has_codes();
    }
    return has_codes;
}

std::optional<bool> NamedRow::level(Role role, bool otherwise) {
    if (!has(role)) {
        return otherwise;
    }
    const std::string& text = cell(role).text;
    if (text == "0" || text == "1") {
        return text == "1";
    }
    if (has_unknown_bits(text)) {
        return std::nullopt;
    }
    const std::string word = lower_case(text);
    if (is_one_of(word, {"true", "false"})) {
        return word == "true";
    }
    const char mark = word.find(',') == std::string::npos ? '.' : ',';
    if (!is_integer_above(word, mark, -1) || is_integer_above(word, mark, 1)) {
        fail(role, fmt::format("{} is not 0 or 1", quote(text)));
    }
    return is_integer_above(word, mark, 0);  // -1 too: a bit shown as signed
}

Op NamedRow::read_op() {
    const std::string& text = cell(Role::op).text;
    if (text.empty() && (!has(Role::op) || options_.op)) {
        return options_.default_op();
    }
    if (text.empty()) {
        fail(Role::op, fmt::format("the cell is empty; name an operation, or pass {}", flag::op));
    }
    if (header_[Role::op].codes && !parse_op_name(text)) {
        return static_cast<Op>(number(Role::op));
    }
    if (const std::optional<Op> op = parse_op(text)) {
        return *op;
    }
    fail(Role::op, fmt::format("{} is not an operation ({}) or a code from 0 to 31{}", quote(text),
                               op_names(known_ops),
                               consists_of(text, hex_digits)
                                   ? fmt::format("; for words, pass {}", flag::radix)
                                   : ""));
}

Code NamedRow::argument(Op op, char letter) {
    const Role role = input_role(letter);
    if (!has(role)) {
        const bool chosen = has(Role::op) || options_.op;
        table_->text.fail(
            line(), fmt::format("column {}", letter),
            fmt::format("{} needs {}{}, but the header has no such column{}", to_string(op), letter,
                        quantity(letter) == Quantity::angle ? " or angle" : "",
                        chosen ? "" : fmt::format("; {} chooses another operation", flag::op)));
    }
    if (cell(role).text.empty()) {
        fail(role, fmt::format("the cell is empty, but {} needs it", to_string(op)));
    }
    return number(role);
}

/// The core must ignore it, so it is passed on if it can be.
Code NamedRow::unused_input(char letter) {
    const Role role = input_role(letter);
    if (is_placeholder(cell(role).text) || is_unknown(role)) {
        return 0;
    }
    try {
        return table_->fields.read(cell(role), header_[role], line());
    } catch (const InputError& error) {
        if (!std::exchange(noted_unused_, true)) {
            table_->text.note(line(),
                              fmt::format("passed over {}, which this operation does not use, and "
                                          "any like it below: {}",
                                          header_[role].place, error.what()));
        }
        return 0;
    }
}

/// A result that the operation gives may be left empty, but not cut off or given as NaN.
std::optional<Code> NamedRow::result(Expected& expected, char letter, bool given) {
    const Role role = output_role(letter);
    if (given && header_[role].position > cells_.count()) {
        fail(role, "the row ends before this column");
    }
    const std::string& text = cell(role).text;
    if (given ? text.empty() : is_placeholder(text)) {
        return std::nullopt;
    }
    return take(expected, role) ? number(role) : unknown_code;
}

std::optional<bool> NamedRow::read_flag(Expected& expected, Role role) {
    return !is_placeholder(cell(role).text) && take(expected, role) ? level(role) : std::nullopt;
}

void NamedRow::read_flags(Expected& expected) {
    if (!has(Role::flags)) {
        return;
    }
    expected.columns |= header_[Role::flags].result_bit;
    expected.invalid = false;
    expected.overflow = false;
    const std::string text = lower_case(cell(Role::flags).text);
    std::string_view rest = is_placeholder(text) || text == "0" ? std::string_view{} : text;
    while (!rest.empty()) {
        if (consume(rest, "invalid")) {
            expected.invalid = true;
        } else if (consume(rest, "overflow")) {
            expected.overflow = true;
        } else {
            fail(Role::flags, fmt::format("{} is not invalid, overflow or empty",
                                          quote(cell(Role::flags).text)));
        }
        rest.remove_prefix(std::min(rest.find_first_not_of(" +|,"), rest.size()));
    }
}

/// Among decimals, an x is a typing error like any other.
bool NamedRow::is_unknown(Role role) {
    return has_unknown_bits(cell(role).text) && (header_[role].has_codes() || role > Role::flags);
}

/// Counts a column of results as checked. False, with a flaw, if its bits are unknown.
bool NamedRow::take(Expected& expected, Role role) {
    expected.columns |= header_[role].result_bit;
    const bool unknown = is_unknown(role);
    if (unknown) {
        expected.add_flaw(line(), fmt::format("{} has unknown bits: {}", header_[role].place,
                                              quote(cell(role).text)));
    }
    return !unknown;
}

Code NamedRow::number(Role role) {
    return table_->text.at(
        line(), [&] { return header_[role].place; },
        [&] { return table_->fields.read(cell(role), header_[role], line()); });
}

void NamedRow::fail(Role role, std::string_view cause) {
    table_->text.fail(line(), header_[role].place, cause);
}

}  // namespace cordic::tb
