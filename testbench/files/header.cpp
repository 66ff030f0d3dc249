// Gives each of a header's names its column, and reports the others.
#include "files/header.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "files/text.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

/// True if column `whole` says what column `part` does.
bool covers(Role whole, Role part) {
    return whole == part ||
           (whole == Role::flags && (part == Role::invalid || part == Role::overflow)) ||
           (whole == Role::in_words && part <= Role::z_in) ||
           (whole == Role::out_words && Role::x_out <= part && part <= Role::overflow);
}

}  // namespace

Header::Header(const RowSource& table) : table_{table}, line_{table.outline.header->line} {
    std::vector<std::string> passed_over;
    std::array<std::vector<Name>, role_count> single_bits;
    if (table.outline.has_row_names()) {
        slots_.emplace_back();
        passed_over.emplace_back("1 (row names)");
    }
    const std::vector<Cell>& cells = table.outline.header->cells;
    const std::vector<std::optional<ColumnName>> names = parse_names();
    std::string like_result;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        slots_.emplace_back();
        const Cell& cell = cells[i];
        const std::optional<ColumnName>& known = names[i];
        if (!known) {
            if (like_result.empty() && resembles_result(cell.text)) {
                like_result = cell.text;
            }
            passed_over.push_back(cell.text.empty() ? fmt::format("{} (unnamed)", width())
                                                    : quote(cell.text));
        } else if (Name name{*known, cell.text, width() - 1}; name.is_one_bit) {
            single_bits[static_cast<std::size_t>(name.role)].push_back(std::move(name));
        } else {
            name.width = name.width ? name.width : whole_number(stated(name));
            add(name, whole_number(stated(name)) ? Radix::binary : parse_radix(stated(name)));
        }
    }
    for (std::vector<Name>& bits : single_bits) {
        if (!bits.empty() && !has(bits.front().role)) {
            add_bits(std::move(bits));
        }
    }
    for (const ColumnNames::Alias& alias : table_.options.names.aliases()) {
        if (!has(alias.port.role)) {
            table_.text.fail(line_, "", "no column is named {}, as {} has it", quote(alias.name),
                             flag::map);
        }
    }
    doubt_operation();
    if (table.outline.header_is_comment) {
        table.text.note(line_, "took this comment as the header");
    }
    constexpr std::size_t shown = 8;
    others = passed_over.size();
    passed_over.resize(std::min(others, shown));
    if (others > 0) {
        table.text.note(line_, "passed over column{} {}{}", others > 1 ? "s" : "",
                        fmt::join(passed_over, ", "),
                        others > shown ? fmt::format(", and {} more", others - shown) : "");
    }

    is_capture = has(Role::out_valid) || has(Role::index) || table.outline.radices ||
                 starts_with(cells.front().text, "time unit:");
    const auto is_result = [](const NamedColumn& column) {
        return (column.result_bit & ~result_column_bit("out_tag")) != 0;
    };
    if (!like_result.empty() && std::none_of(columns_.begin(), columns_.end(), is_result)) {
        unread_results = fmt::format(
            "the file has no results under the name of a port; if column '{}' is one, say which "
            "with {} PORT=NAME",
            printable(like_result, 120), flag::map);
    }
}

/// Beside the core's own arguments, a stream's names are some other module's.
std::vector<std::optional<ColumnName>> Header::parse_names() const {
    const ReadOptions& options = table_.options;
    std::vector<std::optional<ColumnName>> names;
    bool has_words = false;
    bool has_argument = false;
    bool has_scope = options.scope.empty();
    bool needs_time = options.period && !table_.outline.is_dump;
    for (const Cell& cell : table_.outline.header->cells) {
        auto& name = names.emplace_back(options.names.parse(cell.text));
        if (needs_time && starts_with(lower_case(cell.text), "time")) {
            name.emplace("time", Role::time);
            needs_time = false;
        }
        const bool in_scope = name && (name->is_absolute || path_holds(name->path, options.scope));
        if (name && !in_scope && !name->path.empty()) {
            name.reset();
        }
        has_scope = has_scope || in_scope;
        has_words = has_words || (name && name->role == Role::in_words);
        has_argument = has_argument || (name && name->role <= Role::z_in);
    }
    if (!has_scope) {
        table_.text.fail(line_, "", "no port has {} in its path; check {}", quote(options.scope),
                         flag::scope);
    }
    if (needs_time) {
        table_.text.fail(line_, "", "{} needs a column whose name begins with 'time'",
                         flag::period);
    }
    // Of several names for one port, an exact one wins, and the clock of the arguments' module.
    const Naming module = has_words && !has_argument ? Naming::axis : Naming::core;
    const auto rank = [&](const ColumnName& name) {
        return name.role == Role::clk && name.naming != Naming::user ? name.naming == module
                                                                     : name.is_exact;
    };
    std::array<bool, role_count> has_winner{};
    for (const std::optional<ColumnName>& name : names) {
        if (name && rank(*name)) {
            has_winner.at(static_cast<std::size_t>(name->role)) = true;
        }
    }
    for (std::optional<ColumnName>& name : names) {
        if (name &&
            ((has_winner.at(static_cast<std::size_t>(name->role)) && !rank(*name)) ||
             (name->naming == Naming::axis && module != Naming::axis && name->role != Role::clk))) {
            name.reset();
        }
    }
    return names;
}

