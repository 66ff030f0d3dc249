// Reads a cell as the number for a port, in any kind of file. A cell that could mean two things is
// refused, and one that may have been meant otherwise gets a note.
#pragma once

#include "files/codes.hpp"
#include "files/number_text.hpp"
#include "files/text_stream.hpp"

namespace cordic::tb {

/// A column, and how its cells are written.
struct Column : ColumnName {
    Column() = default;
    /// `stated` is the radix that the file gives. Throws InputError if the name cannot be obeyed.
    Column(const ColumnName& known, const ReadOptions& options, std::optional<Radix> stated = {});

    char letter = letter_of(role);
    unsigned result_bit = result_column_bit(name);  ///< for `Expected::columns`
    NumberStyle style;
    std::optional<Radix> radix;       ///< as the file or the options give it
    std::optional<CodeReader> codes;  ///< if the cells are words, in place of `style`

    bool has_codes() const { return codes || style.raw; }
};

/// The option that widens field 'x', 'y' or 'z'.
constexpr const char* width_flag(char letter) {
    return is_angle(letter) ? "--angle-bits" : "--int-bits";
}

class FieldReader {
public:
    /// `text` and `options` must outlive it.
    FieldReader(const TextStream& text, const ReadOptions& options, char separator = ' ')
        : text_{text}, options_{options}, thousands_{separator == ';' ? '.' : ','} {}

    /// Takes the file's decimal mark from a number that can mean only one thing.
    void learn(std::string_view cell);
    /// True while a file without a header has decimals, and has not shown their mark.
    bool lacks_mark() const { return mark_ == 0 && !plain_[0].codes; }

    /// Throws InputError with the cause alone.
    Code read(std::string_view cell, Column& column, std::uint64_t line);
    /// The same for field 'x', 'y' or 'z' of a file without a header.
    Code read(std::string_view cell, char letter, std::uint64_t line) {
        return read(cell, plain_[static_cast<std::size_t>(letter - 'x')], line);
    }

    /// Gives one note if the core lacks an operation that the file asks for.
    void check_operation(Op op, std::uint64_t line);

private:
    void doubt_word(std::string_view cell, const Column& column, std::uint64_t line);
    void doubt_decimal(std::string_view cell, const Column& column, std::uint64_t line);

    const TextStream& text_;
    const ReadOptions& options_;
    const Config& config_ = options_.config;
    std::array<Column, 3> plain_{Column{{Role::x_in, "x"}, options_},
                                 Column{{Role::y_in, "y"}, options_},
                                 Column{{Role::z_in, "z"}, options_}};
    char mark_ = options_.mark ? static_cast<char>(*options_.mark) : '\0';  ///< 0 until settled
    char thousands_;  ///< would group them: a point where semicolons suggest decimal commas
    bool has_doubted_ = false;  ///< one note that a cell may be meant otherwise is enough
    bool has_noted_operation_ = false;
    bool has_noted_one_ = false;
};

}  // namespace cordic::tb
