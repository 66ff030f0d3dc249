// Decimals and codes convert both ways without loss, and what has no code is refused.
#include "files/text.hpp"
#include "reading.hpp"

namespace cordic::tb::test {
namespace {

Config in_unit(AngleUnit unit, std::optional<int> angle_bits = {}) {
    Config config;
    config.angle_unit = unit;
    config.angle_bits = angle_bits;
    return config;
}

Code value(std::string_view text) {
    return parse_field(text, 'x', Config{}, {});
}

Code angle(std::string_view text, AngleUnit unit = AngleUnit::degrees) {
    return parse_field(text, 'z', in_unit(unit), {});
}

std::string refusal(std::string_view text, char letter, bool raw = false,
                    const Config& config = {}) {
    try {
        return "accepted as " + std::to_string(parse_field(text, letter, config, {raw}));
    } catch (const InputError& error) {
        return error.what();
    }
}

TEST(NumberText, WritesTheShortestDecimal) {
    const Format format = Config{}.value_format();
    EXPECT_EQ(to_decimal(0, format), "0");
    EXPECT_EQ(to_decimal(32768, format), "0.5");
    EXPECT_EQ(to_decimal(56756, format), "0.86603");
    EXPECT_EQ(to_decimal(6554, format), "0.1");
    EXPECT_EQ(to_decimal(-1, format), "-0.00002");
    EXPECT_EQ(to_decimal(format.min(), format), "-128");
    EXPECT_EQ(to_decimal(format.max(), format), "127.99998");
    EXPECT_EQ(to_decimal(300 * format.one(), format), "300");
}

TEST(NumberText, EveryFractionReadsBack) {
    const Format format = Config{}.value_format();
    for (Code code = -format.one(); code <= format.one(); ++code) {
        ASSERT_EQ(value(to_decimal(code, format)), code);
    }
}

TEST(NumberText, AnglesReadBackInEveryFormat) {
    for (const AngleUnit unit : {AngleUnit::degrees, AngleUnit::turns, AngleUnit::radians}) {
        for (int bits = unit == AngleUnit::degrees ? 12 : 8; bits <= 34; ++bits) {
            const Config config = in_unit(unit, bits);
            const Format format = config.angle_format();
            for (Code code = format.max(); code >= format.min(); code -= format.max() / 499 + 1) {
                ASSERT_EQ(parse_field(to_decimal(code, format), 'z', config, {}), code);
            }
        }
    }
}

TEST(NumberText, ReadsEverySpelling) {
    for (const char* text :
         {"0.5", ".5", "+0.5", "5e-1", "5.E-01", "0.005e+2", "000.500", " 0.5 "}) {
        EXPECT_EQ(value(text), 32768) << text;
    }
    EXPECT_EQ(value("\u22122."), -2 * 65536);
    EXPECT_EQ(value("0e999999999999999999999"), 0);
    EXPECT_EQ(value("1e-999999999999999999999"), 0);
    EXPECT_EQ(value("0." + std::string(1000, '0') + "1e1001"), 65536);
}

TEST(NumberText, RoundsOnceWithTiesAwayFromZero) {
    EXPECT_EQ(value("0.00000762939453125"), 1);
    EXPECT_EQ(value("-0.00000762939453125"), -1);
    EXPECT_EQ(value("100.00000762939453124999999999999999"), 6553600);
    EXPECT_EQ(value("-128.000007"), -128 * 65536);
}

TEST(NumberText, ReducesAnglesExactlyAndKeepsTheSign) {
    EXPECT_EQ(angle("511"), angle("1") * 511);
    EXPECT_EQ(angle("512"), angle("152"));
    EXPECT_EQ(angle("-750.5"), angle("-30.5"));
    EXPECT_EQ(angle("1e300"), angle("280"));
    EXPECT_EQ(angle("360000000000000000000000000000045.25"), angle("45.25"));
    EXPECT_EQ(angle("511.9999999"), angle("152"));
    EXPECT_EQ(angle("100", AngleUnit::radians), angle("5.7522203923", AngleUnit::radians));
    EXPECT_THAT(refusal("1e30", 'z', false, in_unit(AngleUnit::radians)), HasSubstr("too many"));
}

TEST(NumberText, TurnsWrap) {
    const Config turns = in_unit(AngleUnit::turns);
    EXPECT_EQ(angle("0.75", AngleUnit::turns), -(1 << 24));
    EXPECT_EQ(angle("123456789012345678901234567890.25", AngleUnit::turns), 1 << 24);
    EXPECT_EQ(parse_field("67108863", 'z', turns, {true}), -1);
    EXPECT_THAT(refusal("67108864", 'z', true, turns), HasSubstr("beyond"));
}

TEST(NumberText, ConvertsAUnitSuffix) {
    EXPECT_EQ(angle("45\u00b0"), angle("45"));
    EXPECT_EQ(angle("3.14159265358979 rad"), angle("180"));
    EXPECT_EQ(angle("-2.25turns"), angle("-90"));
    EXPECT_EQ(angle("90 Degrees", AngleUnit::turns), 1 << 24);
    EXPECT_EQ(angle("180deg", AngleUnit::radians), angle("3.14159265", AngleUnit::radians));
    EXPECT_THAT(refusal("1 rad", 'x'), HasSubstr("is an angle"));
}

TEST(NumberText, RawCodesAreWholeAndInRange) {
    EXPECT_EQ(parse_field("3.0", 'x', Config{}, {true}), 3);
    EXPECT_EQ(parse_field("-1.96608e+06", 'z', Config{}, {true}), -1966080);
    EXPECT_THAT(refusal("3.5", 'x', true), HasSubstr("not a whole number"));
    EXPECT_THAT(refusal("3deg", 'z', true), HasSubstr("has a unit"));
    EXPECT_EQ(refusal("8388608", 'x', true), "8388608 is beyond -8388608 ... 8388607");
    EXPECT_THAT(refusal("1e40", 'z', true), HasSubstr("beyond"));
}

TEST(NumberText, RefusesWhatHasNoCode) {
    for (const char* text : {"", "-", ".", "1e", "--1", "1.2.3", "0x10", "1 2", "3O", "5%"}) {
        EXPECT_THAT(refusal(text, 'z'), HasSubstr("is not a number"));
    }
    EXPECT_THAT(refusal("1,234.5", 'z'), HasSubstr("without grouping"));
    EXPECT_THAT(refusal("rad", 'z'), HasSubstr("a unit belongs in its column's name"));
    EXPECT_THAT(refusal("nan", 'x'), HasSubstr("NaN"));
    EXPECT_THAT(refusal("-Inf", 'z'), HasSubstr("infinity"));
    EXPECT_EQ(refusal("127.999995", 'y'), "127.999995 is beyond -128 ... 127.99998");
}

TEST(Text, QuotesOnOneShortLine) {
    EXPECT_EQ(quote("a\n\x1b[0m\xff\u202e\u00e9"), "'a\\x0a\\x1b[0m\\xff\\u202e\u00e9'");
    EXPECT_EQ(quote(std::string(41, 'a')), "'" + std::string(40, 'a') + "...'");
}

}  // namespace
}  // namespace cordic::tb::test
