// A table's header, checked: gives each of its names a column, and reports the others.
#pragma once

#include <fmt/ranges.h>

#include <set>

#include "files/fields.hpp"
#include "files/table.hpp"

namespace cordic::tb {

class Header {
public:
    /// Notes the columns that are passed over. Throws InputError for names that cannot be obeyed.
    explicit Header(const RowSource& table)
        : text{table.text}, options{table.options}, outline{table.outline} {
        std::vector<std::string> passed_over;
        std::string like_result;
        ByRole<std::vector<ColumnName>> single_bits;
        for (ColumnName& name : choose_names()) {
            if (name.role == Role::other) {
                like_result =
                    like_result.empty() && resembles_result(name.text) ? name.text : like_result;
                passed_over.push_back(name.text.empty() ? fmt::format("{} (unnamed)", name.position)
                                                        : quote(name.text));
            } else if (name.is_one_bit) {
                single_bits[name.role].push_back(name);
            } else {
                name.width = name.width ? name.width : whole_number(stated(name));
                add(name, whole_number(stated(name)) ? Radix::binary : parse_radix(stated(name)));
            }
        }
        for (std::vector<ColumnName>& bits : single_bits.values) {
            if (!bits.empty() && !has(bits.front().role)) {
                add_bits(bits);
            }
        }
        for (const ColumnName& alias : options.names.aliases) {
            if (!has(alias.role)) {
                text.fail(line_, "", "no column is named {}, as --map has it", quote(alias.text));
            }
        }
        doubt_operation();
        if (outline.header_is_comment) {
            text.note(line_, "took this comment as the header");
        }
        constexpr std::size_t shown = 8;
        others_ = passed_over.size();
        passed_over.resize(std::min(others_, shown));
        if (others_ > 0) {
            text.note(line_, "passed over column{} {}{}", others_ > 1 ? "s" : "",
                      fmt::join(passed_over, ", "),
                      others_ > shown ? fmt::format(", and {} more", others_ - shown) : "");
        }
        const auto is_result = [&](Role role) {
            return (columns_[role].result_bit & ~result_column_bit("out_tag")) != 0;
        };
        if (!like_result.empty() && std::none_of(roles_.begin(), roles_.end(), is_result)) {
            unread_results_ = fmt::format(
                "the file has no results under the name of a port; if column '{}' is one, say "
                "which with --map PORT=NAME",
                printable(like_result, 120));
        }
    }

    bool has(Role role) const { return columns_[role].position != 0; }
    bool shows_resets() const { return has(Role::rst) || has(Role::not_rst); }
    std::string place(Role role) const { return place(columns_[role]); }

    const TextStream& text;
    const ReadOptions& options;
    const Outline& outline;

protected:
    /// Where a row's cell goes.
    struct Slot {
        Role role = Role::other;
        std::optional<int> bit{};  ///< if the port comes as a column for each bit
    };

    /// For the cell at `index`, from 0.
    Slot slot(std::size_t index) const { return index < slots_.size() ? slots_[index] : Slot{}; }

    /// Tells what holds for every sample of the file. An analyser's export, a dump or a log of
    /// out_valid is there for its results.
    void describe(Sample& sample) const {
        sample.captured = has(Role::out_valid) || has(Role::index) || outline.radices ||
                          starts_with(outline.header->cells.front(), "time unit:");
        sample.expected.other_columns = others_;
        sample.expected.obstacle = unread_results_;
    }

    ByRole<Column> columns_;
    std::vector<Role> roles_;  ///< those that have a column
    std::vector<Slot> slots_{outline.header->cells.size()};
    bool has_codes_ = false;  ///< so an x in a cell can be an unknown bit, not only a typing error

private:
    /// For messages: "column y".
    static std::string place(const ColumnName& name) {
        return "column " + printable(name.text, 120);
    }

    /// One for each cell, with a role only if it is in the scope.
    std::vector<ColumnName> parse_names() const {
        std::vector<ColumnName> names;
        bool has_scope = options.scope.empty();
        bool needs_time = options.period && !outline.is_dump;
        for (const std::string& cell : outline.header->cells) {
            ColumnName& name = names.emplace_back(options.names.parse(cell));
            if (needs_time && starts_with(lower_case(cell), "time")) {
                name = {Role::time, "time", Naming::table, cell};
                needs_time = false;
            }
            name.position = names.size();
            has_scope = has_scope || name.is_in(options.scope);
            name.role = name.path.empty() || name.is_in(options.scope) ? name.role : Role::other;
        }
        if (!has_scope) {
            text.fail(line_, "", "no port has {} in its path; check --scope", quote(options.scope));
        }
        if (needs_time) {
            text.fail(line_, "", "--period needs a column whose name begins with 'time'");
        }
        return names;
    }

