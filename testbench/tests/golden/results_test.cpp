// The golden model on chosen inputs: known values, ranges, flags and the trace. The expected values
// are written out here, and the testbench's exact arithmetic is held to them too.
#include "cases.hpp"
#include "operations/exact.hpp"

namespace cordic {
namespace {

const Golden golden{Config{}};

Result run(Op op, Code x, Code y, Code z = 0) {
    return golden.evaluate({op, x, y, z});
}

/// On the inputs that the operation does not use.
Request with_noise(Request in) {
    for (const char port : {'x', 'y', 'z'}) {
        if (signature(in.op).arguments.find(port) == std::string_view::npos) {
            field(in, port) = bottom + 12345;
        }
    }
    return in;
}

/// Arguments and results as real numbers, with angles in degrees.
struct Known {
    Op op;
    std::array<double, 3> in;
    std::array<double, 3> out;
};

// Square roots, and the angles of the 1-2-sqrt(5), 3-4-5 and 5-12-13 triangles.
const std::vector<Known> known_values{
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
    {Op::atan, {0, -1, 0}, {0, 0, -45}},
    {Op::atan, {0, -2, 0}, {0, 0, -63.434948822922011}},
    {Op::polar, {3, 4, 0}, {5, 0, 53.130102354155979}},
    {Op::polar, {-1, -1, 0}, {1.4142135623730950, 0, -135}},
    {Op::polar, {-60, -25, 0}, {65, 0, -157.380135051959574}},
    {Op::asin, {0, 0.5, 0}, {0, 0, 30}},
    {Op::asin, {0, -0.5, 0}, {0, 0, -30}},
    {Op::acos, {0.5, 0, 0}, {0, 0, 60}},
    {Op::acos, {-0.5, 0, 0}, {0, 0, 120}},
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

void expect_known(const Config& config, double value_tolerance, double degrees_tolerance) {
    SCOPED_TRACE(describe_parameters(config));
    const Golden core{config};
    const Format value = config.value_format();
    const Format angle = config.angle_format();
    const double unit = static_cast<double>(full_turn(config.angle_unit)) / 360;
    for (const auto& [op, in, out] : known_values) {
        if (!config.enables(op)) {
            continue;
        }
        const Request request{op, value.nearest(in[0]), value.nearest(in[1]),
                              angle.nearest(in[2] * unit)};
        SCOPED_TRACE(request);
        const Result result = core.evaluate(request);
        const double length = op == Op::rotate ? std::hypot(in[0], in[1]) : 1;
        EXPECT_NEAR(value.to_real(result.x), out[0], value_tolerance * length);
        EXPECT_NEAR(value.to_real(result.y), out[1], value_tolerance * length);
        EXPECT_NEAR(angle.to_real(config.unwrap_angle(op, result.z)) / unit, out[2],
                    degrees_tolerance);
        EXPECT_FALSE(result.invalid || result.overflow);
    }
}

TEST(GoldenKnownValues, AtTheDefaultsWith32StagesAndAtTheWidestInEachUnit) {
    expect_known({}, 2.6 / one, 0.0019);
    expect_known(parse_parameters("OPS=walther STAGES=32"), 0.5 / one, 0.5 / degree);
    for (const AngleUnit unit : units) {
        expect_known({32, 24, {}, default_ops, unit}, 0x1p-24, 1e-7);
    }
}

TEST(GoldenKnownValues, AreWhatExactArithmeticGives) {
    const auto code = [](double real) { return std::llround(real * one); };
    for (const auto& [op, in, out] : known_values) {
        const Request request = with_noise({op, code(in[0]), code(in[1]), code(in[2])});
        for (const char port : {'x', 'y', 'z'}) {
            const double known = out.at(static_cast<std::size_t>(port - 'x')) * one;
            EXPECT_NEAR(tb::exact_code({}, request, port), known, 1e-6) << request;
        }
    }
}

TEST(GoldenKnownValues, AShortVectorKeepsItsAngle) {
    EXPECT_NEAR(static_cast<double>(run(Op::atan2, 3, 4).z) / degree, 53.130102, 0.0019);
    EXPECT_NEAR(static_cast<double>(run(Op::atan2, 1, -1).z) / degree, 315, 0.0019);
    EXPECT_EQ(run(Op::polar, -3, 4).x, 5);
}

TEST(GoldenKnownValues, ThePhaseOnAnAxisIsExact) {
    for (const Code length : {Code{1}, Code{7}, one, top}) {
        SCOPED_TRACE(length);
        EXPECT_EQ(run(Op::polar, length, 0).z, 0);
        EXPECT_EQ(run(Op::polar, 0, length).z, 90 * degree);
        EXPECT_EQ(run(Op::polar, -length, 0).z, 180 * degree);
        EXPECT_EQ(run(Op::polar, 0, -length).z, -90 * degree);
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

TEST(GoldenFlags, NoneIsSetJustInsideTheLimits) {
    EXPECT_FALSE(run(Op::asin, 0, one - 1).invalid);
    EXPECT_FALSE(run(Op::rotate, 127 * one, 127 * one, 90 * degree).overflow);
    EXPECT_FALSE(run(Op::polar, 90 * one, -90 * one).overflow);
    EXPECT_FALSE(run(Op::atan2, bottom, bottom).overflow);
}

TEST(GoldenFlags, AReservedOrDisabledOperationGivesZerosAndIsInvalid) {
    const Golden polar_only{parse_parameters("OPS=polar")};
    for (int code = 0; code < 32; ++code) {
        const Request request{static_cast<Op>(code), one / 2, -one / 3, 20 * degree};
        EXPECT_EQ(golden.evaluate(request) == invalid(0), code >= 7) << code;
        EXPECT_EQ(polar_only.evaluate(request) == invalid(0), code != 4) << code;
    }
}

TEST(GoldenPorts, UnusedInputsAreIgnoredAndUnusedOutputsAreZero) {
    for (const Op op : members(default_ops)) {
        const Request request{op, one / 2, -one / 3, 20 * degree};
        const Result result = golden.evaluate(request);
        EXPECT_EQ(golden.evaluate(with_noise(request)), result) << request;
        for (const char port : {'x', 'y', 'z'}) {
            const bool has = signature(op).results.find(port) != std::string_view::npos;
            EXPECT_EQ(field(result, port) != 0, has) << request << ": " << port;
        }
    }
}

TEST(GoldenPorts, BitsAboveAPortAreDropped) {
    EXPECT_EQ(run(Op::rotate, one + 256 * one, 2 * one - 512 * one, 1054 * degree),
              run(Op::rotate, one, 2 * one, 30 * degree));
}

TEST(GoldenTrace, FollowsTheRecurrenceFor30Degrees) {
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
    const Constants& c = golden.constants();
    for (const Request& request : {Request{Op::atan2, 3 * one, 4 * one}, {Op::acos, one / 3}}) {
        EXPECT_EQ(golden.trace(request).back().z >> c.angle_guard, golden.evaluate(request).z);
    }
    EXPECT_TRUE(golden.trace({static_cast<Op>(7)}).empty());
}

TEST(GoldenTrace, GoesOnThroughTheLinearSteps) {
    EXPECT_EQ(core_with("").trace({Op::exp, one}).size(), 17U);
    EXPECT_EQ(core_with("").trace({Op::tanh, one}).size(), 17U + 26U);

    const Golden alone{parse_parameters("OPS=multiply,divide")};
    const std::vector<State> quotient = alone.trace({Op::divide, -7 * one, 2 * one});
    ASSERT_EQ(quotient.size(), 1U + 26U);
    const State& whole_part = quotient[1 + 8];
    EXPECT_EQ(alone.constants().linear_z_format(Op::divide).to_real(whole_part.z), 3);
    EXPECT_EQ(whole_part.y, one);
    const State product = alone.trace({Op::multiply, -7 * one, 2 * one}).back();
    EXPECT_EQ(std::pair(product.y, product.z), std::pair(14 * one, Code{0}));
}

}  // namespace
}  // namespace cordic
