// The golden model in its coarsest and finest cores: special cases, tables and the linear steps.
// The testbench's judge is held to the same special cases.
#include <cordic/bounds.hpp>

#include <algorithm>
#include <random>

#include "cases.hpp"
#include "operations/exact.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

/// Exact cases, results that do not fit, poles and what lies beyond them.
std::vector<std::pair<Request, Result>> special_cases(const Format& value) {
    const Code one = value.one();
    const Code top = value.max();
    const Code bottom = value.min();
    return {{{Op::sinhcosh, 0}, {one}},
            {{Op::sinhcosh, -6 * one}, overflowed(top, bottom)},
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

TEST(Promises, NoticeEachSpecialCaseGoneWrong) {
    const Config config = parse_parameters("OPS=walther");
    const Constants c{config};
    auto cases = special_cases(config.value_format());
    cases.insert(cases.end(), {{{Op::sqrt, 9 * one / 4}, {3 * one / 2}},
                               {{Op::tan, 0, 0, -180 * degree}, {}},
                               {{Op::tan, 0, 0, -90 * degree}, overflowed(top)},
                               {{Op::tan, 0, 0, 90 * degree - 1}, overflowed(top)},
                               {{Op::tan, 0, 0, 90 * degree + 1}, overflowed(bottom)}});
    for (const auto& [request, right] : cases) {
        SCOPED_TRACE(to_string(request.op) + " of " + std::to_string(request.x + request.z));
        EXPECT_EQ(broken_promise(c, request, right), "");
        EXPECT_EQ(error_lsb(config, request, right, 'x'), 0);
        std::array wrong{right, right, right};
        wrong[0].x += right.x == top ? -1 : 1;
        wrong[1].invalid = !right.invalid;
        wrong[2].overflow = !right.overflow;
        for (const Result& result : wrong) {
            EXPECT_TRUE(!broken_promise(c, request, result).empty() ||
                        std::abs(error_lsb(config, request, result, 'x')) >
                            error_bound(c, request.op, 'x').at(config, request))
                << result.x << ' ' << result.invalid << ' ' << result.overflow;
        }
    }
    EXPECT_NE(broken_promise(c, {Op::exp, -20 * one}, {-1}), "");
    EXPECT_NE(broken_promise(c, {Op::sinhcosh, 1}, {one - 1, 1}), "");
    EXPECT_NE(broken_promise(c, {Op::tanh, top}, {one + 1}), "");
}

/// Special cases hold however coarse or fine the core is.
class GoldenCases : public testing::TestWithParam<const char*> {
protected:
    Result of(Op op, Code x, Code y = 0, Code z = 0) const {
        return golden.evaluate({op, x, y, z});
    }

    const Golden golden = core_with(GetParam());
    const Format value = golden.config().value_format();
    const Code one = value.one();
    const Code top = value.max();
    const Code bottom = value.min();
};

INSTANTIATE_TEST_SUITE_P(Extremes, GoldenCases,
                         testing::Values("",
                                         "STAGES=8 FRAC_BITS=24 GUARD_BITS=2 ANGLE_UNIT=radians",
                                         "STAGES=32 FRAC_BITS=8 GUARD_BITS=2 ANGLE_UNIT=radians",
                                         "STAGES=32 FRAC_BITS=24 GUARD_BITS=16 ANGLE_UNIT=turns"));

TEST_P(GoldenCases, Special) {
    for (const auto& [in, out] : special_cases(value)) {
        EXPECT_EQ(golden.evaluate(in), out) << to_string(in.op) << ' ' << in.x << ' ' << in.y;
    }
}

TEST_P(GoldenCases, TooSmallOrTooLarge) {
    EXPECT_EQ(of(Op::exp, bottom), Result{0});
    EXPECT_EQ(of(Op::multiply, -1, 1), Result{0});
    EXPECT_EQ(of(Op::tanh, bottom), Result{-one});
    for (Code x = 6 * one; x <= top; x += one / 2) {
        ASSERT_EQ(of(Op::exp, x), overflowed(top)) << x;
        ASSERT_EQ(of(Op::sinhcosh, -x), overflowed(top, bottom)) << x;
    }
}

TEST_P(GoldenCases, TanOnAndBesideEachAxis) {
    const auto tan = [&](Code z) { return of(Op::tan, 0, 0, z); };
    for (Code count = -5; count <= 5; ++count) {
        const Code axis = golden.constants().quarters(count);
        SCOPED_TRACE(count);
        if (count % 2 == 0) {
            EXPECT_EQ(tan(axis), Result{0});
        } else {
            EXPECT_EQ(tan(axis), overflowed(top));
            EXPECT_GT(tan(axis - 1).x, 16 * one);
            EXPECT_LT(tan(axis + 1).x, -16 * one);
        }
    }
}

TEST_P(GoldenCases, AProductOrAQuotientIsTheNearestCode) {
    // Halves round away from zero.
    const auto nearest = [&](Code above, Code below) {
        const Code size = (std::abs(above) + std::abs(below) / 2) / std::abs(below);
        const Code code = (above < 0) != (below < 0) ? -size : size;
        return Result{std::clamp(code, bottom, top), 0, 0, false, !value.holds(code)};
    };
    std::mt19937_64 random{1};
    const auto draw = [&] {
        const auto bits = static_cast<int>(1 + random() % static_cast<unsigned>(value.bits));
        return static_cast<Code>(random()) >> (64 - bits);
    };
    for (int i = 0; i < 20'000; ++i) {
        const Code x = draw();
        const Code y = draw();
        ASSERT_EQ(of(Op::multiply, x, y), nearest(x * y, one)) << x << ' ' << y;
        ASSERT_TRUE(y == 0 || of(Op::divide, x, y) == nearest(x * one, y)) << x << ' ' << y;
    }
}

TEST_P(GoldenCases, EachTableEntryIsTheNearestWord) {
    const Constants& c = golden.constants();
    const auto expect_nearest = [&](const std::vector<Code>& table, Code n, long double exact) {
        const Code word = table.at(static_cast<std::size_t>(n));
        EXPECT_LT(std::abs(word - std::ldexp(exact, c.point)), 0.51) << "entry " << n;
    };
    long double gain = 1;
    for (int k = 0; k < c.config.stages; ++k) {
        const long double tangent = std::ldexp(1.0L, -Constants::hyperbolic_shift(k));
        expect_nearest(c.hyperbolic_angles, k, std::atanh(tangent));
        gain *= std::sqrt(1 - tangent * tangent);
    }
    expect_nearest({c.sqrt_start}, 0, 64 / (gain * gain));
    for (Code n = 0; n < 2 * Constants::reach; ++n) {
        const long double m = n - Constants::reach + 0.5L;
        const long double larger = std::min(std::exp(std::abs(m)) / (2 * gain), 256.0L);
        expect_nearest(c.exp_starts, n, std::min(std::exp(m) / gain, 256.0L));
        expect_nearest(c.cosh_starts, n, larger * std::exp(m - std::abs(m)));
        expect_nearest(c.log_starts, n / 2,
                       std::log(std::ldexp(64.0L, -static_cast<int>(n / 2))) / 2);
    }
}

TEST(GoldenFunctions, EveryRootThatIsACodeIsExact) {
    const Golden golden = core_with("");
    for (Code root = 0; root * root < Code{1} << 23; ++root) {
        ASSERT_EQ(golden.evaluate({Op::sqrt, root * root}), Result{256 * root});
    }
}

TEST(GoldenFunctions, TheTraceGoesOnThroughTheLinearSteps) {
    const Golden golden = core_with("");
    EXPECT_EQ(golden.trace({Op::exp, one}).size(), 17U);
    EXPECT_EQ(golden.trace({Op::tanh, one}).size(), 17U + 26U);

    const Golden alone{parse_parameters("OPS=multiply,divide")};
    const std::vector<State> quotient = alone.trace({Op::divide, -7 * one, 2 * one});
    ASSERT_EQ(quotient.size(), 1U + 26U);
    const State& whole_part = quotient[1 + 8];
    EXPECT_EQ(alone.constants().linear_z_format(Op::divide).to_real(whole_part.z), 3);
    EXPECT_EQ(whole_part.y, one);
    const State product = alone.trace({Op::multiply, -7 * one, 2 * one}).back();
    EXPECT_EQ(std::pair(product.y, product.z), std::pair(14 * one, Code{0}));
}

TEST(GoldenFunctions, WhatOpsLeavesOutCostsNoClock) {
    const auto latency = [](OpSet ops) { return Constants{Config{16, 16, {}, ops}}.latency(); };
    EXPECT_EQ(latency(op_set(Op::exp)), 21);
    EXPECT_EQ(latency(op_set(Op::sqrt)), 22);
    EXPECT_EQ(latency(linear_ops), 30);
    EXPECT_EQ(latency(op_set(Op::tan)), 46);
    EXPECT_EQ(latency(known_ops), 47);
}

TEST(GoldenFunctions, TheFormulasGiveTheFiguresInTheManual) {
    const Constants c{Config{}};
    const auto derived = [&](Op op) { return derived_bound(c, op, 'x'); };
    EXPECT_NEAR(derived(Op::exp).fixed, 0.8125, 0.0005);
    EXPECT_NEAR(derived(Op::exp).per_result * 65536, 1.079, 0.0005);
    EXPECT_NEAR(derived(Op::ln).fixed, 2.699, 0.0005);
    EXPECT_NEAR(derived(Op::sqrt).fixed, 0.539, 0.0005);
    EXPECT_NEAR(derived(Op::atanh).fixed, 1.599, 0.0005);
    EXPECT_NEAR(derived(Op::tanh).fixed, 1.985, 0.0005);
    EXPECT_NEAR(derived(Op::tan).per_slope, 2.575, 0.0005);
}

}  // namespace
}  // namespace cordic::tb
