// The rows of a table with a header, one at a time: reads their cells as a request and as a result.
#pragma once

#include <cordic/arguments.hpp>

#include "files/header.hpp"

namespace cordic::tb {

/// The cells of one row, by the port that each belongs to.
struct Ports : ByRole<std::string> {
    std::uint64_t line = 0;
    std::size_t width = 0;    ///< how many cells the row has
    bool may_be_cut = false;  ///< the file ends with it, without a line end
    bool is_gap = false;      ///< the tool that wrote it says that it recorded nothing here
};

/// 0 or 1, however it is written: "TRUE", "1.0e+00", or -1 for a bit that is shown as signed.
inline std::optional<bool> parse_level(std::string_view text) {
    if (text.size() == 1 && (text[0] == '0' || text[0] == '1')) {
        return text[0] == '1';
    }
    const std::string word = lower_case(text);
    const Code number = word == "true"    ? 1
                        : word == "false" ? 0
                                          : whole_magnitude(word).value_or(2);
    return number <= 1 ? std::optional{number == 1} : std::nullopt;
}

class NamedRow : public Header {
public:
    explicit NamedRow(RowSource& table) : Header{table}, table_{table} {
        for (const Row& row : outline.data) {
            for (std::size_t i = 0; i < row.cells.size(); ++i) {
                if (Column& column = columns_[slot(i).role]; column.codes) {
                    column.codes->learn(row.cells[i]);
                } else if (column.role <= Role::flags) {
                    fields_.learn(row.cells[i]);
                }
            }
        }
    }

    /// Reads the next row that is not empty, or returns false at the end.
    bool read(Ports& row) {
        bool filled = false;
        while (!filled && table_.next_row()) {
            row.line = table_.line();
            for (const Role role : roles_) {
                const int bits = columns_[role].is_one_bit ? *columns_[role].width : 0;
                row[role].assign(static_cast<std::size_t>(bits), '?');
            }
            for (row.width = 0;; ++row.width) {
                const auto [role, bit] = slot(row.width);
                std::string& cell = row[bit ? Role::other : role];
                if (!table_.next_cell(cell)) {
                    break;
                }
                if (bit && cell.size() == 1) {
                    row[role].rbegin()[*bit] = cell[0];
                }
                filled = filled || !cell.empty();
                if (row.width >= slots_.size() && !cell.empty()) {
                    text.fail(row.line, {"cell", row.width + 1},
                              "{} stands beyond the header's last column", quote(cell));
                }
            }
        }
        row.may_be_cut = !outline.is_dump && table_.text.peek() == TextStream::end;
        // An analyser fills a gap with X, even the clock. A simulator's unknown values are x.
        const auto is_blank = [&](Role role) {
            return role > Role::clk || consists_of(row[role], "X");
        };
        row.is_gap = row[Role::gap] == "1" ||
                     (has_codes_ && std::all_of(roles_.begin(), roles_.end(), is_blank));
        return filled;
    }

    /// A single bit, or nothing if it is unknown. One that has no column is high.
    std::optional<bool> level(const Ports& row, Role role) const {
        const std::optional<bool> level = has(role) ? parse_level(row[role]) : true;
        if (!level && !has_unknown_bits(row[role])) {
            fail(row, role, "{} is not 0 or 1", quote(row[role]));
        }
        return level;
    }

    /// The row's first port, if all have unknown bits.
    std::optional<Role> unknown_throughout(const Ports& row) const {
        const auto lacks_value = [&](Role role) {
            return role >= Role::rst || has_unknown_bits(row[role]);
        };
        const bool all = has_codes_ && std::all_of(roles_.begin(), roles_.end(), lacks_value);
        return all ? std::optional{roles_.front()} : std::nullopt;
    }

    /// Reads the request in `ports`, and returns its tag.
    Code read_request(Sample& sample) {
        describe(sample);
        sample.line = ports.line;
        sample.request = has(Role::in_words) ? read_request_words() : read_arguments();
        sample.names_op = has(Role::in_words) || !ports[Role::op].empty();
        const bool has_tag = has(Role::in_tag) && has(Role::out_tag) && !is_unknown(Role::in_tag);
        return has_tag ? number(Role::in_tag) : unknown_code;
    }

