// The rules that only formats other than the default bring out, each on values worked out by hand.
#include "cases.hpp"

namespace cordic {
namespace {

/// With enough stages and guard bits to leave only the format's own error.
Golden exact_core(const std::string& format) {
    return core_with("STAGES=24 GUARD_BITS=8 ANGLE_UNIT=turns " + format);
}

TEST(GoldenFormats, WithOneIntegerBitOnlyASineOrCosineReachesOneWithoutAFlag) {
    const Golden golden = exact_core("INT_BITS=1 FRAC_BITS=15 ANGLE_BITS=16");
    EXPECT_EQ(golden.evaluate({Op::sincos, 0, 0, 0}), (Result{32767, 0}));
    EXPECT_EQ(golden.evaluate({Op::sincos, 0, 0, -16384}), (Result{0, -32768}));
    EXPECT_EQ(golden.evaluate({Op::sqrt, 32767}), Result{32767});
    EXPECT_EQ(golden.evaluate({Op::atan, 0, -32768}), (Result{0, 0, -8192}));
    EXPECT_EQ(golden.evaluate({Op::exp, 0}), overflowed(32767));
    EXPECT_EQ(golden.evaluate({Op::multiply, -32768, -32768}), overflowed(32767));
    EXPECT_EQ(golden.evaluate({Op::ln, 8192}), overflowed(-32768));
}

TEST(GoldenFormats, ANarrowAngleIsTheNearestCodeAndStaysInItsRange) {
    // An LSB is a quarter of a degree.
    const Golden golden = exact_core("INT_BITS=2 FRAC_BITS=14 ANGLE_BITS=12 ANGLE_UNIT=degrees");
    EXPECT_EQ(golden.evaluate({Op::atan2, 16384, 1}).z, 0);
    EXPECT_EQ(golden.evaluate({Op::atan2, 16384, -1}).z, 0);
    EXPECT_EQ(golden.evaluate({Op::atan2, 16384, -72}).z, 360 * 4 - 1);
    EXPECT_EQ(golden.evaluate({Op::polar, -16384, -1}).z, 180 * 4);
    EXPECT_EQ(golden.evaluate({Op::polar, -16384, -72}).z, 1 - 180 * 4);
}

TEST(GoldenFormats, ACoarseRadianNextToAnAxisIsNotOnIt) {
    const Golden golden = exact_core("FRAC_BITS=12 ANGLE_BITS=8 ANGLE_UNIT=radians");
    EXPECT_EQ(golden.evaluate({Op::sincos, 0, 0, 25}).x, 34);  // 4096 cos(25/16) is 33.98
    EXPECT_NEAR(static_cast<double>(golden.evaluate({Op::tan, 0, 0, 25}).x) / 4096, 120.53, 0.05);
}

TEST(GoldenFormats, TheGainCanBeLeftIn) {
    const Golden golden = exact_core("INT_BITS=3 FRAC_BITS=13 ANGLE_BITS=16 REMOVE_GAIN=0");
    EXPECT_EQ(golden.evaluate({Op::polar, 3000, 4000}).x, 8234);  // 5000 times 1.64676
    EXPECT_EQ(golden.evaluate({Op::rotate, 5000, 0, 16384}), (Result{0, 8234}));
    EXPECT_TRUE(golden.evaluate({Op::polar, -32768, -32768}).overflow);
}

TEST(GoldenFormats, Q16Dot16ReachesItsEnds) {
    const Golden golden = exact_core("INT_BITS=16 ANGLE_BITS=32");
    EXPECT_EQ(golden.evaluate({Op::multiply, -(256 << 16), 128 << 16}), Result{INT32_MIN});
    EXPECT_EQ(golden.evaluate({Op::divide, 1587 << 16, 2000 << 16}), Result{52003});
    EXPECT_EQ(golden.evaluate({Op::sqrt, 300 << 16}), Result{1135117});
}

}  // namespace
}  // namespace cordic
