// What each operation would give in exact arithmetic. Doubles stand in for it: at the widest
// formats they are within 0.0001 LSB.
#pragma once

#include <cordic/config.hpp>

namespace cordic::tb {

/// Result 'x', 'y' or 'z' in LSB, in the operation's range: an arc's argument is clamped to 1, and
/// a value saturates. 0 for a result that the operation does not have.
double exact_code(const Config& config, const Request& request, char result);

/// As `exact_code`, but a value may lie beyond its format.
double unsaturated_code(const Config& config, const Request& request, char result);

/// Actual minus exact, in LSB. Between angles it is the short way round the circle.
double error_lsb(const Config& config, const Request& request, const Result& actual, char result);

/// |v|, the length of (x, y), in LSB.
double vector_length(const Request& request);

}  // namespace cordic::tb