    /// Reads the result in `ports` as the answer to `sample`, whose tag was `in_tag`.
    void read_result(Sample& sample, Code in_tag) {
        Expected& expected = sample.expected;
        const Op op = sample.request.op;
        expected.line = ports.line;
        expected.account[Item::empty_cell] = 0;  // a stalled result is read in each of its clocks
        for (const char letter : {'x', 'y', 'z'}) {
            read_value(expected, letter, includes(uses(op).results, letter));
        }
        expected.invalid =
            take(expected, Role::invalid) ? level(ports, Role::invalid) : std::nullopt;
        expected.overflow =
            take(expected, Role::overflow) ? level(ports, Role::overflow) : std::nullopt;
        if (has(Role::flags)) {
            expected.set_flags(check(expected, Role::flags) ? read_flags() : 0);
        }
        if (take(expected, Role::out_words)) {
            read_result_words(expected);
        }
        if (ports.may_be_cut) {
            expected.hint = "The file has no line end after its last cell, which may be cut off.";
        }
        const bool has_tag = is_filled(expected, Role::out_tag);
        expected.account[Item::lone_tag] = has_tag && in_tag == unknown_code ? 1 : 0;
        if (has_tag && in_tag != unknown_code && check(expected, Role::out_tag) &&
            number(Role::out_tag) != in_tag) {
            expected.add_flaw(ports.line,
                              fmt::format("out_tag is {}, but the request on line {} had {}",
                                          number(Role::out_tag), sample.line, in_tag));
        }
        // A code that the file expects to be invalid is a reserved one, as `sim` writes it.
        if (sample.names_op && expected.invalid != true) {
            fields_.check_operation(op, sample.line);
            if (!config_.knows(op) && expected.has_values() && parse_op_name(ports[Role::op])) {
                expected.obstacle = fmt::format(
                    "line {} has a result of {}, which this core lacks; add it with --ops",
                    ports.line, to_string(op));
            }
        }
    }

    template <typename... More>
    [[noreturn]] void fail(const Ports& row, Role role, const char* format,
                           const More&... more) const {
        const std::vector<Row>& top = outline.data;
        const bool may_give_units = top.size() > 1 && top[0].line == row.line &&
                                    !top[0].has_number() && top[1].has_number() && !has_codes_;
        text.fail(row.line, place(role), "{}{}", fmt::format(fmt::runtime(format), more...),
                  row.may_be_cut   ? "; the file may be cut off here"
                  : may_give_units ? "; if this row gives units, move them into the header"
                                   : "");
    }

    Ports ports;

private:
    Signature uses(Op op) const { return config_.knows(op) ? signature(op) : Signature{}; }

    Code number(Role role) try {
        return fields_.read(ports[role], columns_[role], ports.line);
    } catch (const InputError& error) {
        fail(ports, role, "{}", error.what());
    }

    StreamWords words(Role role) try {
        return split_stream(ports[role], columns_[role].radix);
    } catch (const InputError& error) {
        fail(ports, role, "{}", error.what());
    }

    /// Among decimals, an x is a typing error like any other.
    bool is_unknown(Role role) const {
        return has_unknown_bits(ports[role]) && (columns_[role].has_codes() || role > Role::flags);
    }

    Request read_arguments() {
        Request request{read_op()};
        for (const char letter : {'x', 'y', 'z'}) {
            const bool is_used = includes(uses(request.op).arguments, letter);
            field(request, letter) =
                is_used ? argument(request.op, letter) : unused_input(input_role(letter));
        }
        return request;
    }

    Op read_op() {
        const std::string& cell = ports[Role::op];
        if (const std::optional<Op> named = parse_op_name(cell)) {
            fields_.check_operation(*named, ports.line);
            return *named;
        }
        if (cell.empty() && has(Role::op) && !options.op) {
            fail(ports, Role::op, "the cell is empty; name an operation, or pass --op");
        }
        const std::optional<Op> op = cell.empty()               ? options.default_op()
                                     : columns_[Role::op].codes ? static_cast<Op>(number(Role::op))
                                                                : parse_op(cell);
        if (!op) {
            fail(ports, Role::op, "{} is not an operation ({}) or a code from 0 to 31{}",
                 quote(cell), op_names(known_ops),
                 consists_of(cell, hex_digits) ? "; for words, pass --radix" : "");
        }
        return *op;
    }

    Code argument(Op op, char letter) {
        const Role role = input_role(letter);
        if (!has(role)) {
            const bool chosen = has(Role::op) || options.op;
            text.fail(ports.line, fmt::format("column {}", letter),
                      "{} needs {}{}, but the header has no such column; --map names one{}",
                      to_string(op), letter, is_angle(letter) ? " or angle" : "",
                      chosen ? "" : ", and --op chooses another operation");
        }
        if (ports[role].empty()) {
            fail(ports, role, "the cell is empty, but {} needs it", to_string(op));
        }
        return number(role);
    }

