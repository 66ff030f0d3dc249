// Keeps the columns in a ring, and doubles their width whenever an input does not fit.
#include "analysis/profile.hpp"

#include <iterator>

namespace cordic::tb {

void Profile::Column::merge(const Column& other) {
    first = std::min(first, other.first);
    last = std::max(last, other.last);
    errors.merge(other.errors);
}

std::size_t Profile::slot(Code input) const {
    return static_cast<std::size_t>((input >> shift_) & (most_columns - 1));
}

void Profile::cover(Code first, Code last) {
    first_ = std::min(first_, first);
    last_ = std::max(last_, last);
    const auto too_narrow = [&] { return (last_ >> shift_) - (first_ >> shift_) >= most_columns; };
    if (ring_.empty() || too_narrow()) {
        const std::vector<Column> narrow = columns();
        while (too_narrow()) {
            ++shift_;
        }
        ring_.assign(most_columns, {});
        for (const Column& old : narrow) {
            ring_[slot(old.first)].merge(old);
        }
    }
}

void Profile::add(Code input, double error) {
    cover(input, input);
    ring_[slot(input)].merge({input, input, Moments::of(error)});
}

void Profile::merge(const std::vector<Column>& others) {
    // Widen first, so that none of the others straddles two columns here.
    for (const Column& column : others) {
        cover(column.first, column.last);
    }
    for (const Column& column : others) {
        ring_[slot(column.first)].merge(column);
    }
}

std::vector<Profile::Column> Profile::columns() const {
    std::vector<Column> used;
    std::copy_if(ring_.begin(), ring_.end(), std::back_inserter(used),
                 [](const Column& column) { return column.errors.count != 0; });
    std::sort(used.begin(), used.end(),
              [](const Column& a, const Column& b) { return a.first < b.first; });
    return used;
}

}  // namespace cordic::tb
