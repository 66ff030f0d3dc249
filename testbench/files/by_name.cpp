// Reads a table with a header: inputs and expected results, each from the column of its name.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "files/decimal_mark.hpp"
#include "files/header.hpp"
#include "files/table.hpp"
#include "files/text.hpp"

namespace cordic::tb {
namespace {

bool includes(std::string_view letters, char letter) {
    return std::find(letters.begin(), letters.end(), letter) != letters.end();
}

class NameReader final : public Source {
public:
    NameReader(std::unique_ptr<Table> table, const Row& names)
        : table_{std::move(table)},
          cells_{table_->cells},
          header_{*table_, names},
          marks_{table_->options.mark, table_->outline.separator, false} {
        for (const Row& row : table_->outline.data) {
            for (std::size_t i = 0; i < row.cells.size(); ++i) {
                if (header_.role_at(i)) {
                    marks_.learn(row.cells[i]);
                }
            }
        }
    }

    bool next(Sample& sample) override {
        do {
            if (!table_->next_row()) {
                return false;
            }
        } while (!read_row());
        sample = Sample{};
        sample.line = cells_.line();
        const Op op = sample.request.op = read_op();
        const Signature uses = signature(op);
        for (const char letter : {'x', 'y', 'z'}) {
            field(sample.request, letter) =
                includes(uses.arguments, letter) ? argument(op, letter) : unused_input(letter);
        }
        for (const char letter : {'x', 'y', 'z'}) {
            field(sample.expected, letter) = expected(letter, includes(uses.results, letter));
        }
        read_flags(sample.expected);
        return true;
    }

private:
    Cell& cell(Role role) { return row_[static_cast<std::size_t>(role)]; }

    /// Keeps the cells that have a role. False if the row is empty.
    bool read_row() {
        for (Cell& kept : row_) {
            kept.text.clear();
        }
        bool filled = false;
        for (std::size_t i = 0;; ++i) {
            const std::optional<Role> role = header_.role_at(i);
            Cell& target = role ? cell(*role) : other_;
            if (!cells_.next_cell(target)) {
                break;
            }
            filled = filled || !target.text.empty();
            if (i >= header_.width() && !target.text.empty()) {
                cells_.fail(i + 1, fmt::format("{} stands beyond the header's last column",
                                               quote(target.text)));
            }
        }
        return filled;
    }

    Op read_op() {
        const std::string& text = cell(Role::op).text;
        if (text.empty() && (header_[Role::op].position == 0 || table_->options.op)) {
            return table_->options.op.value_or(Op::sincos);
        }
        if (const std::optional<Op> op = parse_op(text)) {
            return *op;
        }
        fail(Role::op, text.empty() ? "the cell is empty; name an operation, or pass --op"
                                    : fmt::format("{} is not an operation ({}) or a code from 0 "
                                                  "to 31",
                                                  quote(text), op_names(every_op)));
    }

    Code argument(Op op, char letter) {
        const Role role = input_role(letter);
        if (header_[role].position == 0) {
            const bool chosen = header_[Role::op].position != 0 || table_->options.op;
            table_->text.fail(
                cells_.line(), fmt::format("column {}", letter),
                fmt::format("{} needs {}, but the header has no such column{}", to_string(op),
                            letter == 'z' ? "z or angle" : std::string{letter},
                            chosen ? "" : "; --op chooses another operation"));
        }
        if (cell(role).text.empty()) {
            fail(role, fmt::format("the cell is empty, but {} needs it", to_string(op)));
        }
        return number(role, letter);
    }

    /// The core must ignore it, so it is passed on if it can be.
    Code unused_input(char letter) {
        const Role role = input_role(letter);
        try {
            return is_placeholder(cell(role).text) ? 0 : parse(role, letter);
        } catch (const InputError& error) {
            if (!std::exchange(noted_unused_, true)) {
                table_->note(cells_.line(),
                             fmt::format("passed over {}, which this operation does not use, and "
                                         "any like it below: {}",
                                         header_[role].place, error.what()));
            }
            return 0;
        }
    }

    /// A result that the operation gives may be left empty, but not cut off or given as NaN.
    std::optional<Code> expected(char letter, bool given) {
        const Role role = output_role(letter);
        if (given && header_[role].position > cells_.count()) {
            fail(role, "the row ends before this column");
        }
        const std::string& text = cell(role).text;
        if (given ? text.empty() : is_placeholder(text)) {
            return std::nullopt;
        }
        return number(role, letter);
    }

    void read_flags(Expected& expected) {
        if (header_[Role::flags].position == 0) {
            return;
        }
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

    Code parse(Role role, char letter) {
        NumberStyle style = header_[role].style;
        style.mark = marks_.mark_for(cell(role), style.raw || letter == 'z');
        return parse_field(cell(role).text, letter, table_->options.config, style);
    }

    Code number(Role role, char letter) {
        try {
            return parse(role, letter);
        } catch (const InputError& error) {
            fail(role, error.what());
        }
    }

    [[noreturn]] void fail(Role role, std::string_view cause) const {
        table_->text.fail(cells_.line(), header_[role].place, cause);
    }

    std::unique_ptr<Table> table_;
    CellSplitter& cells_;
    Header header_;
    MarkFinder marks_;
    std::array<Cell, role_count> row_;
    Cell other_;
    bool noted_unused_ = false;
};

}  // namespace

std::unique_ptr<Source> read_by_name(std::unique_ptr<Table> table, const Row& names) {
    return std::make_unique<NameReader>(std::move(table), names);
}

}  // namespace cordic::tb
