// Reads a row's cells as a request and as a result.
#include "files/named_row.hpp"

#include <fmt/format.h>
#include <cordic/arguments.hpp>

#include <algorithm>
#include <utility>

#include "files/text.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

/// The magnitude of a whole number up to `most`, however it is written: "1", "1.0e+00".
std::optional<unsigned> small_number(std::string_view text, unsigned most) {
    const char mark = includes(text, ',') ? ',' : '.';
    for (unsigned number = 0; number <= most && is_integer_above(text, mark, -1); ++number) {
        if (!is_integer_above(text, mark, number)) {
            return number;
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<bool> parse_level(std::string_view text) {
    if (text.size() == 1 && (text[0] == '0' || text[0] == '1')) {
        return text[0] == '1';
    }
    const std::string word = lower_case(text);
    const std::optional<unsigned> number = word == "true"    ? 1U
                                           : word == "false" ? 0U
                                                             : small_number(word, 1);
    return number ? std::optional{number == 1U} : std::nullopt;
}

NamedRow::NamedRow(std::unique_ptr<RowSource> table)
    : table_{std::move(table)},
      fields_{table_->text, table_->options, table_->outline.separator},
      header_{*table_} {
    for (const Row& row : table_->outline.data) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            if (const std::optional<Role> role = header_.slot(i).role;
                role && header_[*role].codes) {
                header_[*role].codes->learn(row.cells[i].text);
            } else if (role && role <= Role::flags) {
                fields_.learn(row.cells[i]);
            }
        }
    }
}

Code NamedRow::read_request(Sample& sample) {
    sample.line = line();
    sample.captured = header_.is_capture;
    sample.expected.other_columns = header_.others;
    sample.expected.obstacle = header_.unread_results;
    sample.request = has(Role::in_words) ? read_request_words() : read_arguments();
    sample.names_op = has(Role::in_words) || !ports[Role::op].empty();
    return has(Role::in_tag) && has(Role::out_tag) ? tag(Role::in_tag) : unknown_code;
}

Request NamedRow::read_arguments() {
    Request request{read_op()};
    if (parse_op_name(ports[Role::op])) {
        fields_.check_operation(request.op, line());
    }
    for (const char letter : {'x', 'y', 'z'}) {
        field(request, letter) = includes(uses(request.op).arguments, letter)
                                     ? argument(request.op, letter)
                                     : unused_input(letter);
    }
    return request;
}

Request NamedRow::read_request_words() {
    const auto [x, y, z, op] = words(Role::in_words);
    Request request =
        request_from_words(config(), op.value_or(0), x.value_or(0), y.value_or(0), z.value_or(0));
    for (const auto& [letter, word] : {std::pair{'x', x}, {'y', y}, {'z', z}}) {
        if (!op || (!word && includes(uses(request.op).arguments, letter))) {
            fail(Role::in_words, "the operation or one of its arguments has unknown bits");
        }
        field(request, letter) = config().format(letter).wrap(field(request, letter));
    }
    return request;
}

void NamedRow::read_result_words(Expected& expected) {
    if (!is_filled(expected, Role::out_words) || !take(expected, Role::out_words)) {
        return;
    }
    const auto [x, y, z, flags] = words(Role::out_words);
    expected.set_flags(flags.value_or(0));
    bool fits = flags >= 0 && flags <= both_flags;
    for (const auto& [letter, word] : {std::pair{'x', x}, {'y', y}, {'z', z}}) {
        const bool holds = word && config().format(letter).holds(*word);
        field(expected, letter) = holds ? *word : unknown_code;
        fits = fits && holds;
    }
    if (!fits) {
        expected.add_flaw(line(), place(Role::out_words) + " has a word beyond its format");
    }
}

void NamedRow::read_result(Sample& sample, Code in_tag) {
    Expected& expected = sample.expected;
    const Op op = sample.request.op;
    expected.line = line();
    expected.account[Item::empty_cell] = 0;  // a stalled result is read in each of its clocks
    for (const char letter : {'x', 'y', 'z'}) {
        std::optional<Code>& held = field(expected, letter);
        const std::optional<Code> now =
            result(expected, letter, includes(uses(op).results, letter));
        if (held && now && held != now) {  // with empty cells between them
            expected.add_flaw(line(),
                              place(output_role(letter)) + " changes while its result is stalled");
        }
        held = now ? now : held;
    }
    read_flags(expected);
    read_result_words(expected);
    if (ports.may_be_cut) {
        expected.hint = "The file has no line end after its last cell, which may be cut off.";
    }
    const bool has_tag = is_filled(expected, Role::out_tag);
    expected.account[Item::lone_tag] = has_tag && in_tag == unknown_code ? 1 : 0;
    if (has_tag && in_tag != unknown_code && take(expected, Role::out_tag) &&
        tag(Role::out_tag) != in_tag) {
        expected.add_flaw(line(), fmt::format("out_tag is {}, but the request on line {} had {}",
                                              tag(Role::out_tag), sample.line, in_tag));
    }
    // A code that the file expects to be invalid is a reserved one, as `sim` writes it.
    if (sample.names_op && expected.invalid != true) {
        fields_.check_operation(op, sample.line);
        if (!config().knows(op) && expected.has_values() && parse_op_name(ports[Role::op])) {
            expected.obstacle =
                fmt::format("line {} has a result of {}, which this core lacks; add it with {}",
                            line(), to_string(op), flag::ops);
        }
    }
}

bool NamedRow::read(Ports& row) {
    bool filled = false;
    while (!filled && table_->next_row()) {
        row.line = table_->line();
        for (const Role role : header_.roles) {
            row[role].assign(header_[role].bits, '?');
        }
        for (row.width = 0;; ++row.width) {
            const Slot slot = header_.slot(row.width);
            Cell& target =
                slot.role && !slot.bit ? row.cells[static_cast<std::size_t>(*slot.role)] : other_;
            if (!table_->next_cell(target)) {
                break;
            }
            if (slot.bit && target.text.size() == 1) {
                row[*slot.role].rbegin()[static_cast<int>(*slot.bit)] = target.text[0];
            }
            filled = filled || !target.text.empty();
            if (row.width >= header_.width() && !target.text.empty()) {
                text().fail(row.line, {"cell", row.width + 1},
                            quote(target.text) + " stands beyond the header's last column");
            }
        }
    }
    row.may_be_cut = table_->may_be_cut();
    // An analyser fills a gap with X, even the clock. A simulator's unknown values are x.
    const auto is_blank = [&](Role role) {
        return role > Role::clk || consists_of(row[role], "X");
    };
    const std::vector<Role>& roles = header_.roles;
    row.is_gap = row[Role::gap] == "1" ||
                 (header_.has_codes && std::all_of(roles.begin(), roles.end(), is_blank));
    return filled;
}

std::optional<Role> NamedRow::unknown_throughout(const Ports& row) {
    const std::vector<Role>& roles = header_.roles;
    const auto lacks_value = [&](Role role) {
        return role >= Role::rst || has_unknown_bits(row[role]);
    };
    return header_.has_codes && std::all_of(roles.begin(), roles.end(), lacks_value)
               ? std::optional{roles.front()}
               : std::nullopt;
}

std::optional<bool> NamedRow::level(const Ports& row, Role role) {
    const std::optional<bool> level = has(role) ? parse_level(row[role]) : true;
    if (!level && !has_unknown_bits(row[role])) {
        fail(row, role, fmt::format("{} is not 0 or 1", quote(row[role])));
    }
    return level;
}

Op NamedRow::read_op() {
    const std::string& text = cell(Role::op).text;
    if (text.empty() && (!has(Role::op) || options().op)) {
        return options().default_op();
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
        const bool chosen = has(Role::op) || options().op;
        text().fail(line(), fmt::format("column {}", letter),
                    "{} needs {}{}, but the header has no such column; {} names one{}",
                    to_string(op), letter, quantity(letter) == Quantity::angle ? " or angle" : "",
                    flag::map,
                    chosen ? "" : fmt::format(", and {} chooses another operation", flag::op));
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
        return fields_.read(cell(role), header_[role], line());
    } catch (const InputError& error) {
        text().note_once(
            noted_unused_, line(),
            "passed over {}, which this operation does not use, and any like it below: {}",
            place(role), error.what());
        return 0;
    }
}

/// A result that the operation gives may be left empty, but not cut off or given as NaN.
std::optional<Code> NamedRow::result(Expected& expected, char letter, bool given) {
    const Role role = output_role(letter);
    if (given && header_[role].position > ports.width) {
        fail(role, "the row ends before this column");
    }
    const std::string& text = cell(role).text;
    if (given ? text.empty() : is_placeholder(text)) {
        expected.account[Item::empty_cell] += given && has(role) ? 1U : 0U;
        return std::nullopt;
    }
    return take(expected, role) ? number(role) : unknown_code;
}

/// False if there is no such column, or if its cell is empty, which is counted.
bool NamedRow::is_filled(Expected& expected, Role role) {
    const bool is_empty = is_placeholder(ports[role]);
    expected.account[Item::empty_cell] += is_empty && has(role) ? 1U : 0U;
    return !is_empty;
}

void NamedRow::read_flags(Expected& expected) {
    const auto flag = [&](Role role) {
        return is_filled(expected, role) && take(expected, role) ? level(ports, role)
                                                                 : std::nullopt;
    };
    expected.invalid = flag(Role::invalid);
    expected.overflow = flag(Role::overflow);
    if (!has(Role::flags)) {
        return;
    }
    expected.set_flags(0);
    const std::string text = lower_case(cell(Role::flags).text);
    if (!take(expected, Role::flags) || is_placeholder(text)) {
        return;
    }
    if (is_digit(text.front())) {
        const Code flags = header_[Role::flags].codes
                               ? number(Role::flags)
                               : Code{small_number(text, both_flags).value_or(both_flags + 1)};
        if (flags <= both_flags) {
            expected.set_flags(flags);
            return;
        }
    }
    std::string_view rest = text;
    while (!rest.empty()) {
        if (consume(rest, "invalid")) {
            expected.invalid = true;
        } else if (consume(rest, "overflow")) {
            expected.overflow = true;
        } else {
            fail(Role::flags, fmt::format("{} is not invalid, overflow, empty or 0 to 3",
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
        expected.add_flaw(
            line(), fmt::format("{} has unknown bits: {}", place(role), quote(cell(role).text)));
    }
    return !unknown;
}

void NamedRow::fail(const Ports& row, Role role, std::string_view cause) {
    const std::vector<Row>& top = table_->outline.data;
    const bool may_give_units = top.size() > 1 && top[0].line == row.line && !top[0].has_number() &&
                                top[1].has_number() && !header_.has_codes;
    text().fail(row.line, place(role), "{}{}", cause,
                row.may_be_cut   ? "; the file may be cut off here"
                : may_give_units ? "; if this row gives units, move them into the header"
                                 : "");
}

}  // namespace cordic::tb
