// A result beside what exact arithmetic gives. Doubles stand in for that: at the widest formats
// they are within 0.0001 LSB.
#pragma once

#include <cordic/config.hpp>

namespace cordic::tb {

/// The result on `port` in LSB, in the operation's range: an argument is kept within the domain,
/// and a value saturates. 0 for a result that the operation does not have.
double exact_code(const Config& config, const Request& request, char port);

/// As `exact_code`, but a value may lie beyond its format, and is infinite at a pole.
double unsaturated_code(const Config& config, const Request& in, char port);

/// Actual minus exact, in LSB. Between angles it is the short way round the circle.
double error_lsb(const Config& config, const Request& request, const Result& actual, char port);

/// The one argument of `in`, or else the nearest that is in its operation's domain.
Code domain_argument(const Config& config, const Request& in);
bool in_domain(const Config& config, const Request& in);

/// |v|, the length of (x, y), in LSB.
double vector_length(const Request& request);

/// How many times longer than its argument `op` leaves a vector: 1, unless the gain is left in.
double kept_gain(const Config& config, Op op);

/// Turns, in angle codes.
double quarter_turn(const Config& config);
long double whole_turn(const Config& config);

}  // namespace cordic::tb
