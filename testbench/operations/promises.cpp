// The promises that all operations share: formats, unused ports, the two flags and saturation.
#include "operations/promises.hpp"

#include <cordic/bounds.hpp>

#include "operations/exact.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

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
    const Reference& own = reference(in.op);
    if (out.invalid == own.in_domain(c.config, in)) {
        return out.invalid ? "invalid is set without cause"
                           : "an argument outside the domain must set invalid";
    }
    if (out.overflow && (!own.facts.overflows || out.invalid)) {
        return "overflow is set without cause";
    }
    const Broken broken = own.check(c, in, out);
    return broken.empty() && own.facts.overflows ? check_saturation(c, in, out) : broken;
}

}  // namespace cordic::tb
