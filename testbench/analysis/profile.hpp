// An error against its input, in a fixed number of columns however many samples there are.
#pragma once

#include <cordic/operation.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <map>
#include <utility>
#include <vector>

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
class Profile {
public:
    /// The errors at the inputs from `first` to `last`.
    struct Column {
        Code first = std::numeric_limits<Code>::max();
        Code last = std::numeric_limits<Code>::min();
        Moments errors;
    };

    /// Takes one sample, or a column of another profile whose columns are no wider than these.
    void add(const Column& other) {
        cover(other.first, other.last);
        Column& column = columns_[other.first >> shift_];
        column.first = std::min(column.first, other.first);
        column.last = std::max(column.last, other.last);
        column.errors.merge(other.errors);
    }

    /// Takes all the columns of another profile.
    void merge(const std::vector<Column>& others) {
        for (const Column& column : others) {  // first, so that none straddles two columns here
            cover(column.first, column.last);
        }
        for (const Column& column : others) {
            add(column);
        }
    }

    /// Those that hold a sample, from left to right.
    std::vector<Column> columns() const {
        std::vector<Column> used;
        used.reserve(columns_.size());
        for (const auto& [place, column] : columns_) {
            used.push_back(column);
        }
        return used;
    }

    Code column_width() const { return Code{1} << shift_; }

private:
    static constexpr Code most_columns = 256;

    /// Doubles the columns' width until these inputs fit too.
    void cover(Code first, Code last) {
        first_ = std::min(first_, first);
        last_ = std::max(last_, last);
        const int before = shift_;
        while ((last_ >> shift_) - (first_ >> shift_) >= most_columns) {
            ++shift_;
        }
        if (shift_ != before) {
            for (const auto& [place, narrow] : std::exchange(columns_, {})) {
                add(narrow);
            }
        }
    }

    std::map<Code, Column> columns_;
    Code first_ = std::numeric_limits<Code>::max();
    Code last_ = std::numeric_limits<Code>::min();
    int shift_ = 0;
};

}  // namespace cordic::tb
