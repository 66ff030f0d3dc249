// The golden model on chosen inputs: known values, exact cases, ranges, flags and the trace.
// The expected values are written out here, and owe nothing to testbench/analysis.
#include <array>

#include "cases.hpp"

namespace cordic {
namespace {

Result angle_only(Code z) {
    return {0, 0, z};
}

Result run(Op op, Code x, Code y, Code z = 0) {
    static const Golden golden{Config{}};
    return golden.evaluate({op, x, y, z});
}

/// Arguments and results as real numbers, with angles in degrees.
struct Known {
    Op op;
    std::array<double, 3> in;
    std::array<double, 3> out;
};

// Square roots, and the angles of the 1-2-sqrt(5), 3-4-5 and 5-12-13 triangles.
const std::vector<Known> of_the_seven{
    {Op::sincos, {0, 0, 30}, {0.8660254037844386, 0.5, 0}},
    {Op::sincos, {0, 0, -135}, {-0.7071067811865475, -0.7071067811865475, 0}},
    {Op::sincos, {0, 0, 18}, {0.9510565162951536, 0.3090169943749474, 0}},
    {Op::sincos, {0, 0, 420}, {0.5, 0.8660254037844386, 0}},
    {Op::rotate, {1, 1, 45}, {0, 1.4142135623730950, 0}},
    {Op::rotate, {3, -4, 90}, {4, 3, 0}},
    {Op::rotate, {-2, 0, -420}, {-1, 1.7320508075688772, 0}},
    {Op::atan2, {-1, -1, 0}, {0, 0, 225}},
    {Op::atan2, {-3, 4, 0}, {0, 0, 126.869897645844021}},
    {Op::atan2, {12, -5, 0}, {0, 0, 337.380135051959574}},
    {Op::atan, {0, 1, 0}, {0, 0, 45}},
    {Op::atan, {0, -2, 0}, {0, 0, -63.434948822922011}},
    {Op::polar, {3, 4, 0}, {5, 0, 53.130102354155979}},
    {Op::polar, {-60, -25, 0}, {65, 0, -157.380135051959574}},
    {Op::asin, {0, 0.5, 0}, {0, 0, 30}},
    {Op::asin, {0, -0.5, 0}, {0, 0, -30}},
    {Op::acos, {0.5, 0, 0}, {0, 0, 60}},
    {Op::acos, {-0.5, 0, 0}, {0, 0, 120}},
};

const std::vector<Known> of_the_others{
    {Op::sinhcosh, {-1}, {1.5430806348152437, -1.1752011936438014}},
    {Op::exp, {1}, {2.718281828459045}},
    {Op::exp, {-3}, {0.049787068367863944}},
    {Op::ln, {100}, {4.605170185988092}},
    {Op::ln, {0x1p-16}, {-11.090354888959125}},
    {Op::sqrt, {2}, {1.4142135623730951}},
    {Op::atanh, {0.5}, {0.5493061443340549}},
    {Op::atanh, {-0.875}, {-1.354025100551105}},
    {Op::tanh, {0.5}, {0.46211715726000974}},
    {Op::tan, {0, 0, 60}, {1.7320508075688772}},
    {Op::tan, {0, 0, 495}, {-1}},
    {Op::multiply, {-1.5, 2.25}, {-3.375}},
    {Op::divide, {1, 3}, {0.3333333333333333}},
};

void expect_known(const std::vector<Known>& known, const Config& config, double value_tolerance,
                  double degrees_tolerance) {
    const Golden golden{config};
    const Format value = config.value_format();
    const Format angle = config.angle_format();
    const double unit = static_cast<double>(full_turn(config.angle_unit)) / 360;
    for (const auto& [op, in, out] : known) {
        SCOPED_TRACE(testing::Message{} << to_string(op) << " of " << testing::PrintToString(in));
        const Result result = golden.evaluate(
            {op, value.nearest(in[0]), value.nearest(in[1]), angle.nearest(in[2] * unit)});
        const double length = op == Op::rotate ? std::hypot(in[0], in[1]) : 1;
        EXPECT_NEAR(value.to_real(result.x), out[0], value_tolerance * length);
        EXPECT_NEAR(value.to_real(result.y), out[1], value_tolerance * length);
        EXPECT_NEAR(angle.to_real(config.unwrap_angle(op, result.z)) / unit, out[2],
                    degrees_tolerance);
        EXPECT_FALSE(result.invalid || result.overflow);
    }
}

TEST(GoldenKnownValues, AtTheDefaults) {
    expect_known(of_the_seven, Config{}, 2.6 / one, 0.0019);
}

TEST(GoldenKnownValues, AtTheWidestParametersInEachUnit) {
    for (const AngleUnit unit : {AngleUnit::degrees, AngleUnit::turns, AngleUnit::radians}) {
        SCOPED_TRACE(to_string(unit));
        expect_known(of_the_seven, Config{32, 24, {}, default_ops, unit}, 0x1p-24, 1e-7);
    }
}

TEST(GoldenKnownValues, AreTheNearestCodeWith32Stages) {
    expect_known(of_the_others, parse_parameters("OPS=walther STAGES=32"), 0.5 / one, 0);
}

TEST(GoldenKnownValues, AShortVectorKeepsItsAngle) {
    EXPECT_NEAR(static_cast<double>(run(Op::atan2, 3, 4).z) / degree, 53.130102, 0.0019);
    EXPECT_NEAR(static_cast<double>(run(Op::atan2, 1, -1).z) / degree, 315, 0.0019);
    EXPECT_EQ(run(Op::polar, -3, 4).x, 5);
}

TEST(GoldenExactCases, SincosOfEveryMultipleOf90Degrees) {
    constexpr std::array<Code, 4> cosine{1, 0, -1, 0};
    for (const AngleUnit unit : {AngleUnit::degrees, AngleUnit::turns, AngleUnit::radians}) {
        for (int frac_bits = 8; frac_bits <= 24; ++frac_bits) {
            const Config config{16, frac_bits, {}, default_ops, unit};
            const Golden golden{config};
            const Code unity = config.value_format().one();
            for (int n = -5; n <= 5; ++n) {
                const Code z =
                    config.angle_format().nearest(static_cast<double>(n * full_turn(unit) / 4));
                EXPECT_EQ(golden.evaluate({Op::sincos, 0, 0, z}),
                          (Result{cosine.at(n & 3) * unity, cosine.at((n - 1) & 3) * unity}))
                    << n << " quarter turns in " << to_string(unit) << ", FRAC_BITS=" << frac_bits;
            }
        }
    }
}

TEST(GoldenExactCases, AVectorOnAnAxis) {
    for (const Code length : {Code{1}, Code{7}, one, top}) {
        SCOPED_TRACE(length);
        EXPECT_EQ(run(Op::atan2, length, 0), angle_only(0));
        EXPECT_EQ(run(Op::atan2, 0, length), angle_only(90 * degree));
        EXPECT_EQ(run(Op::atan2, -length, 0), angle_only(180 * degree));
        EXPECT_EQ(run(Op::atan2, 0, -length), angle_only(270 * degree));
        EXPECT_EQ(run(Op::polar, length, 0).z, 0);
        EXPECT_EQ(run(Op::polar, 0, length).z, 90 * degree);
        EXPECT_EQ(run(Op::polar, -length, 0).z, 180 * degree);
        EXPECT_EQ(run(Op::polar, 0, -length).z, -90 * degree);
    }
    EXPECT_EQ(run(Op::atan2, bottom, 0), angle_only(180 * degree));
    EXPECT_EQ(run(Op::atan, 0, 0), angle_only(0));
}

TEST(GoldenExactCases, TheZeroVector) {
    EXPECT_EQ(run(Op::atan2, 0, 0), angle_only(0));
    EXPECT_EQ(run(Op::polar, 0, 0), angle_only(0));
}

TEST(GoldenExactCases, ArcsOfMinusOneZeroAndOne) {
    for (const Code n : {-1, 0, 1}) {
        EXPECT_EQ(run(Op::asin, 0, n * one), angle_only(n * 90 * degree));
        EXPECT_EQ(run(Op::acos, n * one, 0), angle_only((1 - n) * 90 * degree));
    }
}

TEST(GoldenRanges, AnglesNextToAnOpenEndStayInside) {
    EXPECT_LT(run(Op::atan2, top, -1).z, 360 * degree);
    EXPECT_GT(run(Op::atan2, top, -1).z, 359 * degree);
    EXPECT_GE(run(Op::atan2, top, 1).z, 0);
    EXPECT_GT(run(Op::polar, bottom, -1).z, -180 * degree);
    EXPECT_LE(run(Op::polar, bottom, 1).z, 180 * degree);
}

TEST(GoldenRanges, SineAndCosineNearAnAxisStayWithinOne) {
    for (Code n = -5; n <= 5; ++n) {
        for (Code z = n * 90 * degree - degree; z < n * 90 * degree + degree; z += 13) {
            const Result result = run(Op::sincos, 0, 0, z);
            ASSERT_LE(std::max(std::abs(result.x), std::abs(result.y)), one) << z;
        }
    }
}

TEST(GoldenFlags, AnArcBeyondOneGivesTheNearerEndAndIsInvalid) {
    for (const Code beyond : {one + 1, 2 * one, 64 * one + one / 2, top}) {
        EXPECT_EQ(run(Op::asin, 0, beyond), invalid(0, 0, 90 * degree));
        EXPECT_EQ(run(Op::asin, 0, -beyond), invalid(0, 0, -90 * degree));
        EXPECT_EQ(run(Op::acos, beyond, 0), invalid(0, 0, 0));
        EXPECT_EQ(run(Op::acos, -beyond, 0), invalid(0, 0, 180 * degree));
    }
    EXPECT_EQ(run(Op::acos, bottom, 0), invalid(0, 0, 180 * degree));
    EXPECT_FALSE(run(Op::asin, 0, one - 1).invalid);
}

TEST(GoldenFlags, AValueThatDoesNotFitSaturates) {
    const Result up = run(Op::rotate, 100 * one, 100 * one, 45 * degree);
    EXPECT_EQ(up.y, top);
    EXPECT_LE(std::abs(up.x), 300);
    EXPECT_TRUE(up.overflow && !up.invalid);

    const Result left = run(Op::rotate, bottom, bottom, -45 * degree);
    EXPECT_EQ(left.x, bottom);
    EXPECT_TRUE(left.overflow);

    const Result length = run(Op::polar, bottom, bottom);
    EXPECT_EQ(length.x, top);
    EXPECT_NEAR(static_cast<double>(length.z) / degree, -135, 0.0019);
    EXPECT_TRUE(length.overflow);
    EXPECT_TRUE(run(Op::polar, bottom, 0).overflow);
}

TEST(GoldenFlags, ALongVectorThatFitsDoesNotOverflow) {
    EXPECT_FALSE(run(Op::rotate, 127 * one, 127 * one, 90 * degree).overflow);
    EXPECT_FALSE(run(Op::polar, 90 * one, -90 * one).overflow);
    EXPECT_FALSE(run(Op::atan2, bottom, bottom).overflow);
}

TEST(GoldenFlags, AReservedOrDisabledOperationGivesZerosAndIsInvalid) {
    const Golden polar_only{parse_parameters("OPS=polar")};
    for (int code = 0; code < 32; ++code) {
        const Request request{static_cast<Op>(code), one / 2, -one / 3, 20 * degree};
        EXPECT_EQ(Golden{Config{}}.evaluate(request) == invalid(0), code >= 7) << code;
        EXPECT_EQ(polar_only.evaluate(request) == invalid(0), code != 4) << code;
    }
}

TEST(GoldenPorts, UnusedInputsAreIgnoredAndUnusedOutputsAreZero) {
    const Golden golden{Config{}};
    for (const Op op : members(default_ops)) {
        Request request{op, one / 2, -one / 3, 20 * degree};
        const Result result = golden.evaluate(request);
        for (const char letter : {'x', 'y', 'z'}) {
            const bool has = signature(op).results.find(letter) != std::string_view::npos;
            EXPECT_EQ(field(result, letter) != 0, has) << to_string(op) << ' ' << letter;
            if (signature(op).arguments.find(letter) == std::string_view::npos) {
                field(request, letter) = bottom + 12345;
            }
        }
        EXPECT_EQ(golden.evaluate(request), result) << to_string(op);
    }
}

TEST(GoldenPorts, BitsAboveAPortAreDropped) {
    EXPECT_EQ(run(Op::rotate, one + 256 * one, 2 * one - 512 * one, 1054 * degree),
              run(Op::rotate, one, 2 * one, 30 * degree));
}

TEST(GoldenTrace, FollowsTheRecurrenceFor30Degrees) {
    const Golden golden{Config{}};
    const Constants& c = golden.constants();
    const std::vector<State> states = golden.trace({Op::sincos, 0, 0, 30 * degree});
    ASSERT_EQ(states.size(), 17U);

    double x = 0.6072529351;
    double y = 0;
    double z = 30;
    for (int k = 0; k <= 16; ++k) {
        SCOPED_TRACE(k);
        const State& state = states[static_cast<std::size_t>(k)];
        const int d = z < 0 ? -1 : 1;
        EXPECT_NEAR(std::ldexp(state.x, -c.point), x, 0.5 / one);
        EXPECT_NEAR(std::ldexp(state.y, -c.point), y, 0.5 / one);
        EXPECT_NEAR(std::ldexp(state.z, -16 - c.angle_guard), z, 4.0 / degree);
        EXPECT_EQ(state.direction, d);
        std::tie(x, y) = std::pair{x - d * std::ldexp(y, -k), y + d * std::ldexp(x, -k)};
        z -= d * 45 * std::atan(std::ldexp(1, -k)) / std::atan(1);
    }
}

TEST(GoldenTrace, EndsWhereTheResultComesFrom) {
    const Golden golden{Config{}};
    const Constants& c = golden.constants();
    for (const Request& request : {Request{Op::atan2, 3 * one, 4 * one}, {Op::acos, one / 3}}) {
        EXPECT_EQ(golden.trace(request).back().z >> c.angle_guard, golden.evaluate(request).z);
    }
    EXPECT_TRUE(golden.trace({static_cast<Op>(7)}).empty());
}

}  // namespace
}  // namespace cordic
