#include "analysis/promises.hpp"

#include <cordic/bounds.hpp>

#include <algorithm>
#include <cstdlib>
#include <optional>

#include "analysis/exact.hpp"

namespace cordic::tb {
namespace {

using Broken = std::string_view;

Broken check_sincos(const Constants& c, const Request& in, const Result& out) {
    const Code one = c.config.value_format().one();
    if (std::abs(out.x) > one || std::abs(out.y) > one) {
        return "a sine or cosine is beyond 1";
    }
    const Code quarters =
        std::llround(static_cast<double>(in.z) / static_cast<double>(c.quarters(1)));
    const Code sign = (quarters & 2) == 0 ? 1 : -1;
    const Result on_axis = quarters % 2 == 0 ? Result{sign * one, 0} : Result{0, sign * one};
    return in.z == c.quarters(quarters) && out != on_axis
               ? "sincos of a multiple of 90 degrees is not exact"
               : "";
}

/// Within its error bound of an end of the format, a result may overflow or not.
Broken check_overflow(const Constants& c, const Request& in, const Result& out) {
    const Format value = c.config.value_format();
    const auto top = static_cast<double>(value.max());
    const double length = vector_length(in);
    if (!out.overflow && length <= top) {
        return "";
    }
    const double slack = error_bound(c, in.op, 'x').at(length);
    bool saturated = false;
    for (const char letter : {'x', 'y'}) {
        const double exact = unsaturated_code(c.config, in, letter);
        const double beyond = exact > 0 ? exact - top : static_cast<double>(value.min()) - exact;
        const bool at_end = field(out, letter) == (exact > 0 ? value.max() : value.min());
        if (beyond > slack && !(at_end && out.overflow)) {
            return "a result that does not fit must saturate and set overflow";
        }
        saturated = saturated || (at_end && beyond > -slack);
    }
    return out.overflow && !saturated ? "overflow is set, but nothing saturated" : "";
}

bool angle_in_range(const Constants& c, Op op, Code z) {
    switch (op) {
        case Op::atan2:
            return 0 <= z && z < c.quarters(4);
        case Op::polar:
            return c.quarters(-2) < z && z <= c.quarters(2);
        case Op::acos:
            return 0 <= z && z <= c.quarters(2);
        default:
            return std::abs(z) <= c.quarters(1);
    }
}

/// The result in quarter turns, for the arguments where it must be exact.
std::optional<Code> exact_quarters(const Request& in, Code one) {
    if (contains(arc_ops, in.op)) {
        const Code argument = std::clamp(in.op == Op::asin ? in.y : in.x, -one, one);
        if (argument % one != 0) {
            return std::nullopt;
        }
        return in.op == Op::asin ? argument / one : 1 - argument / one;
    }
    const Code x = in.op == Op::atan ? one : in.x;
    if (in.y == 0) {
        return x < 0 ? 2 : 0;
    }
    if (x == 0) {
        return in.y > 0 ? 1 : in.op == Op::atan2 ? 3 : -1;
    }
    return std::nullopt;
}

Broken check_angle(const Constants& c, const Request& in, const Result& out) {
    const Code z = c.config.unwrap_angle(in.op, out.z);
    if (!angle_in_range(c, in.op, z)) {
        return "the angle is outside the operation's range";
    }
    const std::optional<Code> quarters = exact_quarters(in, c.config.value_format().one());
    return quarters && z != c.quarters(*quarters) ? "an angle on an axis is not exact" : "";
}

Broken check_ports(const Config& config, const Request& in, const Result& out) {
    const Signature uses = signature(in.op);
    for (const char letter : {'x', 'y', 'z'}) {
        if (!config.format(letter).holds(field(out, letter))) {
            return "a result is outside its format";
        }
        if (field(out, letter) != 0 && uses.results.find(letter) == std::string_view::npos) {
            return "an unused output is not zero";
        }
    }
    const bool outside = contains(arc_ops, in.op) &&
                         std::abs(field(in, uses.arguments.front())) > config.value_format().one();
    if (out.invalid != outside) {
        return outside ? "an argument beyond 1 must set invalid" : "invalid is set without cause";
    }
    return out.overflow && !contains(scaled_ops, in.op) ? "overflow is set without cause" : "";
}

}  // namespace

std::string_view broken_promise(const Constants& c, const Request& in, const Result& out) {
    if (!c.config.enables(in.op)) {
        return out == Result{0, 0, 0, true, false}
                   ? ""
                   : "a rejected operation must give zeros and set invalid";
    }
    if (const Broken broken = check_ports(c.config, in, out); !broken.empty()) {
        return broken;
    }
    if (in.op == Op::sincos) {
        return check_sincos(c, in, out);
    }
    if (in.op == Op::rotate) {
        return check_overflow(c, in, out);
    }
    if (in.op == Op::polar) {
        if (out.x < 0) {
            return "a length is negative";
        }
        if (in.x == 0 && in.y == 0 && out.x != 0) {
            return "the length of (0, 0) is not zero";
        }
        if (const Broken broken = check_overflow(c, in, out); !broken.empty()) {
            return broken;
        }
    }
    return check_angle(c, in, out);
}

}  // namespace cordic::tb
