// Captures: columns named as signals, and a row for each clock. cli/test_captures.py does the
// same with captures of whole runs.
#include <cordic/constants.hpp>

#include "reading.hpp"

namespace cordic::tb::test {
namespace {

const char* const ports = "rst,in_valid,in_ready,in_z,out_valid,out_ready,out_x\n";
const int latency = Constants{Config{}}.latency();

std::string idle(int clocks) {
    return repeat("0,0,1,x,0,1,x\n", clocks);
}

/// Each request's z and its result's x, as codes: "1>11 2>?". A "+" is a result without a request.
std::string pairs(const std::string& file) {
    const Reading reading = read(file, as_codes);
    std::string text = reading.error;
    for (const Sample& sample : reading.samples) {
        const Expected& got = sample.expected;
        text += fmt::format("{}{}>{}{}{}", text.empty() ? "" : " ", sample.request.z,
                            got.account[Item::unanswered_request] != 0 ? "?"
                            : got.x                                    ? std::to_string(*got.x)
                                                                       : "",
                            std::string(got.account[Item::stray_result], '+'),
                            got.flaw.empty() ? "" : fmt::format("!{}", got.flaw_line));
    }
    return text;
}

TEST(Signals, APortMayHaveAPathAndBits) {
    for (const char* name : {"top.dut.in_z", "/tb/dut/IN_Z", "a:b|c:d|in_z[25..0]", "in_z [25:0]",
                             "g[3].u/in_z[0:25]"}) {
        EXPECT_EQ(read(fmt::format("t,{}\n5,-65536\n", name), as_codes).text, "sincos -1") << name;
    }
    expect(
        {{"z,ref.z,u/in_z_q[25:0]\n1,2,3\n", "sincos 1", "over columns 'ref.z', 'u/in_z_q[25:0]'"},
         {"a/in_z,b/in_z\n1,1\n", "line 1, cell 2: 'b/in_z' repeats column a/in_z"},
         {"z,flags,out_invalid\n1,,0\n", "line 1, cell 3: 'out_invalid' repeats"},
         {"in_z[25:8]\n1\n", "line 1, column in_z[25:8]: a range must reach"}});
}

TEST(Signals, SingleBitsMakeAWord) {
    expect({{"in_op[1],in_y,in_op[0],in_op[2]\n1,2,1,0\n0,1,1,1\n", "atan 2; asin 1"},
            {"in_z[0],in_z[2]\n0,1\n", "line 1, cell 2: bit 1 of in_z is missing"},
            {"in_z[0],u/in_z[0]\n0,1\n", "line 1, cell 2: bit 0 of in_z comes twice"}});
}

TEST(Signals, AWideHeaderIsFound) {
    const std::string names = repeat("some_unit:of_the_design|some_signal, ", 4000);
    const std::string cells = repeat("0, ", 4000);
    EXPECT_EQ(read("Data:\n" + names + "u|in_z[25..0], \n" + cells + "3FF0000, \n").text,
              "sincos -1");
}

TEST(Signals, FlagsAndTagsAreColumns) {
    const Reading reading = read("in_z,in_tag,out_overflow,out_tag\n0,7,1,7\n0,8,0,9\n");
    ASSERT_EQ(reading.samples.size(), 2U);
    EXPECT_EQ(reading.samples[0].expected.overflow, true);
    EXPECT_EQ(reading.samples[0].expected.invalid, std::nullopt);
    EXPECT_THAT(reading.samples[0].expected.flaw, IsEmpty());
    EXPECT_THAT(reading.samples[1].expected.flaw, HasSubstr("out_tag is 9"));
}

TEST(Signals, AStreamCountsOnlyWhereTheCoresArgumentsAreMissing) {
    const std::string words = "s_axis_tdata\n4000000000001000001010000\n";
    expect({{words, "polar 1 1"},
            {"z,s_axis_tvalid,s_axis_tdata\n5,0,1\n", "sincos 5"},
            {"s_axis_tdata[31:0]\n0\n", "line 1, column s_axis_tdata[31:0]: cordic_axis has"},
            {"s_axis_tdata\n0000000x0000000000000000\n", "line 2, column s_axis_tdata: the op"}});
    ReadOptions checked;
    checked.config.check_words = true;
    expect({{words, "31"}}, checked);
}

TEST(Signals, OneValidColumnChoosesRows) {
    EXPECT_EQ(pairs("out_valid,in_z,out_x\nx,x,x\n0,x,9\n1,1,11\n"), "1>11");
    EXPECT_EQ(pairs("in_valid,in_z\n0.0e+00,1\n1.0e+00,2\nFALSE,3\n-1,4\n"), "2> 4>");
    EXPECT_THAT(pairs("in_valid,in_z\n2,1\n"), HasSubstr("'2' is not 0 or 1"));
    EXPECT_EQ(pairs("in_valid,in_ready,in_z\n1,0,1\n1,1,1\n0,1,2\n"), "1>");
}

TEST(Signals, UnknownBitsMatterOnlyInATransfer) {
    EXPECT_EQ(pairs("in_x,in_z,out_x\nx,x,x\nz,1,11\n"), "1>11");
    EXPECT_THAT(read("in_z,out_x\n1,X\n", as_codes).samples.at(0).expected.flaw,
                HasSubstr("column out_x has unknown bits"));
    EXPECT_THAT(pairs("out_valid,in_z,out_x\n1,1,1\nx,1,1\n"),
                HasSubstr("line 3, column out_valid"));
    EXPECT_THAT(pairs("in_z,out_x\nx,1\n"), HasSubstr("line 2, column in_z"));
    EXPECT_THAT(pairs(ports + std::string{"0,1,1,1,0,1,x\n0,0,1,x,x,1,x\n"}),
                HasSubstr("line 3, column out_valid: this is unknown"));
}

TEST(Clocks, ResultsFromBeforeTheCaptureHaveNoPartner) {
    const std::string begins = ports + ("0,1,1,1,1,1,90\n0,1,1,2,0,1,x\n" + idle(latency - 3));
    EXPECT_EQ(pairs(begins + "0,0,1,x,1,1,91\n0,1,1,3,1,1,11\n"), "1>11+ 2>?+ 3>?");
    // The last of them is stalled, and leaves after the first request's latency has passed.
    EXPECT_EQ(pairs(begins + "0,0,1,x,1,0,91\n0,1,0,3,1,0,91\n0,1,0,3,1,1,91\n0,1,1,3,1,1,11\n"),
              "1>11+ 2>?+ 3>?");
    // A core that is never ready again cannot go on giving them.
    EXPECT_THAT(pairs(begins + repeat("0,0,0,x,1,1,91\n", 2 * latency)), HasSubstr("!"));
}

TEST(Clocks, AResetOrAGapDropsRequests) {
    const std::string second = "0,1,1,2,0,1,x\n" + idle(latency - 1) + "0,0,1,x,1,1,12\n";
    const std::string first = ports + std::string{"0,0,x,x,x,1,x\n0,1,1,1,0,1,x\n"};
    EXPECT_EQ(pairs(first + "1,0,1,x,0,1,x\n" + second), "1>? 2>12");
    EXPECT_EQ(pairs(first + "X,X,X,X,X,X,X\n" + second), "1>? 2>12");
    EXPECT_EQ(pairs("other" + first.substr(3) + "0,0,0,x,0,1,x\n" + second), "1>? 2>12");
    const std::string window = "0,1,1,0,0\n" + repeat("1,0,0,0,0\n", latency - 1) + "1,0,0,1,11\n";
    EXPECT_EQ(pairs("Sample in Window,in_valid,in_z,out_valid,out_x\n0,1,5,0,0\n" + window),
              "5>? 1>11");
}

TEST(Clocks, AnEmptyCellHidesNoValueOfAStalledResult) {
    const std::string stalled =
        ports + std::string{"1,0,1,x,0,1,x\n0,1,1,1,0,1,x\n0,0,1,x,1,0,5\n"};
    EXPECT_EQ(pairs(stalled + "0,0,1,x,1,1,\n"), "1>5");
    EXPECT_EQ(pairs(stalled + "0,0,1,x,1,0,\n0,0,1,x,1,1,11\n"), "1>11!6");
}

TEST(Clocks, ALostOrUnaskedResultIsAFlaw) {
    const std::string one = ports + std::string{"1,0,1,x,0,1,x\n0,1,1,1,0,1,x\n0,0,1,x,1,1,11\n"};
    EXPECT_EQ(pairs(one), "1>11");
    EXPECT_EQ(pairs(one + "0,0,1,x,1,1,12\n"), "1>11!5");
    EXPECT_EQ(pairs(one + "0,1,1,2,0,1,x\n" + idle(latency - 1)), "1>11 2>?");
    EXPECT_EQ(pairs(one + "0,1,1,2,0,1,x\n" + idle(latency + 1)), "1>11 2>!5");
    // A core that hangs before its first result is not excused by a later reset.
    EXPECT_EQ(
        pairs(ports + ("0,1,1,5,0,1,x\n" + idle(2 * latency) + one.substr(one.find('\n') + 1))),
        "5>!2 1>11");
}

}  // namespace
}  // namespace cordic::tb::test
