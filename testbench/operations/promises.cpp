// What users rely on beyond the error bounds: ranges, exact cases, flags and unused outputs.
#include <cordic/bounds.hpp>

#include <algorithm>

#include "operations/exact.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

/// Empty, or a short sentence on a promise that a result breaks.
using Broken = std::string_view;

/// For an operation that gives an angle. atan2 counts from 0 to 360 degrees, and polar from -180.
Broken check_angle(const Constants& c, const Request& in, const Result& out) {
    // The axis that the exact angle is on, if any, in quarter turns.
    std::optional<Code> axis;
    if (contains(arc_ops, in.op)) {
        const auto [whole, rest] =
            std::div(domain_argument(c.config, in), c.config.value_format().one());
        axis = rest == 0 ? std::optional{in.op == Op::asin ? whole : 1 - whole} : std::nullopt;
    } else if (const Code x = in.op == Op::atan ? 1 : in.x; x == 0 || in.y == 0) {
        axis = in.y == 0 ? (x < 0 ? 2 : 0) : in.y > 0 ? 1 : in.op == Op::atan2 ? 3 : -1;
    }
    const auto [low, high] = in.op == Op::atan2   ? std::pair{Code{0}, c.quarters(4) - 1}
                             : in.op == Op::polar ? std::pair{c.quarters(-2) + 1, c.quarters(2)}
                             : in.op == Op::acos  ? std::pair{Code{0}, c.quarters(2)}
                                                  : std::pair{c.quarters(-1), c.quarters(1)};
    const Code angle = c.config.unwrap_angle(in.op, out.z);
    return angle < low || angle > high          ? "the angle is outside the operation's range"
           : axis && angle != c.quarters(*axis) ? "an angle on an axis is not exact"
                                                : "";
}

/// For sincos and tan, if the angle's code stands for a whole number of quarter turns.
Broken check_axis(const Constants& c, const Request& in, const Result& out) {
    const Code axis = std::llround(static_cast<double>(in.z) / static_cast<double>(c.quarters(1)));
    if (in.z != c.quarters(axis) || (axis != 0 && !c.config.axes_have_codes())) {
        return "";
    }
    if (in.op == Op::tan) {
        return axis % 2 == 0 && out.x != 0 ? "tan of a multiple of 180 degrees is not 0" : "";
    }
    const Format value = c.config.value_format();
    const Code unit = (axis & 2) == 0 ? value.nearest_one() : -value.one();
    return out != (axis % 2 == 0 ? Result{unit, 0} : Result{0, unit})
               ? "sincos of a multiple of 90 degrees is not exact"
               : "";
}

/// With too few stages for its word length, a core cannot find every root.
Broken check_root(const Constants& c, Code x, Code result) {
    const Code square = std::max(x, Code{0}) * c.config.value_format().one();
    const Code root = std::llround(std::sqrt(static_cast<double>(square)));
    const bool missed = root * root == square && result != root;
    return result < 0 ? "a root is negative"
           : missed && (root == 0 || error_bound(c, Op::sqrt, 'x').fixed < 1)
               ? "a root that is a code is not exact"
               : "";
}

Broken check_fraction(const Format& value, Code over, Code under, const Result& out) {
    const bool is_code = under != 0 && over % under == 0 && value.holds(over / under);
    return is_code && out != Result{over / under}
               ? "a product or quotient that is a code is not exact, or has a flag"
               : "";
}

