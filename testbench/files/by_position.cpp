// Reads a table without a header: an optional operation, then its arguments in order.
#include <fmt/ranges.h>

#include "files/fields.hpp"
#include "files/table.hpp"

namespace cordic::tb {
namespace {

/// "polar takes 2 numbers (x y)"
std::string usage(Op op) {
    const std::string_view arguments = signature(op).arguments;
    return fmt::format("{} takes {} number{} ({})", to_string(op), arguments.size(),
                       arguments.size() == 1 ? "" : "s", fmt::join(arguments, " "));
}

class PositionReader final : public Source {
public:
    explicit PositionReader(std::unique_ptr<Table> table) : table_{std::move(table)} {
        const std::vector<Row>& data = table_->outline.data;
        margin_ = data.empty() ? 0 : data.front().indent;
        may_be_list_ = data.size() == 1;
        is_single_column_ =
            table_->outline.separator != ';' &&
            std::all_of(data.begin(), data.end(), [](const Row& row) { return row.written == 1; });
        for (const Row& row : data) {
            for (const std::string& cell : row.cells) {
                if (!could_be_two_cells(cell, row.first_quoted == 0)) {
                    fields_.learn(cell);
                }
            }
        }
    }

    bool next(Sample& sample) override {
        if (!has_cell_ && !begin_row()) {
            return false;
        }
        sample = Sample{};
        sample.request.op = *op_;
        sample.names_op = names_op_;
        sample.line = cells_.line();
        const std::string_view arguments = signature(*op_).arguments;
        for (const char letter : arguments) {
            field(sample.request, letter) = take_argument(letter);
        }
        if (has_cell_) {
            if (!may_be_list_ || arguments.size() != 1) {
                cells_.fail(
                    "{} is one cell too many: {}; choose the operation with --op, or add a header "
                    "that names the columns",
                    quote(cell_), usage(*op_));
            }
            list_line_ = cells_.line();
        }
        return true;
    }

private:
    /// In a single column without a header, nothing but quotes says that "12,5" is one cell.
    bool could_be_two_cells(std::string_view cell, bool quoted) const {
        return is_single_column_ && !quoted && includes(cell, ',') && is_number(cell, ',');
    }

    /// Moves to the row's next cell that is not empty.
    void advance() {
        do {
            has_cell_ = cells_.next_cell(cell_);
        } while (has_cell_ && cell_.empty());
    }

    /// Moves to the first argument of the next row that is not empty.
    bool begin_row() {
        while (!has_cell_) {
            if (!table_->next_row()) {
                return false;
            }
            advance();
        }
        if (list_line_ != 0) {
            cells_.fail("line {} is a list of samples, so it must be the file's only row",
                        list_line_);
        }
        if (cells_.count() <= margin_) {
            cells_.fail(
                "this column is empty in the first row; add a header that names the columns");
        }
        may_be_list_ = may_be_list_ && position_ == 0;
        position_ = margin_ + 1;
        op_ = take_op();
        return true;
    }

    Op take_op() {
        const std::optional<Op> named = parse_op_name(cell_);
        names_op_ = named.has_value();
        if (named) {
            fields_.check_operation(*named, cells_.line());
            position_ = cells_.count() + 1;
            advance();
            return *named;
        }
        if (is_letter(cell_.front()) && !consists_of(cell_, hex_digits) && !is_placeholder(cell_) &&
            lower_case(cell_) != "inf") {
            cells_.fail("{} is not a number or an operation ({}){}", quote(cell_),
                        op_names(known_ops), op_ ? "" : "; if it names a column, pass --map");
        }
        return table_->options.default_op();
    }

    Code take_argument(char letter) {
        if (!has_cell_ || cells_.count() != position_) {
            table_->text.fail(cells_.line(), {"cell", position_}, "{} is missing: {}{}", letter,
                              usage(*op_),
                              margin_ > 0 ? ", and the first row begins with an empty cell" : "");
        }
        const Code code = table_->text.at(cells_.line(), {"cell", position_, letter}, [&] {
            if (fields_.lacks_mark() && could_be_two_cells(cell_, cells_.is_quoted())) {
                refuse(
                    "the comma in {} could be a decimal mark or a separator; add a header that "
                    "names the columns, or pass --decimal comma or --decimal point",
                    quote(cell_));
            }
            return fields_.read(cell_, letter, cells_.line());
        });
        ++position_;
        advance();
        return code;
    }

    std::unique_ptr<Table> table_;
    CellSplitter& cells_ = *table_->cells;
    FieldReader fields_{table_->text, table_->options, table_->outline.separator};
    bool is_single_column_ = false;
    std::uint64_t margin_ = 0;  ///< how many empty columns stand left of the table
    bool may_be_list_ = false;
    std::uint64_t list_line_ = 0;  ///< of the row that is a list of samples, if there is one
    std::optional<Op> op_;         ///< of the row; empty until the first has one
    bool names_op_ = false;
    std::string cell_;
    bool has_cell_ = false;
    std::uint64_t position_ = 0;  ///< the cell where the next argument belongs
};

}  // namespace

std::unique_ptr<Source> read_by_position(std::unique_ptr<Table> table) {
    return std::make_unique<PositionReader>(std::move(table));
}

}  // namespace cordic::tb
