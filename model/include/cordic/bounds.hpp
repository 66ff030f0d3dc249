// How far a result can be from exact arithmetic. docs/accuracy.md derives the formulas.
#pragma once

#include <cordic/constants.hpp>

namespace cordic {

/// An error of at most `fixed + per_length * |v|`, where |v| is the length of the input vector.
/// Both the error and |v| count in LSB.
struct Bound {
    double fixed = 0;
    double per_length = 0;

    double at(double length) const { return fixed + per_length * length; }
};

/// The bound on result 'x', 'y' or 'z' that the formulas give for any parameters.
Bound derived_bound(const Constants& constants, Op op, char result);

/// The bound that the core is held to: the derived one, or a tighter one where every input of the
/// operation has been tried under these parameters.
Bound error_bound(const Constants& constants, Op op, char result);

}  // namespace cordic