/// The operation's own ranges and exact cases.
Broken check_own(const Constants& c, const Request& in, const Result& out) {
    const Format value = c.config.value_format();
    // A result of 1 overflows where the sign is the only integer bit.
    const Result one{value.nearest_one(), 0, 0, false, !value.holds(value.one())};
    const bool beyond_one = std::max(std::abs(out.x), std::abs(out.y)) > value.one();
    const bool zero = in.x == 0;
    switch (in.op) {
        case Op::sincos:
            return beyond_one ? "a sine or cosine is beyond 1" : check_axis(c, in, out);
        case Op::rotate:
            return "";
        case Op::atan2:
        case Op::atan:
        case Op::asin:
        case Op::acos:
        case Op::polar:
            return out.x < 0                         ? "a length is negative"
                   : zero && in.y == 0 && out.x != 0 ? "the length of (0, 0) is not zero"
                                                     : check_angle(c, in, out);
        case Op::sinhcosh:
            return out.x < one.x        ? "a cosh is below 1"
                   : zero && out != one ? "sinhcosh of 0 is not exact"
                                        : "";
        case Op::exp:
            return out.x < 0 ? "an exp is negative" : zero && out != one ? "exp of 0 is not 1" : "";
        case Op::ln:
            return in.x == value.one() && out.x != 0 ? "ln of 1 is not 0" : "";
        case Op::sqrt:
            return check_root(c, in.x, out.x);
        case Op::atanh:
            return zero && out.x != 0 ? "atanh of 0 is not 0" : "";
        case Op::tanh:
            return beyond_one           ? "a tanh is beyond 1"
                   : zero && out.x != 0 ? "tanh of 0 is not 0"
                                        : "";
        case Op::tan:
            return check_axis(c, in, out);
        case Op::multiply:
            return check_fraction(value, in.x * in.y, value.one(), out);
        case Op::divide:
            return check_fraction(value, in.x * value.one(), in.y, out);
    }
    return "";
}

/// Within its error bound of an end of the format, a result may overflow or not. Outside the
/// domain it saturates all the same, but only `invalid` is set.
Broken check_saturation(const Constants& c, const Request& in, const Result& out) {
    const Format value = c.config.value_format();
    bool saturated = false;
    for (const char port : signature(in.op).results) {
        const double exact = is_angle(port) ? 0 : unsaturated_code(c.config, in, port);
        const Code end = exact > 0 ? value.max() : value.min();
        const double beyond = std::abs(exact) - std::abs(static_cast<double>(end));
        if (beyond <= 0 && !out.overflow) {
            continue;
        }
        // A bound that grows with the result stops at the end of the format, but the error does
        // not.
        const Bound bound = error_bound(c, in.op, port);
        const double growth = bound.per_length != 0 || beyond <= 0 || std::isinf(exact)
                                  ? 1
                                  : exact / static_cast<double>(end);
        const double slack = bound.at(c.config, in) * growth;
        const bool at_end = field(out, port) == end;
        if ((beyond > slack || std::isinf(exact)) && !(at_end && (out.overflow || out.invalid))) {
            return "a result that does not fit must saturate and set overflow";
        }
        saturated = saturated || (at_end && beyond > -slack);
    }
    return out.overflow && !saturated ? "overflow is set, but nothing saturated" : "";
}

}  // namespace

std::string_view broken_promise(const Constants& c, const Request& in, const Result& out) {
    if (!c.config.enables(in.op)) {
        return out == Result{0, 0, 0, true, false}
                   ? ""
                   : "a rejected operation must give zeros and set invalid";
    }
    for (const char port : {'x', 'y', 'z'}) {
        if (!c.config.format(port).holds(field(out, port))) {
            return "a result is outside its format";
        }
        if (field(out, port) != 0 &&
            signature(in.op).results.find(port) == std::string_view::npos) {
            return "an unused output is not zero";
        }
    }
    const bool overflows = facts_of(in.op).overflows;
    if (out.invalid == in_domain(c.config, in)) {
        return out.invalid ? "invalid is set without cause"
                           : "an argument outside the domain must set invalid";
    }
    if (out.overflow && (!overflows || out.invalid)) {
        return "overflow is set without cause";
    }
    const Broken broken = check_own(c, in, out);
    return broken.empty() && overflows ? check_saturation(c, in, out) : broken;
}

}  // namespace cordic::tb
