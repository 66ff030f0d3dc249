// The entries that the families' files define, and the parts that they build them from.
#pragma once

#include <set>

#include "operations/reference.hpp"

namespace cordic::tb {

const Reference& sincos_reference();
const Reference& rotate_reference();
const Reference& atan2_reference();
const Reference& atan_reference();
const Reference& polar_reference();
const Reference& tan_reference();
const Reference& arc_reference(Op op);
const Reference& hyperbolic_reference(Op op);
const Reference& linear_reference(Op op);

inline constexpr double half_pi = 1.57079632679489661923;
inline const std::vector<std::string_view> quadrants{"quadrant 1", "quadrant 2", "quadrant 3",
                                                     "quadrant 4"};

/// From 0 to 3.
std::size_t quadrant(const Constants& c, Code angle);

/// Empty if the result `z` is from `low` to `high` and, where `axis` gives one, exactly so many
/// quarter turns.
Broken check_angle(const Constants& c, Op op, Code z, Code low, Code high,
                   std::optional<Code> axis);

/// The nearest code of a value; a sweep that ends a hair beyond the format stays inside.
Code value_code(const Config& config, long double codes);

/// Often 0, else as likely to be 1 or 2 as to be a few hundred.
Code nudge(Random& random);
/// Close to a power of two, where carries run far; the last wraps to the ends of the format.
Code near_power(Random& random, const Format& value);
/// Favours short vectors, axes, diagonals, powers of two and multiples of 45 degrees.
void draw_vector_and_angle(const Constants& c, Random& random, Request& in);

using Codes = std::set<Code>;

/// Adds the codes next to `centre` and to its negative. One past an end wraps to the other end.
void add_around(Codes& codes, const Format& format, Code centre);
/// Around 0, every power of two and the ends of the format, and the codes one bit from 1 and -1.
Codes corner_arguments(const Format& value);
/// A sample for each code, as the one argument of `op`.
void add_arguments(std::vector<Request>& list, Op op, const Codes& codes);
/// Corner values against axes, diagonals, 1 and the ends, and every very short vector.
void add_corner_vectors(std::vector<Request>& list, const Format& value, Op op);

/// A sample, and how far from its target some stage finds y.
using Call = std::pair<Code, Request>;
std::vector<Request> closest(std::vector<Call> calls, std::size_t one_kept_in);

}  // namespace cordic::tb
