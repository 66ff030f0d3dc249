// How one result is judged: its exact value, its error, and each promise that it can break.
#include "../golden/cases.hpp"
#include "operations/exact.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

using testing::HasSubstr;

double exact(const Request& request, char result) {
    return exact_code(Config{}, request, result);
}

std::string verdict(const Request& request, const Result& result, const char* core = "") {
    return std::string{broken_promise(Constants{parse_parameters(core)}, request, result)};
}

TEST(Exact, FoldsTurnsHasNoRoundingOnTheAxesAndSaturates) {
    EXPECT_NEAR(exact({Op::sincos, 5, 5, -510 * degree}, 'y'), -0.5 * one, 1e-6);
    EXPECT_FALSE(std::signbit(exact({Op::sincos, 0, 0, 180 * degree}, 'y')));
    EXPECT_EQ(exact({Op::rotate, 3, -4, 90 * degree}, 'x'), 4);
    EXPECT_EQ(exact({Op::rotate, 3, -4, 90 * degree}, 'y'), 3);
    EXPECT_EQ(exact({Op::polar, 3, -4}, 'x'), 5);
    EXPECT_EQ(exact({Op::polar, -1, 0}, 'z'), 180 * degree);
    EXPECT_EQ(exact({Op::polar, bottom, bottom}, 'x'), top);
    EXPECT_EQ(exact({Op::rotate, bottom, bottom, -45 * degree}, 'x'), bottom);
}

TEST(Exact, AgreesWithLongDoubleAtTheWidestFormats) {
    for (const AngleUnit unit : units) {
        const Config config{32, 24, {}, default_ops, unit};
        const long double per_radian = std::ldexp(full_turn(unit) / (8 * std::atan(1.0L)),
                                                  config.angle_format().fraction_bits);
        const Generator inputs = random_samples(config, op_set(Op::rotate), 20'000, 1);
        for (std::uint64_t i = 0; i < inputs.size; ++i) {
            const Request in = inputs.at(i);
            const long double x = in.x;
            const long double y = in.y;
            const long double cos = std::cos(in.z / per_radian);
            const long double sin = std::sin(in.z / per_radian);
            ASSERT_LT(std::abs(unsaturated_code(config, in, 'x') - (x * cos - y * sin)), 1e-4);
            ASSERT_LT(std::abs(unsaturated_code(config, in, 'y') - (x * sin + y * cos)), 1e-4);
            ASSERT_LT(std::abs(exact_code(config, {Op::polar, in.x, in.y}, 'z') -
                               std::atan2(y, x) * per_radian),
                      1e-4);
        }
    }
}

TEST(Exact, AnErrorIsSignedAndGoesRoundTheCircle) {
    EXPECT_EQ(error_lsb({}, {Op::polar, 3, 4}, {7}, 'x'), 2);
    EXPECT_EQ(error_lsb({}, {Op::atan2, one, 0}, {0, 0, 360 * degree - 3}, 'z'), -3);
    EXPECT_EQ(error_lsb({}, {Op::polar, -one, 0}, {one, 0, -180 * degree + 2}, 'z'), 2);
    const Config turns{16, 16, {}, default_ops, AngleUnit::turns};
    EXPECT_EQ(error_lsb(turns, {Op::atan2, 0, -one}, {0, 0, -(1 << 24) + 1}, 'z'), 1);
}

TEST(Promises, NameWhatIsWrong) {
    const Request too_long{Op::rotate, 100 * one, 100 * one, 45 * degree};
    const std::vector<std::tuple<Request, Result, const char*>> cases{
        {{Op::sincos, 0, 0, 1}, {one + 1}, "beyond 1"},
        {{Op::sincos, 0, 0, 1}, {0, -one - 1}, "beyond 1"},
        {{Op::tanh, top}, {one + 1}, "beyond 1"},
        {{Op::sinhcosh, 1}, {one - 1, 1}, "below 1"},
        {{Op::rotate, top, 0, 0}, {top + 1}, "format"},
        {{Op::polar, 1, 1}, {-1, 0, 45 * degree}, "negative"},
        {{Op::exp, -20 * one}, {-1}, "negative"},
        {{Op::sincos, 0, 0, -90 * degree}, {1, -one}, "not exact"},
        {{Op::sincos, 0, 0, 360 * degree}, {one - 1}, "not exact"},
        {{Op::atan2, 0, -1}, {0, 0, 270 * degree + 1}, "not exact"},
        {{Op::polar, 0, -one}, {0, 0, -90 * degree + 1}, "not exact"},
        {{Op::acos, 0, 9}, {0, 0, 90 * degree + 1}, "not exact"},
        {{Op::polar, 0, 0}, {1}, "(0, 0)"},
        {too_long, overflowed(0, bottom), "saturate"},
        {too_long, overflowed(0, top - 1), "saturate"},
        {{Op::sincos, 0, 0, 1}, {one, 0, 1}, "unused"},
        {{Op::polar, 3, 4}, {5, 1, 53 * degree}, "unused"},
        {{Op::divide}, invalid(1), "rejected"}};
    for (const auto& [in, out, words] : cases) {
        EXPECT_THAT(verdict(in, out, "OPS=all,hyperbolic"), HasSubstr(words)) << in;
    }
}

TEST(Promises, NoticeAnAngleOutOfRange) {
    for (const auto& [op, low, high] : {std::tuple{Op::atan2, Code{0}, 360 * degree - 1},
                                        {Op::polar, -180 * degree + 1, 180 * degree},
                                        {Op::atan, -90 * degree, 90 * degree},
                                        {Op::asin, -90 * degree, 90 * degree},
                                        {Op::acos, 0, 180 * degree}}) {
        SCOPED_TRACE(to_string(op));
        EXPECT_EQ(verdict({op, 5, 7}, {0, 0, low}), "");
        EXPECT_EQ(verdict({op, 5, 7}, {0, 0, high}), "");
        EXPECT_THAT(verdict({op, 5, 7}, {0, 0, low - 1}), HasSubstr("range"));
        EXPECT_THAT(verdict({op, 5, 7}, {0, 0, high + 1}), HasSubstr("range"));
    }
}

TEST(Promises, NoticeEitherFlagInverted) {
    const Golden golden{Config{}};
    for (const Op op : {Op::sincos, Op::rotate, Op::atan2, Op::atan, Op::polar, Op::asin, Op::acos,
                        static_cast<Op>(31)}) {
        for (const Code code : {one / 2, 100 * one, -100 * one}) {
            const Request request{op, code, code, 45 * degree};
            SCOPED_TRACE(request);
            EXPECT_EQ(verdict(request, golden.evaluate(request)), "");
            for (bool Result::*flag : {&Result::invalid, &Result::overflow}) {
                Result result = golden.evaluate(request);
                result.*flag = !(result.*flag);
                EXPECT_NE(verdict(request, result), "");
            }
        }
    }
}

TEST(Promises, AllowEitherFlagWithinTheBoundOfAnEnd) {
    EXPECT_EQ(verdict({Op::rotate, top, 0, 0}, overflowed(top)), "");
    EXPECT_EQ(verdict({Op::rotate, top, 0, 0}, {top, 0, 0, false, false}), "");
}

}  // namespace
}  // namespace cordic::tb
