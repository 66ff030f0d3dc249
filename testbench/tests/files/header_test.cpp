// With a header, columns go by name: inputs, their units, and the expected results of a capture.
#include "reading.hpp"

namespace cordic::tb::test {
namespace {

std::string capture(const std::string& rows) {
    return "op,x_in,y_in,z_in,x_out,y_out,z_out,flags\n" + rows;
}

TEST(Header, ColumnsGoByName) {
    const Reading reading = read("Y,time,OP,x_ref,Angle,X_in\n2,9:30,rotate,a,3,1\n");
    EXPECT_EQ(reading.text, "rotate 1 2 3");
    EXPECT_THAT(reading.notes, ElementsAre("in.csv: line 1: passed over columns 'time', 'x_ref'"));
}

TEST(Header, UnitsAreHonoured) {
    expect_alike({"Angle (rad)\n1.5707963\n", "n z [turns]\n1 0.25\n", "angle_rad\n1.5707963\n",
                  "Angle in degrees\n90\n", "angle/\u00b0\n90\n", "z (raw)\n5898240\n",
                  "n,\"Angle\n(rev)\"\n1,0.25\n"},
                 "sincos 90");
}

TEST(Header, OtherUnitsAreRefusedByName) {
    expect({{"Angle (mrad)\n1\n", "line 1, column Angle (mrad): the unit 'mrad'"},
            {"angle_gon\n1\n", "line 1, column angle_gon: the unit 'gon'"},
            {"x [mV],y\n1,2\n", "line 1, column x [mV]: the unit 'mv'"}});
    expect({{"z (rad)\n1\n", "line 1, column z (rad): the unit 'rad' does not fit"}}, as_codes);
}

TEST(Header, ErrorsNameTheLineAndColumn) {
    expect({
        {"op,x,y\natan2,1,2\natan2,1,two\n", "line 3, column y: 'two' is not a number"},
        {"op,x\nacos,-129\n", "line 2, column x: -129 is beyond -128 ... 127.99998"},
        {"op,x,y\npolar,1\n", "line 2, column y: the cell is empty"},
        {"x,y\n1,2\n", "line 2, column z: sincos needs z or angle"},
        {"op,z\nsincos,x\nsincos,1\n", "line 2, column z: 'x' is not a number"},
        {"z\n0.5+0.25i\n", "line 2, column z: '0.5+0.25i' is a complex number; put its two parts"},
        {"z\n-\n1\n", "line 2, column z: '-' is not a number; if this row gives units"},
        {"op,z\n32,1\n", "line 2, column op: '32' is not an operation"},
        {"op,z\nsincos,1\n,2\n", "line 3, column op: the cell is empty"},
        {"z,angle\n1,2\n", "line 1, cell 2: 'angle' repeats column z"},
        {"kind,x,y,z\nrotate,1,2,3\n", "line 2, cell 1: 'rotate' is an operation"},
    });
}

TEST(Header, UnusedInputsArePassedOnIfTheyCanBe) {
    const Reading reading = read("x,y,z\n1,NA,2\n999,?,3\n");
    ASSERT_EQ(reading.text, "sincos 2; sincos 3");
    EXPECT_EQ(reading.samples[0].request.x, 65536);
    EXPECT_EQ(reading.samples[1].request.x, 0);
    EXPECT_THAT(reading.notes, ElementsAre(HasSubstr("sincos, which passes over x and y; --op"),
                                           HasSubstr("line 3: passed over column x")));
}

TEST(Header, TheCoreJudgesDomainsAndOperations) {
    ReadOptions options;
    options.config.ops = op_set(Op::sincos);
    expect({{"op,y\nasin,2\n31,\n3,1\n", "asin 2; 31; atan 1"}}, options);
}

TEST(Header, AnOperationThatTheCoreLacksGetsOneNote) {
    for (const char* file : {"op,x\nsqrt,4\nexp,1\n", "sqrt 4\nexp 1\n", "op,x\n10,4\n8,1\n"}) {
        expect({{file, "sqrt 4; exp 1", "--ops"}});
        EXPECT_TRUE(read(file).samples.at(0).names_op);
    }
    const std::string reserved = capture("8,,,,,,,invalid\n");
    expect({{reserved, "exp 0", ""}});
    ReadOptions options;
    options.config.ops = known_ops;
    expect({{"op,x\nsqrt,4\n", "sqrt 4", ""}, {reserved, "line 2, column x_in: the cell is empty"}},
           options);
}

TEST(Header, WordsOfCapturesAndFurtherOperationsStayFreeAsLabels) {
    expect_alike(
        {"tan,angle\n1,45\n", "kind,z\nexp,45\n", "Exp 3, cold\n45\n", "kind,z\nradix 2,45\n"},
        "sincos 45");
}

TEST(Capture, GivesTheExpectedResults) {
    const Reading reading =
        read(capture("sincos,,,90,0,1,,\n\nasin,,2,,NA,,90,invalid\n"
                     "polar,127,127,,,,45,Overflow\n19,,,,,,,invalid\n"));
    ASSERT_EQ(reading.text, "sincos 90; asin 2; polar 127 127; 19");
    const Expected& first = reading.samples[0].expected;
    EXPECT_EQ(first.x, 0);
    EXPECT_EQ(first.y, 65536);
    EXPECT_EQ(first.z, std::nullopt);
    EXPECT_EQ(first.invalid, false);
    EXPECT_EQ(first.overflow, false);
    EXPECT_EQ(reading.samples[1].line, 4U);
    EXPECT_EQ(reading.samples[1].expected.invalid, true);
    EXPECT_EQ(reading.samples[2].expected.x, std::nullopt);
    EXPECT_EQ(reading.samples[2].expected.overflow, true);
}

TEST(Capture, FlagsMayBeTheExportsNumbers) {
    const Reading reading = read("z,flags\n0,1\n0,2.0e+00\n");
    ASSERT_EQ(reading.samples.size(), 2U);
    EXPECT_TRUE(reading.samples[0].expected.over({}) == (Result{0, 0, 0, true, false}));
    EXPECT_TRUE(reading.samples[1].expected.over({}) == (Result{0, 0, 0, false, true}));
    expect({{"z,flags\n0,4\n", "line 2, column flags: '4' is not"}});
}

TEST(Capture, WithoutAFlagsColumnFlagsAreNotChecked) {
    EXPECT_EQ(read("z,x_out\n0,1\n").samples.at(0).expected.invalid, std::nullopt);
}

TEST(Capture, AWrongResultIsNeverMadeRight) {
    EXPECT_EQ(read(capture("atan,,1,,,,405,\n")).samples.at(0).expected.z, 405 << 16);
    expect({
        {capture("atan,,1,,,,765,\n"), "line 2, column z_out: 765 is beyond"},
        {capture("atan,,1,,,,NaN,\n"), "line 2, column z_out: 'NaN'"},
        {capture("sincos,,,0,1"), "line 2, column y_out: the row ends before"},
        {capture("sincos,,,0,1,0,,ok\n"), "line 2, column flags: 'ok'"},
    });
    ReadOptions turns;
    turns.config.angle_unit = AngleUnit::turns;
    EXPECT_EQ(read(capture("atan2,0,-1,,,,0.75,\n"), turns).samples.at(0).expected.z, -(1 << 24));
    expect({{capture("atan2,0,-1,,,,1.75,\n"), "line 2, column z_out"}}, turns);
}

}  // namespace
}  // namespace cordic::tb::test
