// Codes are read in the radix and width that they were written in, or a message names the option.
#include "reading.hpp"

namespace cordic::tb::test {
namespace {

const char* const two_angles = "sincos 45; sincos -1";

ReadOptions with_radix(Radix radix, std::optional<int> word_bits = {}) {
    return with(&ReadOptions::radix, radix, with(&ReadOptions::word_bits, word_bits));
}

TEST(Codes, TheRadixServesTables) {
    expect_alike({"z\n02d0000\n3ff0000\n", "n,in_z\n1,2D0000\n2,3FF_0000\n", "02d0000,3ff0000\n",
                  "sincos 02d0000\nsincos 3ff0000\n", "in_op in_z\n00 02d0000\n00 3ff0000\n",
                  "Run 3\nz\n02d0000\n3ff0000\n", "# z\n02d0000\n3ff0000\n"},
                 two_angles, with_radix(Radix::hex));
    expect({{"op,x,y\n04,ff0000,010000\n", "polar -1 1"},
            {"op\n1f\n", "31"},
            {"polar,ffc000,ff8000\n", "polar -0.25 -0.5"}},
           with_radix(Radix::hex));
    expect({{"z\n2949120\n-65536\n", two_angles},
            {"z\n67043328\n", "line 2, column z: '67043328' is wider"}},
           with_radix(Radix::signed_decimal));
    expect({{"2949120\n67043328\n", two_angles},
            {"z\n-1\n", "line 2, column z: '-1' is not an unsigned word"}},
           with_radix(Radix::unsigned_decimal), "a.hex");
}

TEST(Codes, TheFilesRadixComesFirst) {
    expect_alike({"n,u/in_z[25:0]\nRadix - UNSIGNED,SIGNED\n0,2949120\n1,-65536\n",
                  "in_z[25:0],n\nOCTAL,Radix - HEX\n013200000,0\n377600000,1\n",
                  "Groups:\na:u|in_z[25..0] =, a:u|in_z[25], a:u|in_z[24],  hex\n\nData:\n"
                  "time unit: ns, a:u|in_z[25..0], a:u|in_z[25], a:u|in_z[24], \n"
                  "0, XXXXXXX, X, X, \n1, 02D0000, 0, 0, \n2, 3FF0000, 1, 1, \n"},
                 two_angles, with_radix(Radix::binary));
}

TEST(Codes, ARadixIsInferredOnlyWhereOneReadingFits) {
    expect_alike({"in_z[25:0]\n02d0000\n3ff0000\n", "in_z[25:0]\n2949120\n-65536\n",
                  "in_z[25:0]\n2949120\n67043328\n",
                  "in_z[25:0]\n00001011010000000000000000\n11111111110000000000000000\n"},
                 two_angles);
    expect({{"in_op[4:0],in_y[23:0]\n03,000000\n5,0\n", "atan 0; asin 0"},
            {"in_z[25:0]\n0\n2949120\n",
             "line 3, column in_z[25:0]: '2949120' could be decimal or hex; pass --radix"},
            {"in_z[25:0]\n-1\n3ff0000\n", "line 3, column in_z[25:0]: '3ff0000' is not a dec"}});
    expect_alike({"in_z[25:0]\n2949120\n"}, "sincos 45", as_codes);
}

TEST(Codes, WordsDoNotPassForDecimals) {
    for (const ReadOptions& options : {ReadOptions{}, as_codes}) {
        EXPECT_THAT(read("0\n00001011010000000000000000\n", options).error,
                    AllOf(HasSubstr("line 2"), HasSubstr("--radix bin")));
        for (const char* file : {"z\n002e00\n", "z\n1234e00\n", "z\n02d0000\n", "z\nffff\n"}) {
            EXPECT_THAT(read(file, options).error, HasSubstr("--radix hex")) << file;
        }
        EXPECT_THAT(read("z\n0020000\n0030000\n", options).notes,
                    ElementsAre(HasSubstr("--radix hex")));
    }
    EXPECT_THAT(read("op,x\nacos,16777215\n", as_codes).error, HasSubstr("--radix unsigned"));
    expect({{"1e2\n045\n9E1\n", "sincos 100; sincos 45; sincos 90"}});
}

TEST(Codes, CodesDoNotPassForDecimals) {
    expect({{"2949120\n-6.5536e+04\n", "sincos 0; sincos -16",
             "many turns, like any such below; if the numbers are codes, pass --raw"}});
    const std::string phases = "0000\n1000\n8000\n";
    expect({{phases, "sincos 0; sincos 0; sincos 0", "--raw, or --radix hex"}}, with_format(8, 16));
    EXPECT_THAT(read(phases, with(&ReadOptions::raw, true, with_format(8, 16))).notes,
                ElementsAre(HasSubstr("read '0000' as a decimal")));
    for (const char* file : {"1080\n", "65536.5\n", "65536 deg\n", "angle (deg)\n65536\n"}) {
        EXPECT_THAT(read(file).notes, IsEmpty()) << file;
    }
    EXPECT_THAT(read("acos 32768\n").error, HasSubstr("pass --raw"));
}

TEST(Codes, WordsOfAnotherWidthKeepTheirSign) {
    const std::string narrow = "4000 c000\n8000 0000\n";
    const char* const angles = "sincos 0.25; sincos -0.25; sincos -0.5; sincos 0";
    EXPECT_THAT(read(narrow, {}, "a.hex").notes, ElementsAre(HasSubstr("--word-bits")));
    EXPECT_THAT(read("4000 0 c000", {}, "a.hex").notes, IsEmpty());
    expect_alike({narrow, "z\n4000\nc000\n8000\n0\n"}, angles, with_radix(Radix::hex, 16));
    expect({{"002d0000 ffff0000", two_angles},
            {"7fff0000", "line 1, word 1: '7fff0000' is 2147418112, which does not fit"}},
           with_radix(Radix::hex, 32));
    expect_alike({"2d0000 ffffffffffff0000"}, two_angles, with_radix(Radix::hex, 64));
    expect({{"10000", "line 1, word 1: '10000' is wider than the 16 bits"}},
           with_radix(Radix::hex, 16));
    expect({{"in_z[15:0]\nc000\n", "sincos -0.25", "has 16 bits, but its port has 26"}});
}

TEST(Codes, NarrowAngleWordsNameTheAnglesWidth) {
    expect({{"0 4000", "sincos 0; sincos 0.25", "--angle-bits 16"}}, with_radix(Radix::hex, 16));
    expect({{"4000 c000", "sincos 0.25; sincos -0.25", ""}}, with_format(1, 15), "a.hex");
}

TEST(Widths, OneIsTheHighestCodeWhereTheFormatEndsBelowIt) {
    const Reading reading = read("op,x,z,x_out\nacos,1.0,,\nsincos,,0,1\n", with_format(1, 15));
    ASSERT_EQ(reading.text, "acos 0.99997; sincos 0");
    EXPECT_EQ(reading.samples[1].expected.x, 32767);
    EXPECT_THAT(reading.notes, ElementsAre(HasSubstr("line 2: the format ends just below 1")));
    expect({{"acos 1.0001\n", "line 1, cell 2 (x): 1.0001 is beyond"}}, with_format(1, 15));
}

TEST(Widths, TheGuardsFollowTheWidths) {
    EXPECT_THAT(read("op;x\nacos;1.250\n", with_format(16, 16)).error, HasSubstr("thousands"));
    EXPECT_THAT(read("acos 4294967295\n", with_format(16, 16)).error,
                HasSubstr("--radix unsigned"));
    EXPECT_THAT(read("01000000\n", with_format(1, 7, 8)).error, HasSubstr("--radix bin"));
    EXPECT_THAT(read("0400\n", with_format(1, 15)).notes, ElementsAre(HasSubstr("--radix hex")));
}

}  // namespace
}  // namespace cordic::tb::test
