// The operations that find the angle with a given sine or cosine: asin and acos.
#include <algorithm>
#include <cstdlib>

#include "operations/exact.hpp"
#include "operations/families.hpp"

namespace cordic::tb {
namespace {

struct Arc : Reference {
    Arc(char port, std::vector<std::string_view> regions, std::string_view label)
        : Reference{{"The stages drive y to the target, the argument's size times the growth; z "
                     "tends to its acos.",
                     {},
                     std::move(regions),
                     "-1 to 1",
                     false,
                     port,
                     -1,
                     1,
                     port,
                     label}} {}

    /// Kept within the domain.
    Code argument(const Config& config, const Request& in) const {
        const Code one = config.value_format().one();
        return std::clamp(field(in, facts.swept), -one, one);
    }

    double exact(const Config& config, const Request& in, char /*port*/) const override {
        const double a = config.value_format().to_real(argument(config, in));
        return (in.op == Op::asin ? std::asin(a) : std::acos(a)) / half_pi * quarter_turn(config);
    }

    bool in_domain(const Config& config, const Request& in) const override {
        return argument(config, in) == field(in, facts.swept);
    }

    Broken check(const Constants& c, const Request& in, const Result& out) const override {
        const auto [whole, rest] = std::div(argument(c.config, in), c.config.value_format().one());
        const Code lowest = in.op == Op::asin ? -1 : 0;
        const Code axis = in.op == Op::asin ? whole : 1 - whole;
        return check_angle(c, in.op, out.z, c.quarters(lowest), c.quarters(lowest + 2),
                           rest == 0 ? std::optional{axis} : std::nullopt);
    }

    Request swept(const Config& config, Op op, long double codes) const override {
        Request request{op};
        field(request, facts.swept) = value_code(config, codes);
        return request;
    }

    void draw(const Constants& c, Random& random, Request& in) const override {
        const Format value = c.config.value_format();
        const int kind = random.below(16);
        if (kind == 0 || kind >= 5) {
            field(in, facts.swept) =
                random.of_width(kind == 0 ? value.bits : value.fraction_bits + 1);
        } else {
            const Code corner = (random.below(3) - 1) * value.one();
            field(in, facts.swept) = value.wrap(corner + nudge(random));
        }
    }

    void add_corners(const Constants& c, Op op, std::vector<Request>& list) const override {
        add_arguments(list, op, corner_arguments(c.config.value_format()));
    }

    /// With one argument, a sweep finds them.
    void add_close_calls(const Golden& golden, Op op, OpSet ops,
                         std::vector<Request>& list) const override {
        if (op == Op::asin && contains(ops, Op::acos)) {
            return;
        }
        const Code one = golden.config().value_format().one();
        std::vector<Call> calls;
        for (Code a = one - 1; a > 0; a -= std::max(one >> 16, Code{1})) {
            const std::vector<State> states = golden.trace({op, a, a});
            Code gap = power_of_two(golden.constants().width);
            for (std::size_t k = 1; k + 1 < states.size(); ++k) {
                gap = std::min(gap, std::abs(states[k].y - states[k - 1].t));
            }
            calls.push_back({gap, {op, a, a}});
        }
        for (const Request& call : closest(calls, 128)) {
            list.insert(list.end(), {call, {op, -call.x, -call.y}});
        }
    }

    std::size_t region(const Constants& c, const Request&, const Result& out) const override {
        return quadrant(c, out.z);
    }

    Code plot_position(const Config& config, const Request& in) const override {
        return argument(config, in);
    }
};

}  // namespace

const Reference& arc_reference(Op op) {
    static const Arc asin{'y', {quadrants[0], "", "", quadrants[3]}, "argument y"};
    static const Arc acos{'x', {quadrants[0], quadrants[1], "", ""}, "argument x"};
    return op == Op::asin ? asin : acos;
}

}  // namespace cordic::tb
