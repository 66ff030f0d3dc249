// The two ways in which a decimal mark can be in doubt: as a separator, and as a thousands mark.
#include "files/decimal_mark.hpp"

#include <fmt/format.h>

#include "files/number_text.hpp"
#include "files/text.hpp"

namespace cordic::tb {
namespace {

/// The mark of a number that has one, else 0.
char mark_in(std::string_view text) {
    for (const char c : text) {
        if (c == '.' || c == ',') {
            return is_number(text, c) ? c : '\0';
        }
    }
    return 0;
}

}  // namespace

MarkFinder::MarkFinder(std::optional<DecimalMark> given, char separator, bool commas_may_separate)
    : thousands_{separator == ';' ? '.' : ','}, commas_may_separate_{commas_may_separate} {
    if (given) {
        mark_ = *given == DecimalMark::point ? '.' : ',';
    }
}

void MarkFinder::learn(const Cell& cell) {
    if (mark_ == 0 && !could_be_two_cells(cell) && !could_be_thousands(cell.text)) {
        mark_ = mark_in(cell.text);
    }
}

char MarkFinder::mark_for(const Cell& cell, bool may_be_large) {
    if (mark_ == 0 && mark_in(cell.text) != 0) {
        if (could_be_two_cells(cell)) {
            throw InputError{fmt::format(
                "the comma in {} could be a decimal mark or a separator; add a header that names "
                "the columns, or pass --decimal comma or --decimal point",
                quote(cell.text))};
        }
        if (may_be_large && could_be_thousands(cell.text)) {
            const std::string_view name = thousands_ == '.' ? "point" : "comma";
            throw InputError{fmt::format(
                "the {0} in {1} could be a decimal mark or group thousands; pass --decimal {0}, or "
                "save the numbers without grouping",
                name, quote(cell.text))};
        }
        mark_ = mark_in(cell.text);
    }
    return mark_ == 0 ? '.' : mark_;
}

bool MarkFinder::could_be_two_cells(const Cell& cell) const {
    return commas_may_separate_ && !cell.quoted && mark_in(cell.text) == ',';
}

/// True for "1,234" or, where semicolons suggest decimal commas, for "1.234".
bool MarkFinder::could_be_thousands(std::string_view text) const {
    const std::size_t first = text.find_first_of("0123456789.,");
    const std::size_t mark = text.find(thousands_);
    return mark != std::string_view::npos && first < mark && mark - first <= 3 &&
           text[first] != '0' && text.size() == mark + 4 &&
           text.find_first_not_of("0123456789", mark + 1) == std::string_view::npos;
}

}  // namespace cordic::tb
