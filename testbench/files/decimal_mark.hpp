// Settles whether a table's decimals have a point or a comma. One mark holds for the whole file.
#pragma once

#include <optional>
#include <string_view>

#include "files/cell_splitter.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb {

class MarkFinder {
public:
    /// If `commas_may_separate`, nothing in the file says that "12,5" is one cell.
    MarkFinder(std::optional<DecimalMark> given, char separator, bool commas_may_separate);

    /// Takes the mark from a number that can mean only one thing, unless it is settled.
    void learn(const Cell& cell);

    /// The mark to read `cell` with. Throws InputError if the cell could mean two things.
    /// `may_be_large` says that its column allows numbers from 1000 up.
    char mark_for(const Cell& cell, bool may_be_large);

private:
    bool could_be_two_cells(const Cell& cell) const;
    bool could_be_thousands(std::string_view text) const;

    char mark_ = 0;  ///< 0 until settled
    char thousands_;
    bool commas_may_separate_;
};

}  // namespace cordic::tb
