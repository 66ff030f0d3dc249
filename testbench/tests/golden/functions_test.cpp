// The golden model's operations from sinhcosh to divide, on chosen inputs: known values, special
// cases, tables and the trace. The expected values owe nothing to the testbench's own references.
#include <cordic/bounds.hpp>

#include <algorithm>
#include <array>
#include <random>

#include "cases.hpp"

namespace cordic {
namespace {

TEST(GoldenFunctions, KnownValuesAreTheNearestCodeWith32Stages) {
    struct Known {
        Op op;
        double x, y, degrees, result_x, result_y;
    };
    constexpr std::array<Known, 13> known{{
        {Op::sinhcosh, -1, 0, 0, 1.5430806348152437, -1.1752011936438014},
        {Op::exp, 1, 0, 0, 2.718281828459045, 0},
        {Op::exp, -3, 0, 0, 0.049787068367863944, 0},
        {Op::ln, 100, 0, 0, 4.605170185988092, 0},
        {Op::ln, 0x1p-16, 0, 0, -11.090354888959125, 0},
        {Op::sqrt, 2, 0, 0, 1.4142135623730951, 0},
        {Op::atanh, 0.5, 0, 0, 0.5493061443340549, 0},
        {Op::atanh, -0.875, 0, 0, -1.354025100551105, 0},
        {Op::tanh, 0.5, 0, 0, 0.46211715726000974, 0},
        {Op::tan, 0, 0, 60, 1.7320508075688772, 0},
        {Op::tan, 0, 0, 495, -1, 0},
        {Op::multiply, -1.5, 2.25, 0, -3.375, 0},
        {Op::divide, 1, 3, 0, 0.3333333333333333, 0},
    }};
    const Golden golden = core_with("STAGES=32");
    const Format f = golden.config().value_format();
    for (const Known& k : known) {
        EXPECT_EQ(golden.evaluate({k.op, f.nearest(k.x), f.nearest(k.y), f.nearest(k.degrees)}),
                  (Result{f.nearest(k.result_x), f.nearest(k.result_y)}))
            << to_string(k.op) << ' ' << k.x;
    }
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

TEST_P(GoldenCases, Exact) {
    EXPECT_EQ(of(Op::sinhcosh, 0), Result{one});
    EXPECT_EQ(of(Op::exp, 0), Result{one});
    EXPECT_EQ(of(Op::ln, one), Result{0});
    for (const Op op : {Op::sqrt, Op::atanh, Op::tanh}) {
        EXPECT_EQ(of(op, 0), Result{0}) << to_string(op);
    }
    EXPECT_EQ(of(Op::multiply, bottom, one), Result{bottom});
    EXPECT_EQ(of(Op::divide, one, -one / 128), Result{bottom});
}

TEST_P(GoldenCases, TooSmallOrTooLarge) {
    EXPECT_EQ(of(Op::exp, bottom), Result{0});
    EXPECT_EQ(of(Op::multiply, -1, 1), Result{0});
    EXPECT_EQ(of(Op::tanh, bottom), Result{-one});
    EXPECT_EQ(of(Op::multiply, bottom, bottom), overflowed(top));
    EXPECT_EQ(of(Op::divide, bottom, -one), overflowed(top));
    EXPECT_EQ(of(Op::divide, top, -1), overflowed(bottom));
    for (Code x = 6 * one; x <= top; x += one / 2) {
        ASSERT_EQ(of(Op::exp, x), overflowed(top)) << x;
        ASSERT_EQ(of(Op::sinhcosh, -x), overflowed(top, bottom)) << x;
    }
}

TEST_P(GoldenCases, PolesAndWhatLiesBeyond) {
    EXPECT_EQ(of(Op::ln, 0), overflowed(bottom));
    EXPECT_EQ(of(Op::ln, -1), invalid(bottom));
    EXPECT_EQ(of(Op::sqrt, -1), invalid(0));
    EXPECT_EQ(of(Op::atanh, one), overflowed(top));
    EXPECT_EQ(of(Op::atanh, -one), overflowed(bottom));
    EXPECT_EQ(of(Op::atanh, one + 1), invalid(top));
    EXPECT_EQ(of(Op::atanh, bottom), invalid(bottom));
    EXPECT_EQ(of(Op::divide, 1, 0), overflowed(top));
    EXPECT_EQ(of(Op::divide, -1, 0), overflowed(bottom));
    EXPECT_EQ(of(Op::divide, 0, 0), invalid(0));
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
}  // namespace cordic
