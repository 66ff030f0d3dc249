// The parts in plain C against the golden model: cordic_q16, the DPI library and the driver's
// header. With CORDIC_EXHAUSTIVE set, cordic_q16 gets every one-argument input and 10^8 others.
#include <cordic/dpi.h>
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <fstream>
#include <numeric>

#include "cordic_driver.h"
#include "cordic_q16.h"
#include "requests.hpp"

/// cordic_q16.c again, with its words checked. This copy also shows the file's private constants.
namespace checked {
#define CORDIC_Q16_CHECK_WORDS 1
#include "cordic_q16.c"  // NOLINT(bugprone-suspicious-include)
}  // namespace checked

namespace cordic::tb {
namespace {

const bool exhaustive = std::getenv("CORDIC_EXHAUSTIVE") != nullptr;

cordic_q16_result call_q16(bool checks, Op op, std::int32_t x, std::int32_t y, std::int32_t z) {
    switch (op) {
        case Op::sincos:
            return (checks ? checked::cordic_q16_sincos : cordic_q16_sincos)(z);
        case Op::rotate:
            return (checks ? checked::cordic_q16_rotate : cordic_q16_rotate)(x, y, z);
        case Op::atan2:
            return (checks ? checked::cordic_q16_atan2 : cordic_q16_atan2)(y, x);
        case Op::atan:
            return (checks ? checked::cordic_q16_atan : cordic_q16_atan)(y);
        case Op::polar:
            return (checks ? checked::cordic_q16_polar : cordic_q16_polar)(x, y);
        case Op::asin:
            return (checks ? checked::cordic_q16_asin : cordic_q16_asin)(y);
        case Op::acos:
            return (checks ? checked::cordic_q16_acos : cordic_q16_acos)(x);
        default:
            throw std::logic_error{"cordic_q16 lacks " + to_string(op)};
    }
}

testing::AssertionResult q16_agrees(const Request& in, bool checks = false) {
    static const Golden plain{Config{}};
    static const Golden checking{parse_parameters("CHECK_WORDS=1")};
    const cordic_q16_result out =
        call_q16(checks, in.op, static_cast<std::int32_t>(in.x), static_cast<std::int32_t>(in.y),
                 static_cast<std::int32_t>(in.z));
    if (Words{out.x, out.y, out.z, out.flags} == answer_to(checks ? checking : plain, in)) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure()
           << to_string(in.op) << ' ' << in.x << ' ' << in.y << ' ' << in.z;
}

TEST(Q16, HasTheGoldenModelsConstants) {
    const Constants c{Config{}};
    const Format value = c.config.value_format();
    EXPECT_EQ(std::tuple(VALUE_BITS, GUARD, ONE, HIGHEST),
              std::tuple(value.bits, c.guard, value.one(), value.max()));
    EXPECT_EQ(std::tuple(STAGES, ANGLE_BITS, QUARTER),
              std::tuple(c.config.stages, c.config.angle_format().bits, c.quarters(1)));
    EXPECT_EQ(std::tuple(SINCOS_START, ARC_POINT, ARC_START),
              std::tuple(c.sincos_start, c.arc_point, c.arc_start));
    EXPECT_EQ(LATER_ANGLES, std::accumulate(c.angles.begin() + 1, c.angles.end(), Code{0}));
    EXPECT_THAT(checked::angles, testing::ElementsAreArray(c.angles));
    EXPECT_THAT(checked::arc_angles, testing::ElementsAreArray(c.arc_angles));
    ASSERT_EQ(std::size(checked::gain_factors), c.gain_factors.size());
    for (std::size_t n = 0; n < c.gain_factors.size(); ++n) {
        const GainFactor& factor = c.gain_factors[n];
        EXPECT_EQ(checked::gain_factors[n], factor.subtract ? -factor.shift : factor.shift);
    }
}

TEST(Q16, AgreesAcrossEachArgumentsRange) {
    for (const Op op : {Op::sincos, Op::atan, Op::asin, Op::acos}) {
        const char port = signature(op).arguments[0];
        const Format format = Config{}.format(port);
        Request request{op};
        for (Code& code = field(request, port) = format.min(); code <= format.max();) {
            ASSERT_TRUE(q16_agrees(request));
            code += exhaustive || std::abs(code) < 66'000 ? 1 : 397;
        }
    }
}

TEST(Q16, AgreesOnRandomWords) {
    Requests random{1};
    for (int n = 0; n < (exhaustive ? 34'000'000 : 50'000); ++n) {
        for (const Op op : members(default_ops)) {
            if (n < 50'000 || signature(op).arguments.size() > 1) {
                ASSERT_TRUE(q16_agrees(random.next(op)));
            }
        }
    }
}

TEST(Q16, RefusesWordsBeyondTheFormatIfAsked) {
    EXPECT_EQ(checked::cordic_q16_atan2(200 << 16, 100 << 16).flags, CORDIC_Q16_INVALID);
    Requests random{1};
    for (int n = 0; n < 10'000; ++n) {
        for (const Op op : members(default_ops)) {
            ASSERT_TRUE(q16_agrees(random.next(op), true));
        }
    }
}

TEST(Dpi, GivesTheGoldenModelsResultsAndLatencies) {
    const std::string wide =
        "OPS=walther STAGES=26 FRAC_BITS=24 GUARD_BITS=7 ANGLE_UNIT=radians SERIAL=1";
    const std::string narrow =
        "OPS=walther STAGES=10 INT_BITS=1 FRAC_BITS=11 ANGLE_BITS=10 ANGLE_UNIT=turns";
    for (const auto& [model, words] :
         {std::pair{cordic_dpi_new(16, 16, 0, 127, 0, 0), std::string{}},
          {cordic_dpi_new(26, 24, 7, 65535, 2, 1), wide},
          {cordic_dpi_create(26, 24, 7, 65535, 2, 1, 8, 0, 1, 0, 1), wide + " CHECK_WORDS=1"},
          {cordic_dpi_create(10, 11, 0, 65535, 1, 0, 1, 10, 0, 0, 1),
           narrow + " CHECK_WORDS=1 REMOVE_GAIN=0"}}) {
        const Golden golden{parse_parameters(words)};
        ASSERT_NE(model, nullptr) << cordic_dpi_error();
        Requests random{1, golden.config()};
        for (int n = 0; n < 5000; ++n) {
            const int op = std::array{n % 17, n % 17, 256, -1}.at(random.below(4));
            const Request in = random.next(static_cast<Op>(op == n % 17 ? op : 31));
            long long x = 0;
            long long y = 0;
            long long z = 0;
            const int flags = cordic_dpi_evaluate(model, op, in.x, in.y, in.z, &x, &y, &z);
            ASSERT_EQ((Words{x, y, z, flags}), answer_to(golden, in));
            ASSERT_EQ(cordic_dpi_latency(model, op), golden.constants().timing(in.op).latency);
        }
        cordic_dpi_free(model);
    }
}

TEST(Dpi, TakesAnyParameterByName) {
    void* const model = cordic_dpi_with("OPS=polar STEPS_PER_CLOCK=4");
    EXPECT_EQ(cordic_dpi_latency(model, static_cast<int>(Op::polar)), 7);
    cordic_dpi_free(model);
    EXPECT_EQ(cordic_dpi_with("STEPS=4"), nullptr);
    EXPECT_STREQ(cordic_dpi_error(), "there is no parameter 'STEPS'");
    EXPECT_EQ(cordic_dpi_with(nullptr), nullptr);
}

TEST(Dpi, TurnsEachErrorIntoAMessage) {
    EXPECT_EQ(cordic_dpi_new(7, 16, 0, 127, 0, 0), nullptr);
    EXPECT_STREQ(cordic_dpi_error(), "STAGES must be 8 to 32, not 7");
    EXPECT_EQ(cordic_dpi_new(16, 16, 0, 127, 256, 0), nullptr);
    EXPECT_STREQ(cordic_dpi_error(), "ANGLE_UNIT must be 0 to 2, not 256");
    EXPECT_EQ(cordic_dpi_new(16, 16, 0, 127, 0, 2), nullptr);
    EXPECT_STREQ(cordic_dpi_error(), "SERIAL must be 0 to 1, not 2");
    EXPECT_EQ(cordic_dpi_create(16, 16, 0, 127, 0, 0, 17, 0, 1, 0, 0), nullptr);
    EXPECT_STREQ(cordic_dpi_error(), "INT_BITS must be 1 to 16, not 17");
    EXPECT_EQ(cordic_dpi_create(16, 16, 0, 127, 0, 0, 8, 0, 1, 256, 0), nullptr);
    EXPECT_STREQ(cordic_dpi_error(), "FABRIC must be 0 to 1, not 256");

    long long out = 1;
    EXPECT_EQ(cordic_dpi_evaluate(nullptr, 0, 0, 0, 0, &out, &out, nullptr), -1);
    EXPECT_STREQ(cordic_dpi_error(), "a pointer for a result is null");
    EXPECT_EQ(cordic_dpi_evaluate(nullptr, 0, 0, 0, 0, &out, &out, &out), -1);
    EXPECT_STREQ(cordic_dpi_error(), "the model is null; cordic_dpi_new makes one");
    EXPECT_EQ(cordic_dpi_latency(nullptr, 0), -1);
    cordic_dpi_free(nullptr);
}

TEST(Names, FollowTheTableOfOperations) {
    std::string rows;  // of an enum, such as "cordic_op_atan2 = 2, // yx -> z"
    for (const Operation& row : operations) {
        rows += fmt::format(" +cordic_op_{} += {},? +/[/*] {} -> {}( [*]/)?\n", row.name,
                            static_cast<int>(row.op), row.arguments, row.results);
    }
    for (const std::string path : {"embedded/cordic_driver.h", "dpi/cordic_dpi_pkg.sv"}) {
        std::string text;
        std::getline(std::ifstream{CORDIC_MODEL_DIR "/" + path}, text, '\0');
        std::transform(text.begin(), text.end(), text.begin(), ::tolower);
        EXPECT_THAT(text, testing::ContainsRegex("[{]\n" + rows + " *[}]")) << path;
    }
}

TEST(Driver, ReachesMemoryByDefault) {
    std::array<std::uint32_t, 12> memory{0,   0, 0, 0,      4,          5,
                                         ~5U, 2, 1, 0x8001, 0x01020C0E, 0x01001003};
    const auto base = reinterpret_cast<std::uintptr_t>(memory.data());
    cordic_start(base, CORDIC_OP_POLAR, 1, -2, 3);
    const cordic_result out = cordic_finish(base);
    EXPECT_EQ((Words{memory[0], memory[1], memory[2], memory[3]}), (Words{1, ~1U, 3, 4}));
    EXPECT_EQ((Words{out.x, out.y, out.z, out.flags}), (Words{4, 5, -6, CORDIC_OVERFLOW}));
    EXPECT_TRUE(cordic_busy(base));
    EXPECT_TRUE(cordic_has(base, CORDIC_OP_DIVIDE));
    EXPECT_FALSE(cordic_has(base, CORDIC_OP_ROTATE) || cordic_has(base, 32));
    const cordic_format format = cordic_get_format(base);
    EXPECT_EQ((Words{format.frac_bits, format.stages, format.angle_unit, format.serial}),
              (Words{14, 12, 2, 1}));
    const cordic_widths widths = cordic_get_widths(base);
    EXPECT_EQ((Words{widths.int_bits, widths.angle_bits, widths.remove_gain, widths.check_words}),
              (Words{3, 16, 0, 1}));
}

}  // namespace
}  // namespace cordic::tb
