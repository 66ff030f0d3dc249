// Reads a cell as the number for a port, in any kind of file. A cell that could mean two things is
// refused, and one that may have been meant otherwise gets a note.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "files/cell_splitter.hpp"
#include "files/codes.hpp"
#include "files/columns.hpp"
#include "files/number_text.hpp"

namespace cordic::tb {

/// How a column's cells are written.
struct Column {
    Column() = default;
    /// `stated` is the radix that the file gives. Throws InputError if the name cannot be obeyed.
    Column(const ColumnName& name, const ReadOptions& options, std::optional<Radix> stated = {});

    char letter = 0;  ///< of the field, if the column holds one
    NumberStyle style;
    std::optional<Radix> radix;       ///< as the file or the options give it
    std::optional<CodeReader> codes;  ///< if the cells are words, in place of `style`

    bool has_codes() const { return codes || style.raw; }
};

class FieldReader {
public:
    /// If `commas_may_separate`, nothing in the file says that "12,5" is one cell.
    FieldReader(const TextStream& text, const ReadOptions& options, char separator = blanks,
                bool commas_may_separate = false);

    /// Takes the file's decimal mark from a number that can mean only one thing.
    void learn(const Cell& cell);

    /// Throws InputError with the cause alone.
    Code read(const Cell& cell, Column& column, std::uint64_t line);
    /// The same for field 'x', 'y' or 'z' of a file without a header.
    Code read(const Cell& cell, char letter, std::uint64_t line) {
        return read(cell, plain_[static_cast<std::size_t>(letter - 'x')], line);
    }

    /// Gives one note if the core lacks an operation that the file asks for.
    void check_operation(Op op, std::uint64_t line);

private:
    Code read_number(const std::string& text, const Column& column, std::uint64_t line);
    void doubt_width(const Cell& cell, const Column& column, std::uint64_t line);
    void settle_mark(const Cell& cell, bool may_be_large);
    bool could_be_two_cells(const Cell& cell) const;
    bool could_be_thousands(std::string_view text) const;

    const TextStream& text_;
    Config config_;
    std::optional<int> word_bits_;
    std::array<Column, 3> plain_;
    char mark_ = 0;  ///< the decimal mark; 0 until settled
    char thousands_;
    bool commas_may_separate_;
    bool has_doubted_ = false;  ///< one note that a cell may be meant otherwise is enough
    bool has_noted_operation_ = false;
    bool has_noted_one_ = false;
};

}  // namespace cordic::tb
