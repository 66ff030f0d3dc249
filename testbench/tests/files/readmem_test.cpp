// $readmemh and $readmemb files, and the export format.
#include "files/export_format.hpp"
#include "reading.hpp"

namespace cordic::tb::test {
namespace {

/// Never edit this: files that users have stored must open in every later release.
const char* const format_1 =
    "// cordic vectors, format 1\n"
    "// STAGES=16 FRAC_BITS=16 GUARD_BITS=5 OPS=127 ANGLE_UNIT=0 TAG_BITS=8\n"
    "// op x_in y_in z_in x_out y_out z_out flags\n"
    "00 000000 000000 3a60000 000000 ff0000 0000000 0\n"
    "04 7f0000 7f0000 0000000 7fffff 000000 02d0000 2\n"
    "1f 000001 ffffff 0000002 000000 000000 0000000 1\n";

/// The parameters of `format_1`, whatever the defaults become.
ReadOptions stored_options() {
    ReadOptions options;
    options.config = {16, 16, 5, 127, AngleUnit::degrees, 8};
    return options;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    return text.replace(text.find(from), from.size(), to);
}

TEST(Readmem, WordsAreArgumentsInOrder) {
    expect_alike({"010000 FE8000\n0 1_0000", "@0 10000// y\nfe8000 /* x\n*/@2 0\n\n000010000\n"},
                 "atan2 1 -1.5; atan2 0 1", with(&ReadOptions::op, Op::atan2), "in.hex");
    expect({{"3ff0000", "sincos -1"}}, {}, "IN.MEM");
}

TEST(Readmem, TheRadixOverridesTheName) {
    expect({{"11_0000_0000_0000_0000\n", "sincos 3"},
            {"102\n", "line 1, word 1: '102' is not a binary word"}},
           with(&ReadOptions::radix, Radix::binary));
    expect({{"10\n", "sincos 10"}}, with(&ReadOptions::radix, Radix::decimal), "in.hex");
}

TEST(Readmem, RefusesWhatIsNoCode) {
    expect({{"0\n1 00xx", "line 2, word 2: '00xx' has an x or z digit"},
            {"0x1f", "line 1, word 1: '0x1f' has an x digit: words take no 0x prefix"},
            {"4000000", "line 1, word 1: '4000000' is wider than the 26 bits of z"},
            {"f0000000000000001", "line 1, word 1: 'f0000000000000001' is wider"},
            {"1.5", "line 1, word 1: '1.5' is not a hex word"},
            {"0 @2 0", "line 1, word 2: the address '@2' leaves a gap"},
            {"0 0\n@1", "line 2, word 1: the address '@1' jumps back"},
            {"@", "line 1, word 1: '@' has no digits"},
            {"0\n/*/ 1", "line 2: the comment that opens"}},
           {}, "in.hex");
    expect({{"1 2\n3\n", "line 2, word 2: the file ends in the middle of a sample"}}, as_polar,
           "in.hex");
    expect({{"1", "line 1, word 1: operation 19 takes no"}}, with(&ReadOptions::op, Op{19}),
           "in.hex");
}

TEST(Export, Format1OpensUnderAnyName) {
    const Reading reading = read(format_1, stored_options(), "stored.txt");
    ASSERT_EQ(reading.text, "sincos -90; polar 127 127; 31");
    EXPECT_EQ(reading.samples[0].line, 4U);
    EXPECT_EQ(reading.samples[0].expected.y, -65536);
    EXPECT_EQ(reading.samples[0].expected.z, 0);
    EXPECT_EQ(reading.samples[1].expected.overflow, true);
    EXPECT_EQ(reading.samples[1].expected.invalid, false);
    EXPECT_EQ(reading.samples[2].expected.invalid, true);
    EXPECT_EQ(reading.samples[2].request.y, -1);
}

TEST(Export, WritesFormat1) {
    const Config config = stored_options().config;
    std::string file = export_header(config);
    append_export_row(file, config, {Op::sincos, 0, 0, -5898240}, {0, -65536, 0, false, false});
    append_export_row(file, config, {Op::polar, 0x7f0000, 0x7f0000, 0},
                      {0x7fffff, 0, 0x2d0000, false, true});
    append_export_row(file, config, {Op{31}, 1, -1, 2}, {0, 0, 0, true, false});
    EXPECT_EQ(file, format_1);
}

TEST(Export, ReadsBackAtEveryWidth) {
    for (int frac_bits = 6; frac_bits <= 31; ++frac_bits) {
        const ReadOptions options =
            with_format(std::min(16, 32 - frac_bits), frac_bits, frac_bits + 3);
        const Config& config = options.config;
        const Request request{Op::rotate, config.value_format().min(), config.value_format().max(),
                              config.angle_format().min()};
        std::string file = export_header(config);
        append_export_row(file, config, request, {});
        EXPECT_TRUE(read(file, options).samples.at(0).request == request) << frac_bits;
    }
}

TEST(Export, OnlyANewCoreTakesFormat2) {
    ReadOptions options = stored_options();
    options.config.angle_bits = 26;
    options.config.fabric = Fabric::lut6;
    EXPECT_THAT(format_1, testing::StartsWith(export_header(options.config)));
    EXPECT_EQ(read(format_1, options).error, "");
    options.config.remove_gain = false;
    EXPECT_THAT(export_header(options.config), HasSubstr("format 2\n"));
    EXPECT_THAT(read(format_1, options).error, HasSubstr("--angle-bits 26 --remove-gain 1"));
    EXPECT_THAT(read(export_header(options.config)).error, HasSubstr("--remove-gain 0"));
}

TEST(Readmem, AMemoryInitialisationFileIsNamed) {
    expect_alike({"DEPTH = 1;\nCONTENT\nBEGIN\n0 : 5;\nEND;\n",
                  "; a table\nMEMORY_INITIALIZATION_RADIX = 10;\n"},
                 "line 1: this is a memory initialisation file");
}

TEST(Export, JoinedFilesAreEachChecked) {
    const std::string file = format_1;
    EXPECT_EQ(read(file + file, stored_options()).samples.size(), 6U);
    expect({{file + replaced(file, "STAGES=16", "STAGES=9"), "line 8: the file was written"}},
           stored_options());
}

TEST(Export, OtherParametersAreRefusedWithTheOptionsToPass) {
    ReadOptions options = stored_options();
    options.config.tag_bits = 1;
    EXPECT_EQ(read(format_1, options).error, "");
    EXPECT_THAT(
        read(replaced(format_1, "OPS=127 ANGLE_UNIT=0", "OPS=17 ANGLE_UNIT=1")).error,
        HasSubstr("--stages 16 --frac-bits 16 --guard-bits 5 --ops sincos,polar --unit turns"));
}

TEST(Export, RefusesADamagedOrNewerFile) {
    expect({{replaced(format_1, "format 1", "format 3"), "line 1: the file has format 3"},
            {replaced(format_1, "STAGES=16 ", ""), "line 2: the line of parameters"},
            {replaced(format_1, "STAGES=16", "STAGES=99"), "line 2: STAGES must be"},
            {replaced(format_1, "1f ", "20 "), "line 6, word 1: '20' is wider"},
            {replaced(format_1, "0 1\n", "0"), "line 6, word 8: the file ends"},
            {std::string{"// mine\n"} + format_1, "line 2: this comment marks"}},
           stored_options(), "in.hex");
}

}  // namespace
}  // namespace cordic::tb::test