void Header::add(const Name& name, std::optional<Radix> radix) {
    for (const Slot& slot : slots_) {
        if (slot.role && (covers(*slot.role, name.role) || covers(name.role, *slot.role))) {
            table_.text.fail(line_, {"cell", name.index + 1},
                             "{} repeats {}; {} or {} chooses among columns", quote(name.text),
                             (*this)[*slot.role].place, flag::scope, flag::map);
        }
    }
    const std::string place = "column " + printable(name.text, 120);
    if (is_stream(name.role)) {
        if (name.low_bit != 0 || name.width.value_or(stream_bits) != stream_bits) {
            table_.text.fail(line_, place, "cordic_axis has {} bits here", stream_bits);
        }
    } else if (name.low_bit != 0 || name.width > 64) {
        table_.text.fail(line_, place, "a range must reach down to bit 0, and hold 64 at most");
    }
    slots_[name.index].role = name.role;
    const auto column = [&] { return Column{name, table_.options, radix}; };
    (*this)[name.role] = {table_.text.at(line_, place, column), name.index + 1, place,
                          result_column_bit(name.name)};
    roles.push_back(name.role);
    has_codes = has_codes || name.role == Role::in_valid || name.role == Role::out_valid ||
                (name.role < Role::rst && (*this)[name.role].has_codes());

    // The SystemC model holds every code in 64 bits.
    const char letter = letter_of(name.role);
    if (letter != 0 && name.width && name.width != 64) {
        if (const int bits = table_.options.config.format(letter).bits; name.width != bits) {
            table_.text.note(line_,
                             "{} has {} bits, but its port has {}; the codes keep "
                             "their values, so check {} and {}",
                             place, *name.width, bits, flag::frac_bits,
                             is_angle(letter) ? flag::angle_bits : flag::int_bits);
        }
    }
}

/// A port that comes only as single bits is put together as one binary word.
void Header::add_bits(std::vector<Name> bits) {
    std::stable_sort(bits.begin(), bits.end(),
                     [](const Name& a, const Name& b) { return a.low_bit < b.low_bit; });
    Name whole = bits.front();
    whole.text = whole.name;
    whole.width = static_cast<int>(bits.size());
    for (std::size_t bit = 0; bit < bits.size(); ++bit) {
        if (const auto found = static_cast<std::size_t>(bits[bit].low_bit); found != bit) {
            table_.text.fail(line_, {"cell", bits[bit].index + 1}, "bit {} of {} {}",
                             std::min(found, bit), whole.name,
                             found < bit ? "comes twice" : "is missing");
        }
    }
    add(whole, Radix::binary);
    (*this)[whole.role].bits = bits.size();
    for (std::size_t bit = 0; bit < bits.size(); ++bit) {
        slots_[bits[bit].index] = {whole.role, bit};
    }
}

/// A file states a radix, or the width of binary cells, below the column's name, or above the
/// header at the end of a line that begins with the name and "=".
std::string_view Header::stated(const Name& name) const {
    const Outline& outline = table_.outline;
    if (outline.radices && name.index < outline.radices->cells.size()) {
        return outline.radices->cells[name.index].text;
    }
    for (const Row& title : outline.titles) {
        if (std::string_view rest = title.first(); consume(rest, name.text) && trim(rest) == "=") {
            return title.cells.back().text;
        }
    }
    return {};
}

/// Passing over a column of operations would run every row as the default one.
void Header::doubt_operation() const {
    if (has(Role::op) || table_.options.op || table_.outline.data.empty()) {
        return;
    }
    const Row& row = table_.outline.data.front();
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const std::optional<Op> op = parse_op_name(row.cells[i].text);
        if (op && table_.options.config.knows(*op)) {
            table_.text.fail(
                row.line, {"cell", i + 1},
                "{} is an operation, but its column is not named op; name it so, or pass {}",
                quote(row.cells[i].text), flag::op);
        }
    }
    if (has(Role::x_in) && has(Role::y_in) && has(Role::z_in) && !has(Role::out_valid)) {
        table_.text.note(line_,
                         "no operation is named, so each row is sincos, which passes over x and y; "
                         "{} chooses another, such as rotate",
                         flag::op);
    }
}

}  // namespace cordic::tb
