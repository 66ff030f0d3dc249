// An error against its input, in a fixed number of columns however many samples there are.
#pragma once

#include <cordic/operation.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <map>
#include <utility>

namespace cordic::tb {

/// Enough about a set of errors to give their extremes, mean and RMS.
struct Moments {
    std::uint64_t count = 0;
    double low = std::numeric_limits<double>::max();
    double high = std::numeric_limits<double>::lowest();
    double sum = 0;
    double squares = 0;

    static Moments of(double error) { return {1, error, error, error, error * error}; }

    void merge(const Moments& other) {
        count += other.count;
        low = std::min(low, other.low);
        high = std::max(high, other.high);
        sum += other.sum;
        squares += other.squares;
    }

    double mean() const { return sum / static_cast<double>(count); }
    double rms() const { return std::sqrt(squares / static_cast<double>(count)); }
};

/// A column's width is the least power of two at which the inputs so far fit, and it starts at a
/// multiple of that. So the columns do not depend on the order of the samples or on how a run was
/// split, and two profiles merge without loss.
struct Profile {
    static constexpr Code most_columns = 256;

    void add(Code input, double error) {
        cover(input, input);
        columns[start_of(input)].merge(Moments::of(error));
    }

    void merge(const Profile& other) {
        cover(other.first, other.last);
        pour(other.columns);
    }

    /// Doubles the columns' width until these inputs fit too.
    void cover(Code from, Code to) {
        first = std::min(first, from);
        last = std::max(last, to);
        while (first < last && start_of(last) - start_of(first) >= most_columns * width) {
            width *= 2;
            pour(std::exchange(columns, {}));
        }
    }

    Code first = std::numeric_limits<Code>::max();  ///< of the inputs so far
    Code last = std::numeric_limits<Code>::min();
    Code width = 1;
    std::map<Code, Moments> columns;  ///< those that hold a sample, by their starts

private:
    Code start_of(Code input) const { return input & -width; }

    void pour(const std::map<Code, Moments>& narrower) {
        for (const auto& [start, errors] : narrower) {
            columns[start_of(start)].merge(errors);
        }
    }
};

}  // namespace cordic::tb
