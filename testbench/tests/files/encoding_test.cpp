// Every encoding and line ending reads alike; binary files and failing streams are refused.
#include "reading.hpp"

namespace cordic::tb::test {
namespace {

using namespace std::string_literals;

template <typename Text>
std::string encode(const Text& text, bool big_endian) {
    constexpr std::size_t width = sizeof(text[0]);
    std::string bytes;
    for (const char32_t unit : text) {
        for (std::size_t i = 0; i < width; ++i) {
            bytes += static_cast<char>(unit >> 8 * (big_endian ? width - 1 - i : i));
        }
    }
    return bytes;
}

TEST(Encoding, AllReadAlike) {
    const std::u16string wide = u"Angle (\u00b0)\r\n12\r\n\u22127.5\r\n";
    expect_alike(
        {"Angle (\u00b0)\n12\n\u22127.5\n", "\ufeffangle\r\n12\r\n-7.5\r\n", "angle\r12\r-7.5",
         "Angle (\xb0)\n12\xb0\n\2267.5\xa0\n\x1a", "\ufeff12\n\ufeff-7.5\n", encode(wide, false),
         encode(wide, true), encode(u"\ufeff" + wide, false), encode(u"\ufeff" + wide, true),
         encode(U"\ufeff12\n-7.5"s, false), encode(U"\ufeff12\n-7.5"s, true)},
        "sincos 12; sincos -7.5");
}

TEST(Encoding, MessagesAreUtf8) {
    expect({{"Gr\xf6\337e \x80,z\n1,2\n", "sincos 2", "'Gr\u00f6\u00dfe \u20ac'"},
            {encode(u"\ufeff\U0001f4d0,z\n1,2\n"s, false), "sincos 2", "'\U0001f4d0'"}});
}

TEST(Encoding, EveryLineEndingCountsOnce) {
    expect({{"1\r\n2\r3\n\r\n4x", "line 5, cell 1"}});
}

TEST(Encoding, ACharacterMayStraddleTwoBlocks) {
    for (std::size_t padding = 65524; padding < 65540; ++padding) {
        const Reading reading = read("#" + std::string(padding, '.') + "\r\n\u22121\r\n");
        ASSERT_EQ(reading.text, "sincos -1");
        EXPECT_EQ(reading.samples[0].line, 2U);
    }
}

TEST(Encoding, RefusesBinaryFiles) {
    expect({
        {"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"s, "line 1: this is a binary file (a PNG image)"},
        {"PK\x03\x04\x14\0"s, "line 1: this is a binary file (an .xlsx workbook"},
        {std::string(100, '\0'), "line 1: this is a binary file"},
        {"10\n20\n3\0\n"s, "line 3: this is a binary file"},
        {"\377\3761\0\n\0002"s, "line 2: the file ends in the middle of a character"},
    });
}

/// A reader that reaches the end of so many more bytes has not streamed them.
constexpr int read_ahead = 200'000;

TEST(Streaming, AReadErrorIsNotTheEnd) {
    std::istringstream input{repeat("1.25\n", read_ahead)};
    const auto source = read_vectors(input, "in.csv", {});
    input.setstate(std::ios::badbit);
    const auto read_on = [&] {
        for (Sample sample; source->next(sample);) {
        }
    };
    EXPECT_THAT(read_on, testing::ThrowsMessage<InputError>(HasSubstr("cannot be read")));
}

TEST(Streaming, AnEndlessCellIsRefusedAtOnce) {
    for (const char* name : {"in.csv", "in.hex"}) {
        const Reading reading = read(repeat("1", read_ahead), {}, name);
        EXPECT_THAT(reading.error, HasSubstr("longer than 4,096 bytes"));
        EXPECT_FALSE(reading.reached_end);
    }
}

TEST(Streaming, TheLongestCellIsRead) {
    expect({{std::string(4095, '0') + "7", "sincos 7"},
            {"z\n" + std::string(4096, '0') + "7", "line 2, cell 1: '000"}});
}

TEST(Streaming, SamplesComeBeforeTheFileOrTheRowEnds) {
    for (const char* text : {"2.5\n", "2.5,", "2.5 "}) {
        constexpr int count = 100'000;
        std::istringstream input{repeat(text, count + read_ahead / 4)};
        const auto source = read_vectors(input, "in.csv", {});
        Sample sample;
        for (int i = 0; i < count; ++i) {
            ASSERT_TRUE(source->next(sample));
            ASSERT_EQ(sample.request.z, 5 << 15);
        }
        EXPECT_FALSE(input.eof());
    }
}

}  // namespace
}  // namespace cordic::tb::test
