// What every stimulus gives: a stream of samples.
#pragma once

#include <cordic/operation.hpp>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "files/account.hpp"
#include "system/error.hpp"

namespace cordic::tb {

/// The names that a column of results may have.
inline constexpr std::array<std::string_view, 11> result_columns{
    "x_out", "y_out",       "z_out",        "flags",   "out_x",       "out_y",
    "out_z", "out_invalid", "out_overflow", "out_tag", "m_axis_tdata"};

/// The bit of `Expected::columns` for a name, or 0 if it is none of those.
constexpr unsigned result_column_bit(std::string_view name) {
    for (std::size_t i = 0; i < result_columns.size(); ++i) {
        if (result_columns[i] == name) {
            return 1U << i;
        }
    }
    return 0;
}

/// The flags as bits of one word, in exported vectors and on cordic_axis.
inline constexpr unsigned invalid_flag = 1;
inline constexpr unsigned overflow_flag = 2;
inline constexpr unsigned both_flags = invalid_flag | overflow_flag;

/// Stands for a result with x or z bits. It fits no port, so it equals no result.
inline constexpr Code unknown_code = INT64_MIN;

/// The results that a row of a vector file expects. An empty member is not checked.
struct Expected {
    std::optional<Code> x;
    std::optional<Code> y;
    std::optional<Code> z;
    std::optional<bool> invalid;
    std::optional<bool> overflow;

    std::uint64_t line = 0;  ///< of the results; in a capture, later than the request's
    unsigned columns = 0;    ///< those that gave them: bit n stands for `result_columns[n]`

    /// What is wrong in the file whatever the right results are, such as a tag that changed.
    std::string flaw;
    std::uint64_t flaw_line = 0;

    Account account;  ///< of this sample, and of the clocks from its request to the next
    /// If not 0: after this request, at this line, the core fell silent, as if reset or hung.
    std::uint64_t silent_from = 0;

    std::uint64_t other_columns = 0;  ///< how many the file has that were passed over
    std::string obstacle;             ///< why results that the file seems to have cannot be checked
    std::string_view hint;  ///< a fixed text: how the file may have made right results wrong

    /// If not 0, the file's results so far are wrong only in that they stand this many samples
    /// late.
    int lag = 0;

    bool has_values() const { return x || y || z; }

    void set_flags(Code flags) {
        invalid = (flags & invalid_flag) != 0;
        overflow = (flags & overflow_flag) != 0;
    }

    /// `result`, with what the file gives in its place.
    Result over(const Result& result) const {
        return {x.value_or(result.x), y.value_or(result.y), z.value_or(result.z),
                invalid.value_or(result.invalid), overflow.value_or(result.overflow)};
    }

    /// Only the first flaw is kept.
    void add_flaw(std::uint64_t at, const std::string& text) {
        if (flaw.empty()) {
            flaw = text;
            flaw_line = at;
        }
    }
};

struct Sample {
    Request request;
    Expected expected;
    std::uint64_t line = 0;  ///< in its vector file, from 1; 0 for a generated sample
    bool names_op = false;   ///< its row gave the operation, by name or by code
    bool captured = false;   ///< its file is a capture, and so is there for its results
};

class Source {
public:
    virtual ~Source() = default;
    /// Overwrites `sample` with the next one, or returns false at the end.
    virtual bool next(Sample& sample) = 0;
};

}  // namespace cordic::tb
