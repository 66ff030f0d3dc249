// The table of facts about the operations, and where a sample lies among bins and along a plot.
#include <algorithm>

#include "operations/exact.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {

const Facts& facts_of(Op op) {
    using Names = std::vector<std::string_view>;
    static const Names circle{"quadrant 1", "quadrant 2", "quadrant 3", "quadrant 4"};
    static const Names right{circle[0], "", "", circle[3]};
    static const Names upper{circle[0], circle[1], "", ""};
    static const Names line{"below -1/2", "near 0", "from 1/2 up"};
    static const Names ray{"", line[1], line[2]};
    constexpr double top = 32768;  // no value reaches this in any format
    static const std::array table{
        Facts{"angle z", 'z', 0, 1, circle, false, "", {"cosine", "sine"}},              // sincos
        Facts{"angle z", 'z', 0, 1, circle, true, "", {"x", "y"}},                       // rotate
        Facts{"direction of (x, y)", 'z', 0, 1, circle, false},                          // atan2
        Facts{"argument y", 'y', -8, 8, right, false},                                   // atan
        Facts{"direction of (x, y)", 'z', 0, 1, circle, true, "", {"length", "phase"}},  // polar
        Facts{"argument y", 'y', -1, 1, right, false, "-1 to 1"},                        // asin
        Facts{"argument x", 'x', -1, 1, upper, false, "-1 to 1"},                        // acos
        Facts{"argument x", 'x', -6, 6, line, true, "", {"cosh", "sinh"}},               // sinhcosh
        Facts{"argument x", 'x', -13, 5, line, true},                                    // exp
        Facts{"argument x", 'x', 0, top, ray, true, "0 and up"},                         // ln
        Facts{"argument x", 'x', 0, top, ray, false, "0 and up"},                        // sqrt
        Facts{"argument x", 'x', -1, 1, line, true, "-1 to 1"},                          // atanh
        Facts{"argument x", 'x', -8, 8, line, false},                                    // tanh
        Facts{"angle z", 'z', 0, 1, circle, true},                                       // tan
        Facts{"exact product", 'x', -12, 12, circle, true},                              // multiply
        Facts{"exact quotient", 'x', -12, 12, circle, true, "all but 0 / 0"},            // divide
    };
    static_assert(table.size() == operations.size(), "each operation needs a row");
    return table.at(static_cast<std::size_t>(op));
}

std::string_view method_of(Op op) {
    constexpr std::array by_mode{
        "The stages drive z to 0. Prepare takes off half turns, and negates the vector for each.",
        "The stages drive y to 0. Prepare lengthens the vector and takes it into the first "
        "quadrant.",
        "The stages drive y to the target, the argument's size times the growth; z tends to its "
        "acos.",
        "The stages drive z to 0 along a hyperbola. Prepare starts them from a table, by the "
        "argument's whole part.",
        "The stages drive y to 0 along a hyperbola. Prepare scales the argument to near 1 by a "
        "power of two.",
        "Each linear step adds a bit of one factor to a product, or finds a bit of a quotient."};
    return by_mode.at(static_cast<std::size_t>(operations.at(static_cast<std::size_t>(op)).mode));
}

std::string_view result_name(Op op, char port) {
    const std::vector<std::string_view>& names = facts_of(op).results;
    return names.empty() ? "" : names.at(signature(op).results.find(port));
}

std::pair<double, double> span(const Config& config, Op op) {
    const Facts& facts = facts_of(op);
    const double limit = is_angle(facts.swept) ? 1 : std::ldexp(1.0, config.int_bits - 1);
    // Each integer bit more than the default lets e^x go on by ln 2.
    const bool grows = op == Op::exp || op == Op::sinhcosh;
    const double further =
        grows ? std::max(config.int_bits - Config{}.int_bits, 0) * std::log(2.0) : 0;
    return {std::max(facts.from - further, -limit), std::min(facts.to + further, limit)};
}

std::size_t region(const Constants& c, const Request& in, const Result& out) {
    if (contains(hyperbolic_ops, in.op)) {
        const Code half = c.config.value_format().one() / 2;
        return in.x < -half ? 0 : in.x < half ? 1 : 2;
    }
    if (contains(linear_ops, in.op)) {
        return in.y < 0 ? (in.x < 0 ? 2 : 3) : (in.x < 0 ? 1 : 0);
    }
    const Code angle = contains(vectoring_ops | arc_ops, in.op) ? out.z : in.z;
    const double quarters_per_code = static_cast<double>(power_of_two(Constants::quarter_scale)) /
                                     static_cast<double>(c.quarter);
    return static_cast<std::size_t>(static_cast<double>(angle) * quarters_per_code + 8) % 4;
}

Code plot_position(const Config& config, const Request& in) {
    const char port = facts_of(in.op).swept;
    if (contains(direction_ops | linear_ops, in.op)) {
        return std::llround(exact_code(config, in, port));
    }
    if (contains(hyperbolic_ops | arc_ops, in.op)) {
        const Format value = config.value_format();
        const auto [from, to] = span(config, in.op);
        return std::clamp(field(in, port), value.nearest(from), value.nearest(to));
    }
    return field(in, port);
}

}  // namespace cordic::tb
