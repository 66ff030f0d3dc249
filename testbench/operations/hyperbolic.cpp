// The hyperbolic operations, each a function of x alone: sinhcosh, exp, ln, sqrt, atanh and tanh.
#include <cordic/bounds.hpp>

#include <algorithm>
#include <cstdlib>

#include "operations/families.hpp"

namespace cordic::tb {
namespace {

constexpr std::string_view rotation =
    "The stages drive z to 0 along a hyperbola. Prepare starts them from a table, by the "
    "argument's whole part.";
constexpr std::string_view vectoring =
    "The stages drive y to 0 along a hyperbola. Prepare scales the argument to near 1 by a power "
    "of two.";

/// No value reaches this in any format.
constexpr double top = 32768;

/// Of an x in the domain.
double function(Op op, double x, char port) {
    return op == Op::sinhcosh ? (port == 'x' ? std::cosh(x) : std::sinh(x))
           : op == Op::exp    ? std::exp(x)
           : op == Op::ln     ? std::log(x)
           : op == Op::sqrt   ? std::sqrt(x)
           : op == Op::atanh  ? std::atanh(x)
                              : std::tanh(x);
}

/// The arguments at which a result reaches `limit`, and stops fitting.
std::vector<double> landmarks(Op op, double limit) {
    return op == Op::sinhcosh ? std::vector{std::acosh(limit), std::asinh(limit)}
           : op == Op::exp    ? std::vector{std::log(limit)}
                              : std::vector<double>{};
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

struct Hyperbolic : Reference {
    /// It has something to show between `from` and `to`. Its domain, if it has one, ends there too.
    Hyperbolic(Op op, double from, double to, std::string_view domain = "",
               std::vector<std::string_view> results = {})
        : Reference{{domain.empty() ? rotation : vectoring,
                     std::move(results),
                     {from >= 0 ? "" : "below -1/2", "near 0", "from 1/2 up"},
                     domain,
                     op != Op::sqrt && op != Op::tanh,
                     'x',
                     from,
                     to,
                     'x',
                     "argument x",
                     !landmarks(op, 1).empty()}} {}

    double exact(const Config& config, const Request& in, char port) const override {
        const Format value = config.value_format();
        const Code x = facts.domain.empty() ? in.x : plot_position(config, in);
        return std::ldexp(function(in.op, value.to_real(x), port), value.fraction_bits);
    }

    bool in_domain(const Config& config, const Request& in) const override {
        return facts.domain.empty() || plot_position(config, in) == in.x;
    }

    Broken check(const Constants& c, const Request& in, const Result& out) const override {
        const Format value = c.config.value_format();
        // A result of 1 overflows where the sign is the only integer bit.
        const Result one{value.nearest_one(), 0, 0, false, !value.holds(value.one())};
        const bool zero = in.x == 0;
        switch (in.op) {
            case Op::sinhcosh:
                return out.x < one.x        ? "a cosh is below 1"
                       : zero && out != one ? "sinhcosh of 0 is not exact"
                                            : "";
            case Op::exp:
                return out.x < 0            ? "an exp is negative"
                       : zero && out != one ? "exp of 0 is not 1"
                                            : "";
            case Op::ln:
                return in.x == value.one() && out.x != 0 ? "ln of 1 is not 0" : "";
            case Op::sqrt:
                return check_root(c, in.x, out.x);
            case Op::atanh:
                return zero && out.x != 0 ? "atanh of 0 is not 0" : "";
            default:
                return std::abs(out.x) > value.one() ? "a tanh is beyond 1"
                       : zero && out.x != 0          ? "tanh of 0 is not 0"
                                                     : "";
        }
    }

    Request swept(const Config& config, Op op, long double codes) const override {
        return {op, value_code(config, codes)};
    }

    void draw(const Constants& c, Random& random, Request& in) const override {
        const Format value = c.config.value_format();
        const int kind = random.below(8);
        if (kind == 0) {
            in.x >>= random.below(value.bits);
        } else if (kind == 1) {
            in.x = near_power(random, value);
        } else if (kind == 2) {  // at any distance from a multiple of 1/2, where prepare switches
            const Code halves = random.below(2) != 0 ? random.sign() * 2 : random.below(57) - 28;
            in.x = halves * value.one() / 2 +
                   (in.x >> (c.config.int_bits + random.below(value.fraction_bits)));
        } else if (kind == 3 && in.op == Op::sqrt) {
            const Code root = random.of_width(value.bits / 2);
            in.x = root * root * (value.fraction_bits % 2 + 1);
        } else {
            const double share = std::ldexp(static_cast<double>(value.to_bits(in.x)), -value.bits);
            const auto [from, to] = span(c.config);
            in.x = value.nearest(from) +
                   static_cast<Code>(std::ldexp(share * (to - from), value.fraction_bits));
        }
        in.x = value.wrap(in.x);
    }

    void add_corners(const Constants& c, Op op, std::vector<Request>& list) const override {
        const Format value = c.config.value_format();
        Codes codes = corner_arguments(value);
        for (Code halves = 0; halves < 256; halves += halves < 68 ? 1 : 2) {
            add_around(codes, value, halves * value.one() / 2);
        }
        for (int bit = 0; bit < value.fraction_bits; ++bit) {
            add_around(codes, value, value.one() - power_of_two(bit));
        }
        const double limit = -value.to_real(value.min());
        for (const double landmark : landmarks(op, limit)) {
            for (Code offset = -6; offset <= 6; offset += 3) {
                add_around(codes, value, value.nearest(landmark) + offset);
            }
        }
        add_arguments(list, op, codes);
    }

    std::size_t region(const Constants& c, const Request& in, const Result&) const override {
        const Code half = c.config.value_format().one() / 2;
        return in.x < -half ? 0 : in.x < half ? 1 : 2;
    }

    Code plot_position(const Config& config, const Request& in) const override {
        const Format value = config.value_format();
        const auto [from, to] = span(config);
        return std::clamp(in.x, value.nearest(from), value.nearest(to));
    }
};

}  // namespace

const Reference& hyperbolic_reference(Op op) {
    static const std::array<Hyperbolic, 6> entries{{{Op::sinhcosh, -6, 6, "", {"cosh", "sinh"}},
                                                    {Op::exp, -13, 5},
                                                    {Op::ln, 0, top, "0 and up"},
                                                    {Op::sqrt, 0, top, "0 and up"},
                                                    {Op::atanh, -1, 1, "-1 to 1"},
                                                    {Op::tanh, -8, 8}}};
    return entries.at(static_cast<std::size_t>(op) - static_cast<std::size_t>(Op::sinhcosh));
}

}  // namespace cordic::tb
