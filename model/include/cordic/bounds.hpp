// How far a result can be from exact arithmetic. docs/accuracy.md has the formulas.
#pragma once

#include <cordic/constants.hpp>

namespace cordic {

/// An error in LSB of at most `fixed`, plus a term that grows with the sample. No bound has more
/// than one of those. The result and the slope count only as far as the format reaches.
struct Bound {
    double fixed = 0;
    double per_length = 0;  ///< times the length of the input vector, in LSB
    double per_result = 0;  ///< times e^x in exp, or cosh x in sinhcosh, in LSB
    double per_slope = 0;   ///< times 1 + tan^2 z

    /// For a bound that grows with the length, or not at all.
    double at(double length) const { return fixed + per_length * length; }

    /// For any bound, at a request of its operation.
    double at(const Config& config, const Request& request) const;
};

/// The bound on result 'x', 'y' or 'z' that the formulas give for any parameters.
Bound derived_bound(const Constants& constants, Op op, char result);

/// The bound that the core is held to: the derived one, or a tighter one where every input of the
/// operation has been tried under these parameters.
Bound error_bound(const Constants& constants, Op op, char result);

}  // namespace cordic
