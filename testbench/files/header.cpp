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

void note_passed_over(const TextStream& text, std::uint64_t line, std::vector<std::string> others) {
    constexpr std::size_t shown = 8;
    const std::size_t count = others.size();
    if (count > shown) {
        others.resize(shown);
        others.push_back(fmt::format("and {} more", count - shown));
    }
    if (count > 0) {
        text.note(line, fmt::format("passed over column{} {}", count > 1 ? "s" : "",
                                    fmt::join(others, ", ")));
    }
}

}  // namespace

Header::Header(const Table& table) : table_{table}, line_{table.outline.header->line} {
    std::vector<std::string> others;
    std::array<std::vector<Name>, role_count> single_bits;
    if (table.outline.has_row_names()) {
        slots_.emplace_back();
        others.emplace_back("1 (row names)");
    }
    for (const Cell& cell : table.outline.header->cells) {
        slots_.emplace_back();
        const std::optional<ColumnName> known = parse_column_name(cell.text);
        if (!known) {
            others.push_back(cell.text.empty() ? fmt::format("{} (unnamed)", width())
                                               : quote(cell.text));
        } else if (Name name{*known, cell.text, width() - 1}; name.is_one_bit) {
            single_bits[static_cast<std::size_t>(name.role)].push_back(std::move(name));
        } else {
            add(name, stated_radix(name));
        }
    }
    for (std::vector<Name>& bits : single_bits) {
        if (!bits.empty() && !has(bits.front().role)) {
            add_bits(std::move(bits));
        }
    }
    refuse_unnamed_operations();
    if (table.outline.header_is_comment) {
        table.text.note(line_, "took this comment as the header");
    }
    note_passed_over(table.text, line_, others);
}

void Header::add(const Name& name, std::optional<Radix> stated) {
    const auto is_flag = [](Role role) { return role == Role::invalid || role == Role::overflow; };
    for (const Slot& slot : slots_) {
        if (slot.role &&
            (slot.role == name.role || (slot.role == Role::flags && is_flag(name.role)) ||
             (name.role == Role::flags && is_flag(*slot.role)))) {
            table_.text.fail(
                line_, fmt::format("cell {}", name.index + 1),
                fmt::format("{} repeats {}", quote(name.text), (*this)[*slot.role].place));
        }
    }
    const std::string place = "column " + printable(name.text, 120);
    if (name.low_bit != 0 || name.width > 64) {
        table_.text.fail(line_, place, "a range must reach down to bit 0, and hold 64 at most");
    }
    slots_[name.index].role = name.role;
    const auto column = [&] { return Column{name, table_.options, stated}; };
    (*this)[name.role] = {table_.text.at(
                              line_, [&] { return place.c_str(); }, column),
                          name.index + 1, place, result_column_bit(name.name)};

    const char letter = letter_of(name.role);
    if (letter != 0 && name.width && name.width != table_.options.config.format(letter).bits) {
        table_.text.note(
            line_,
            fmt::format(
                "{} has {} bits, but its port has {}; the codes keep their values, so check {}",
                place, *name.width, table_.options.config.format(letter).bits, flag::frac_bits));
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
            table_.text.fail(line_, fmt::format("cell {}", bits[bit].index + 1),
                             fmt::format("bit {} of {} {}", std::min(found, bit), whole.name,
                                         found < bit ? "comes twice" : "is missing"));
        }
    }
    add(whole, Radix::binary);
    (*this)[whole.role].bits = bits.size();
    for (std::size_t bit = 0; bit < bits.size(); ++bit) {
        slots_[bits[bit].index] = {whole.role, bit};
    }
}

/// A file states a radix below the column's name, or above the header at the end of a line that
/// begins with the name and "=".
std::optional<Radix> Header::stated_radix(const Name& name) const {
    const Outline& outline = table_.outline;
    if (outline.radices && name.index < outline.radices->cells.size()) {
        return parse_radix(outline.radices->cells[name.index].text);
    }
    for (const Row& title : outline.titles) {
        if (std::string_view rest = title.first(); consume(rest, name.text) && trim(rest) == "=") {
            return parse_radix(title.cells.back().text);
        }
    }
    return std::nullopt;
}

/// Passing over a column of operations would run every row as the default one.
void Header::refuse_unnamed_operations() const {
    if (has(Role::op) || table_.options.op || table_.outline.data.empty()) {
        return;
    }
    const Row& row = table_.outline.data.front();
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const std::optional<Op> op = parse_op_name(row.cells[i].text);
        if (op && table_.options.config.knows(*op)) {
            table_.text.fail(
                row.line, fmt::format("cell {}", i + 1),
                fmt::format(
                    "{} is an operation, but its column is not named op; name it so, or pass {}",
                    quote(row.cells[i].text), flag::op));
        }
    }
}

}  // namespace cordic::tb