    /// Of several names for one port, an exact one wins, and the clock of the arguments' module.
    /// Beside the core's own arguments, a stream's names are some other module's.
    std::vector<ColumnName> choose_names() const {
        std::vector<ColumnName> names = parse_names();
        const bool is_axis =
            has_role(names, Role::in_words) && !has_role(names, Role::op, Role::z_in);
        const auto wins = [&](const ColumnName& name) {
            return name.role != Role::clk || name.naming == Naming::user
                       ? name.is_exact
                       : name.naming == (is_axis ? Naming::axis : Naming::core);
        };
        std::set<Role> won;
        for (const ColumnName& name : names) {
            won.insert(wins(name) ? name.role : Role::other);
        }
        for (ColumnName& name : names) {
            const bool is_foreign =
                !is_axis && name.naming == Naming::axis && name.role != Role::clk;
            if (is_foreign || (!wins(name) && won.count(name.role) != 0)) {
                name.role = Role::other;
            }
        }
        return names;
    }

    /// True if column `whole` says what column `part` does.
    static bool covers(Role whole, Role part) {
        return whole == part ||
               (whole == Role::flags && (part == Role::invalid || part == Role::overflow)) ||
               (whole == Role::in_words && part <= Role::z_in) ||
               (whole == Role::out_words && Role::x_out <= part && part <= Role::overflow);
    }

    void add(const ColumnName& name, std::optional<Radix> radix) {
        for (const Slot& slot : slots_) {
            if (covers(slot.role, name.role) || covers(name.role, slot.role)) {
                text.fail(line_, {"cell", name.position},
                          "{} repeats {}; --scope or --map chooses among columns", quote(name.text),
                          place(slot.role));
            }
        }
        const Column& column = columns_[name.role] = text.at(line_, place(name), [&] {
            return Column{name, options, radix};
        });
        slots_[name.position - 1].role = name.role;
        roles_.push_back(name.role);
        has_codes_ = has_codes_ || name.role == Role::in_valid || name.role == Role::out_valid ||
                     (name.role < Role::rst && column.has_codes());

        // The SystemC model holds every code in 64 bits.
        const int bits = options.config.format(column.letter).bits;
        if (column.letter != 0 && name.width.value_or(bits) != bits && name.width != 64) {
            text.note(line_,
                      "{} has {} bits, but its port has {}; the codes keep their values, so check "
                      "--frac-bits and {}",
                      place(name), *name.width, bits, width_flag(column.letter));
        }
    }

    /// A port that comes only as single bits is put together as one binary word.
    void add_bits(std::vector<ColumnName>& bits) {
        std::stable_sort(bits.begin(), bits.end(),
                         [](const auto& a, const auto& b) { return a.low_bit < b.low_bit; });
        ColumnName whole = bits.front();
        whole.text = whole.name;
        int next = 0;
        for (const ColumnName& bit : bits) {
            if (bit.low_bit != next) {
                text.fail(line_, {"cell", bit.position}, "bit {} of {} {}",
                          std::min(bit.low_bit, next), whole.name,
                          bit.low_bit < next ? "comes twice" : "is missing");
            }
            whole.width = ++next;
        }
        add(whole, Radix::binary);
        for (const ColumnName& bit : bits) {
            slots_[bit.position - 1] = {whole.role, bit.low_bit};
        }
    }

    /// A file states a radix, or the width of binary cells, below the column's name, or above the
    /// header at the end of a line that begins with the name and "=".
    std::string_view stated(const ColumnName& name) const {
        if (outline.radices && name.position <= outline.radices->cells.size()) {
            return outline.radices->cells[name.position - 1];
        }
        for (const Row& title : outline.titles) {
            if (std::string_view rest = title.first();
                consume(rest, name.text) && trim(rest) == "=") {
                return title.cells.back();
            }
        }
        return {};
    }

    /// Passing over a column of operations would run every row as the default one.
    void doubt_operation() const {
        if (has(Role::op) || options.op || outline.data.empty()) {
            return;
        }
        const Row& row = outline.data.front();
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            if (const auto op = parse_op_name(row.cells[i]); op && options.config.knows(*op)) {
                text.fail(
                    row.line, {"cell", i + 1},
                    "{} is an operation, but its column is not named op; name it so, or pass --op",
                    quote(row.cells[i]));
            }
        }
        if (has(Role::x_in) && has(Role::y_in) && has(Role::z_in) && !has(Role::out_valid)) {
            text.note(line_,
                      "no operation is named, so each row is sincos, which passes over x and y; "
                      "--op chooses another, such as rotate");
        }
    }

    std::uint64_t line_ = outline.header->line;
    std::size_t others_ = 0;  ///< how many columns are passed over
    /// If no column is a result, but one seems to be meant as such: what to tell the user.
    std::string unread_results_;
};

}  // namespace cordic::tb
