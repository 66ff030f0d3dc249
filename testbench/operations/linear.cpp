// The linear operations: multiply and divide.
#include <algorithm>
#include <cstdlib>

#include "operations/exact.hpp"
#include "operations/families.hpp"

namespace cordic::tb {
namespace {

struct Linear : Reference {
    Linear(std::string_view method, std::string_view domain, std::string_view label)
        : Reference{{method, {}, quadrants, domain, true, 'x', -12, 12, 'x', label}} {}

    /// The result in LSB is the first of these over the second.
    static std::pair<Code, Code> fraction(const Config& config, const Request& in) {
        const Code one = config.value_format().one();
        return in.op == Op::multiply ? std::pair{in.x * in.y, one} : std::pair{in.x * one, in.y};
    }

    double exact(const Config& config, const Request& in, char /*port*/) const override {
        const auto [over, under] = fraction(config, in);
        return over == 0 ? 0 : static_cast<double>(over) / static_cast<double>(under);
    }

    bool in_domain(const Config&, const Request& in) const override {
        return in.op == Op::multiply || in.x != 0 || in.y != 0;
    }

    Broken check(const Constants& c, const Request& in, const Result& out) const override {
        const auto [over, under] = fraction(c.config, in);
        const bool is_code =
            under != 0 && over % under == 0 && c.config.value_format().holds(over / under);
        return is_code && out != Result{over / under}
                   ? "a product or quotient that is a code is not exact, or has a flag"
                   : "";
    }

    /// The square of the swept value, or its reciprocal.
    Request swept(const Config& config, Op op, long double codes) const override {
        const Code code = value_code(config, codes);
        return {op, op == Op::multiply ? code : config.value_format().nearest_one(), code};
    }

    /// Each argument has a size of its own, or most results would not fit.
    void draw(const Constants& c, Random& random, Request& in) const override {
        const Format value = c.config.value_format();
        const int kind = random.below(8);
        in.x =
            kind == 0 ? near_power(random, value) : in.x >> random.below(kind < 4 ? value.bits : 6);
        in.y =
            kind <= 1 ? near_power(random, value) : in.y >> random.below(kind < 6 ? value.bits : 8);
        if (kind == 2 && in.y != 0) {  // a result that is a code, or next to an end of the format
            const Code result = random.below(2) != 0 ? random.sign() * value.min() : in.x;
            const Code x =
                in.op == Op::divide ? result * in.y / value.one() : result * value.one() / in.y;
            in.x = value.wrap(x + random.below(3) - 1);
        }
    }

    void add_corners(const Constants& c, Op op, std::vector<Request>& list) const override {
        add_corner_vectors(list, c.config.value_format(), op);
    }

    std::size_t region(const Constants&, const Request& in, const Result&) const override {
        return in.y < 0 ? (in.x < 0 ? 2 : 3) : (in.x < 0 ? 1 : 0);
    }

    Code plot_position(const Config& config, const Request& in) const override {
        return std::llround(exact_code(config, in, 'x'));
    }
};

}  // namespace

const Reference& linear_reference(Op op) {
    static const Linear multiply{
        "The linear steps add up the product, a bit of one factor in each.", "", "exact product"};
    static const Linear divide{"The linear steps find the quotient, a bit in each.",
                               "all but 0 / 0", "exact quotient"};
    return op == Op::multiply ? multiply : divide;
}

}  // namespace cordic::tb
