// Holds the results that a vector file brings along to the golden model's.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/monitor.hpp"

namespace cordic::tb {

/// A port on which a design or a file is wrong.
struct Difference {
    Difference() = default;
    Difference(const Fault& fault, const Sample* sample);

    std::string problem;
    std::string port;  ///< empty if `problem` says it all
    Code expected = 0;
    Code actual = 0;
    std::optional<Request> request;  ///< of the sample that was due, if any
    std::optional<std::uint64_t> line;
    std::optional<std::uint64_t> request_line;  ///< in a capture, where `line` is the result's
};

struct FileCheck {
    static constexpr std::size_t most_listed = 10;

    void add(const Sample& sample, const Result& golden);
    /// `later` checked the rows after these.
    FileCheck& operator+=(const FileCheck& later);

    std::vector<std::string_view> column_names() const;
    /// A capture is there for its results, and none was checked. A tag alone is no result.
    bool is_unchecked() const {
        return is_capture && (columns & ~result_column_bit("out_tag")) == 0;
    }

    bool is_capture = false;
    std::uint64_t rows_with_results = 0;
    std::uint64_t rows_that_differ = 0;
    std::vector<Difference> differences;  ///< the first few
    unsigned columns = 0;                 ///< that were checked, as in `Expected`
    Account account;
    std::uint64_t other_columns = 0;
    /// The line from which the core has been silent, if no result has come since.
    std::optional<std::uint64_t> silent_from;
    std::string obstacle;    ///< the first, as in `Expected`
    std::string cause;       ///< what would explain the rows that differ, as a sentence
    std::optional<int> lag;  ///< as the last sample has it; empty before the first
};

}  // namespace cordic::tb
