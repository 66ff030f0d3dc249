// What every stimulus gives: a stream of samples.
#pragma once

#include <cordic/operation.hpp>

#include <cstdint>
#include <optional>

#include "system/error.hpp"

namespace cordic::tb {

/// The results that a row of a vector file expects. An empty member is not checked.
struct Expected {
    std::optional<Code> x;
    std::optional<Code> y;
    std::optional<Code> z;
    std::optional<bool> invalid;
    std::optional<bool> overflow;

    bool has_values() const { return x || y || z; }
};

struct Sample {
    Request request;
    Expected expected;
    std::uint64_t line = 0;  ///< in its vector file, from 1; 0 for a generated sample
};

class Source {
public:
    virtual ~Source() = default;
    /// Overwrites `sample` with the next one, or returns false at the end.
    virtual bool next(Sample& sample) = 0;
};

}  // namespace cordic::tb