    /// The core must ignore it, so it is passed on if it can be.
    Code unused_input(Role role) try {
        const bool has_value = !is_placeholder(ports[role]) && !is_unknown(role);
        return has_value ? fields_.read(ports[role], columns_[role], ports.line) : 0;
    } catch (const InputError& error) {
        text.note_once(
            noted_unused_, ports.line,
            "passed over {}, which this operation does not use, and any like it below: {}",
            place(role), error.what());
        return 0;
    }

    Request read_request_words() {
        const auto [x, y, z, op] = words(Role::in_words);
        Request request = request_from_words(config_, op.value_or(0), x.value_or(0), y.value_or(0),
                                             z.value_or(0));
        for (const auto& [letter, word] : {std::pair{'x', x}, {'y', y}, {'z', z}}) {
            if (!op || (!word && includes(uses(request.op).arguments, letter))) {
                fail(ports, Role::in_words,
                     "the operation or one of its arguments has unknown bits");
            }
            field(request, letter) = config_.format(letter).wrap(field(request, letter));
        }
        return request;
    }

    /// False if there is no such column, or if its cell is empty, which is counted.
    bool is_filled(Expected& expected, Role role) {
        const bool is_empty = is_placeholder(ports[role]);
        expected.account[Item::empty_cell] += is_empty && has(role) ? 1U : 0U;
        return !is_empty;
    }

    /// Counts a column of results as checked. False, with a flaw, if its bits are unknown.
    bool check(Expected& expected, Role role) {
        expected.columns |= columns_[role].result_bit;
        const bool unknown = is_unknown(role);
        if (unknown) {
            expected.add_flaw(ports.line, place(role) + " has unknown bits: " + quote(ports[role]));
        }
        return !unknown;
    }

    /// Accounts for a result's cell, and is true if that has a value to read.
    bool take(Expected& expected, Role role) {
        return is_filled(expected, role) && check(expected, role);
    }

    /// A result that the operation gives may be left empty, but not cut off or given as NaN.
    void read_value(Expected& expected, char letter, bool given) {
        const Role role = output_role(letter);
        if (given && columns_[role].position > ports.width) {
            fail(ports, role, "the row ends before this column");
        }
        if (given ? ports[role].empty() : is_placeholder(ports[role])) {
            expected.account[Item::empty_cell] += given && has(role) ? 1U : 0U;
            return;
        }
        const Code code = check(expected, role) ? number(role) : unknown_code;
        if (std::exchange(field(expected, letter), code).value_or(code) != code) {
            // Empty cells lay between the two.
            expected.add_flaw(ports.line, place(role) + " changes while its result is stalled");
        }
    }

    Code read_flags() {
        const std::string cell = lower_case(ports[Role::flags]);
        if (!cell.empty() && is_digit(cell.front())) {
            const auto flags =
                columns_[Role::flags].codes ? number(Role::flags) : whole_magnitude(cell);
            if (flags && *flags <= both_flags) {
                return *flags;
            }
        }
        Code flags = 0;
        std::string_view rest = is_placeholder(cell) ? "" : std::string_view{cell};
        for (; !rest.empty(); rest = past(rest, " +|,")) {
            if (consume(rest, "invalid")) {
                flags |= invalid_flag;
            } else if (consume(rest, "overflow")) {
                flags |= overflow_flag;
            } else {
                fail(ports, Role::flags, "{} is not invalid, overflow, empty or 0 to 3",
                     quote(ports[Role::flags]));
            }
        }
        return flags;
    }

    void read_result_words(Expected& expected) {
        const auto [x, y, z, flags] = words(Role::out_words);
        expected.set_flags(flags.value_or(0));
        bool fits = flags >= 0 && flags <= both_flags;
        for (const auto& [letter, word] : {std::pair{'x', x}, {'y', y}, {'z', z}}) {
            const bool holds = word && config_.format(letter).holds(*word);
            field(expected, letter) = holds ? *word : unknown_code;
            fits = fits && holds;
        }
        if (!fits) {
            expected.add_flaw(ports.line, place(Role::out_words) + " has a word beyond its format");
        }
    }

    RowSource& table_;
    const Config& config_ = options.config;
    FieldReader fields_{text, options, outline.separator};
    bool noted_unused_ = false;
};

}  // namespace cordic::tb
