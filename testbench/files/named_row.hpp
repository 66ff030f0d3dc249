// The rows of a table with a header, one at a time: each port from the column of its name.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "files/header.hpp"

namespace cordic::tb {

/// The cells of one row, by the port that each belongs to.
struct Ports {
    std::string& operator[](Role role) { return cells[static_cast<std::size_t>(role)].text; }
    const std::string& operator[](Role role) const {
        return cells[static_cast<std::size_t>(role)].text;
    }

    std::vector<Cell> cells{role_count};
    std::uint64_t line = 0;
    std::size_t width = 0;    ///< how many cells the row has
    bool may_be_cut = false;  ///< the file ends with it, without a line end
    bool is_gap = false;      ///< the tool that wrote it says that it recorded nothing here
};

class NamedRow {
public:
    explicit NamedRow(std::unique_ptr<RowSource> table);

    /// Reads the next row that is not empty, or returns false at the end.
    bool read(Ports& row);

    const ReadOptions& options() const { return table_->options; }
    const Config& config() const { return options().config; }
    const TextStream& text() const { return table_->text; }
    bool is_dump() const { return table_->outline.is_dump; }
    bool has(Role role) const { return header_.has(role); }
    bool shows_resets() const { return has(Role::rst) || has(Role::not_rst); }
    const std::string& place(Role role) { return header_[role].place; }
    std::uint64_t line() const { return ports.line; }

    /// A single bit, or nothing if it is unknown. One that has no column is high.
    std::optional<bool> level(const Ports& row, Role role);
    /// The row's first port, if all have unknown bits.
    std::optional<Role> unknown_throughout(const Ports& row);

    /// Reads the request in `ports`, and returns its tag.
    Code read_request(Sample& sample);
    /// Reads the result in `ports` as the answer to `sample`, whose tag was `in_tag`.
    void read_result(Sample& sample, Code in_tag);

    [[noreturn]] void fail(const Ports& row, Role role, std::string_view cause);

    Ports ports;

private:
    [[noreturn]] void fail(Role role, std::string_view cause) { fail(ports, role, cause); }

    /// Returns what `action` does. Its InputError gains the place.
    template <typename Action>
    auto at(Role role, Action action) {
        try {
            return action();
        } catch (const InputError& error) {
            fail(role, error.what());
        }
    }

    Cell& cell(Role role) { return ports.cells[static_cast<std::size_t>(role)]; }
    Signature uses(Op op) const { return config().knows(op) ? signature(op) : Signature{}; }
    Code tag(Role role) { return is_unknown(role) ? unknown_code : number(role); }

    Request read_arguments();
    Request read_request_words();
    void read_result_words(Expected& expected);
    Op read_op();
    Code argument(Op op, char letter);
    Code unused_input(char letter);
    std::optional<Code> result(Expected& expected, char letter, bool given);
    bool is_filled(Expected& expected, Role role);
    void read_flags(Expected& expected);
    bool is_unknown(Role role);
    bool take(Expected& expected, Role role);
    Code number(Role role) {
        return at(role, [&] { return fields_.read(cell(role), header_[role], line()); });
    }
    StreamWords words(Role role) {
        return at(role, [&] { return split_stream(ports[role], header_[role].radix); });
    }

    std::unique_ptr<RowSource> table_;
    FieldReader fields_;
    Header header_;
    Cell other_;
    bool noted_unused_ = false;
};

/// 0 or 1, however it is written: "TRUE", "1.0e+00", or -1 for a bit that is shown as signed.
std::optional<bool> parse_level(std::string_view text);

}  // namespace cordic::tb
