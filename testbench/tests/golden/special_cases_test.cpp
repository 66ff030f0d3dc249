// Results that are fixed to the bit, however coarse or fine the core. The golden model must give
// each, and the testbench's judge must take no other.
#include "cases.hpp"
#include "operations/exact.hpp"
#include "operations/random.hpp"

namespace cordic::tb {
namespace {

using Cases = std::vector<std::pair<Request, Result>>;

/// Exact cases, results that do not fit, poles and what lies beyond them.
Cases of_values(const Format& value) {
    const Code one = value.one();
    const Code top = value.max();
    const Code bottom = value.min();
    return {{{Op::atan2, 0, 0}, {}},
            {{Op::polar, 0, 0}, {}},
            {{Op::atan, -one, 0}, {}},
            {{Op::sinhcosh, 0}, {one}},
            {{Op::exp, 0}, {one}},
            {{Op::exp, top}, overflowed(top)},
            {{Op::ln, one}, {}},
            {{Op::ln, 0}, overflowed(bottom)},
            {{Op::ln, -1}, invalid(bottom)},
            {{Op::sqrt, 0}, {}},
            {{Op::sqrt, -1}, invalid(0)},
            {{Op::sqrt, -one}, invalid(0)},
            {{Op::atanh, 0}, {}},
            {{Op::atanh, one}, overflowed(top)},
            {{Op::atanh, -one}, overflowed(bottom)},
            {{Op::atanh, one + 1}, invalid(top)},
            {{Op::atanh, bottom}, invalid(bottom)},
            {{Op::tanh, 0}, {}},
            {{Op::multiply, bottom, one}, {bottom}},
            {{Op::multiply, -16 * one, 8 * one}, {bottom}},
            {{Op::multiply, 16 * one, 9 * one}, overflowed(top)},
            {{Op::multiply, bottom, bottom}, overflowed(top)},
            {{Op::divide, 3, -4}, {-3 * one / 4}},
            {{Op::divide, one, -one / 128}, {bottom}},
            {{Op::divide, bottom, -one}, overflowed(top)},
            {{Op::divide, top, -1}, overflowed(bottom)},
            {{Op::divide, 1, 0}, overflowed(top)},
            {{Op::divide, -1, 0}, overflowed(bottom)},
            {{Op::divide, 0, 0}, invalid(0)}};
}

/// Those, the multiples of 90 degrees as arguments and as results, and where e^x is too large.
Cases special_cases(const Config& config) {
    const Format value = config.value_format();
    const Format angle = config.angle_format();
    const Code one = value.one();
    const auto cosine = [](int quarters) { return std::array{1, 0, -1, 0}.at(quarters & 3); };
    const auto axis = [&](int quarters) {
        const long double turn = full_turn(config.angle_unit);
        return angle.wrap(angle.nearest(static_cast<double>(quarters * turn / 4)));
    };
    Cases cases = of_values(value);
    const auto add = [&](const Request& in, const Result& out) { cases.emplace_back(in, out); };
    for (int n = -5; n <= 5; ++n) {
        add({Op::sincos, 0, 0, axis(n)}, {cosine(n) * one, cosine(n - 1) * one});
        add({Op::tan, 0, 0, axis(n)}, n % 2 == 0 ? Result{} : overflowed(value.max()));
    }
    for (int n = 0; n < 4; ++n) {
        for (const Code length : {Code{1}, Code{7}, one, value.max()}) {
            add({Op::atan2, cosine(n) * length, cosine(n - 1) * length}, {0, 0, axis(n)});
        }
    }
    add({Op::atan2, value.min(), 0}, {0, 0, axis(2)});
    // An arc beyond 1 gives the nearer end, and is invalid.
    for (const Code size : {Code{0}, one, one + 1, 2 * one, 129 * one / 2, 128 * one}) {
        for (const Code code : {std::min(size, value.max()), -size}) {
            const auto end = static_cast<int>(std::clamp(code, -one, one) / one);
            add({Op::asin, 0, code}, {0, 0, axis(end), size > one});
            add({Op::acos, code, 9}, {0, 0, axis(1 - end), size > one});
        }
    }
    for (Code x = 6 * one; x <= value.max(); x += one / 2) {
        add({Op::exp, x}, overflowed(value.max()));
        add({Op::sinhcosh, -x}, overflowed(value.max(), value.min()));
    }
    return cases;
}

void expect_special_cases(const Config& config) {
    SCOPED_TRACE(describe_parameters(config));
    const Golden golden{config};
    for (const auto& [in, out] : special_cases(config)) {
        EXPECT_EQ(golden.evaluate(in), config.enables(in.op) ? out : invalid(0)) << in;
    }
}

TEST(SpecialCases, AreExactAndTheJudgeNoticesEachGoneWrong) {
    const Config config = parse_parameters("OPS=walther");
    const auto fails = [&](const Request& in, const Result& out) {
        Accuracy accuracy{config, false};
        accuracy.add(in, out);
        return accuracy.failed();
    };
    Cases cases = special_cases(config);
    cases.insert(cases.end(), {{{Op::polar, 0, -one}, {one, 0, -90 * degree}},
                               {{Op::sqrt, 9 * one / 4}, {3 * one / 2}},
                               {{Op::tan, 0, 0, 90 * degree - 1}, overflowed(top)},
                               {{Op::tan, 0, 0, 90 * degree + 1}, overflowed(bottom)}});
    for (const auto& [in, right] : cases) {
        SCOPED_TRACE(in);
        EXPECT_FALSE(fails(in, right));
        for (const char port : {'x', 'y', 'z'}) {
            EXPECT_EQ(exact_code(config, in, port), field(right, port)) << port;
            Result wrong = right;
            field(wrong, port) += field(right, port) == top ? -1 : 1;
            EXPECT_TRUE(fails(in, wrong)) << wrong;
        }
        EXPECT_TRUE(fails(in, {right.x, right.y, right.z, !right.invalid, right.overflow}));
        EXPECT_TRUE(fails(in, {right.x, right.y, right.z, right.invalid, !right.overflow}));
    }
}

TEST(SpecialCases, HoldInEachUnitAndWordLength) {
    for (const AngleUnit unit : units) {
        for (int frac_bits = 8; frac_bits <= 24; ++frac_bits) {
            expect_special_cases({16, frac_bits, {}, default_ops, unit});
        }
    }
}

TEST(SpecialCases, HoldInTheExtremeCoresAsDoTheirNeighbours) {
    for (const char* parameters : extremes) {
        SCOPED_TRACE(parameters);
        const Golden golden = core_with(parameters);
        const Format value = golden.config().value_format();
        expect_special_cases(golden.config());
        EXPECT_EQ(golden.evaluate({Op::exp, value.min()}), Result{0});
        EXPECT_EQ(golden.evaluate({Op::multiply, -1, 1}), Result{0});
        EXPECT_EQ(golden.evaluate({Op::tanh, value.min()}), Result{-value.one()});
        for (Code quarters = -5; quarters <= 5; quarters += 2) {
            const Code pole = golden.constants().quarters(quarters);
            EXPECT_GT(golden.evaluate({Op::tan, 0, 0, pole - 1}).x, 16 * value.one()) << quarters;
            EXPECT_LT(golden.evaluate({Op::tan, 0, 0, pole + 1}).x, -16 * value.one()) << quarters;
        }
    }
}

/// Halves round away from zero.
Result nearest(const Format& value, Code above, Code below) {
    const Code size = (std::abs(above) + std::abs(below) / 2) / std::abs(below);
    const Code code = (above < 0) != (below < 0) ? -size : size;
    return value.holds(code) ? Result{code} : overflowed(code < 0 ? value.min() : value.max());
}

TEST(SpecialCases, AProductOrAQuotientIsTheNearestCode) {
    for (const char* parameters : extremes) {
        const Golden golden = core_with(parameters);
        const Format value = golden.config().value_format();
        Random random{1, 0};
        const auto draw = [&] { return random.of_width(1 + random.below(value.bits)); };
        for (int i = 0; i < 40'000; ++i) {
            const Request in{i % 2 == 0 ? Op::multiply : Op::divide, draw(), draw()};
            const auto [above, below] = in.op == Op::multiply ? std::pair{in.x * in.y, value.one()}
                                                              : std::pair{in.x * value.one(), in.y};
            ASSERT_TRUE(below == 0 || golden.evaluate(in) == nearest(value, above, below))
                << in << " with " << parameters;
        }
    }
}

TEST(SpecialCases, EveryRootThatIsACodeIsExact) {
    const Golden golden = core_with("");
    for (Code root = 0; root * root < Code{1} << 23; ++root) {
        ASSERT_EQ(golden.evaluate({Op::sqrt, root * root}), Result{256 * root});
    }
}

}  // namespace
}  // namespace cordic::tb
