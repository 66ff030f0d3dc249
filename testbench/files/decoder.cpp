// Turns a file's bytes into UTF-8 with '\n' line ends, and refuses what is not text.
#include <array>

#include "files/text_stream.hpp"

namespace cordic::tb {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t block_bytes = 1 << 16;
constexpr std::size_t longest_character = 4;
constexpr char32_t byte_order_mark = 0xfeff;
constexpr char32_t replacement = 0xfffd;
constexpr char32_t dos_end_of_file = 0x1a;

void refuse_known_binary(std::string_view bytes) {
    using Kind = std::pair<std::string_view, std::string_view>;
    static constexpr std::array<Kind, 8> kinds{{
        {"\x89PNG", "a PNG image"},
        {"\xff\xd8\xff", "a JPEG image"},
        {"%PDF-", "a PDF document"},
        {"PK\x03\x04", "an .xlsx workbook or another ZIP archive"},
        {"\xd0\xcf\x11\xe0", "an .xls workbook"},
        {"\x1f\x8b", "a gzip archive"},
        {"\x93NUMPY", "a NumPy array"},
        {"MATLAB 5.0 MAT-file", "a MAT-file"},
    }};
    // The length of its first block, or the mark of one that is compressed as a whole.
    if (starts_with(bytes, "\0\0\0\0\0\0\0\x01\x49"sv) || starts_with(bytes, "\xfe\0\0\0"sv)) {
        refuse("this is a dump in the FST format; GTKWave's fst2vcd makes a VCD of it");
    }
    for (const auto& [magic, kind] : kinds) {
        if (starts_with(bytes, magic)) {
            refuse("this is a binary file ({}); save the data as CSV text", kind);
        }
    }
}

/// UTF-8 where the bytes can be that, and Windows-1252 where not.
char32_t take_narrow(std::string_view& bytes) {
    static constexpr std::u32string_view from_0x80 =
        U"\u20ac\ufffd\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\ufffd"
        U"\u017d\ufffd\ufffd\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a"
        U"\u0153\ufffd\u017e\u0178";
    const auto byte = static_cast<unsigned char>(bytes.front());
    char32_t character = 0;
    const std::size_t length = decode_utf8(bytes, character);
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
    return length != 0 ? character : byte < 0xa0 ? from_0x80[byte - 0x80U] : char32_t{byte};
}

/// Moves the bytes at the front that need no decoding at all, and returns how many.
std::size_t move_plain_ascii(std::string_view& bytes, std::string& text) {
    const auto is_plain = [](char c) { return (' ' <= c && c <= '~') || c == '\n'; };
    const auto* const stop = std::find_if_not(bytes.begin(), bytes.end(), is_plain);
    const auto count = static_cast<std::size_t>(stop - bytes.begin());
    text.append(bytes.data(), count);
    bytes.remove_prefix(count);
    return count;
}

void append_utf8(std::string& text, char32_t character) {
    const int trailing = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> lead{0, 0xc0, 0xe0, 0xf0};
    text += static_cast<char>(lead[static_cast<std::size_t>(trailing)] | character >> 6 * trailing);
    for (int i = trailing - 1; i >= 0; --i) {
        text += static_cast<char>(0x80U | ((character >> 6 * i) & 0x3fU));
    }
}

bool is_other_space(char32_t c) {
    return c == '\f' || c == '\v' || c == 0xa0 || c == 0x2009 || c == 0x202f || c == 0x3000;
}

class Decoder {
public:
    explicit Decoder(std::istream& input) : input_{&input} {}

    bool operator()(std::string& text) {
        if (ended_) {
            return false;
        }
        read_bytes();
        if (unit_bytes_ == 0) {
            refuse_known_binary(bytes_);
            detect_encoding();
        }
        // A character that the block may have cut waits for the next one.
        const std::size_t held_back = ended_ ? 0 : longest_character;
        std::string_view rest = bytes_;
        while (rest.size() > held_back) {
            if (unit_bytes_ == 1 && previous_ != '\r' && move_plain_ascii(rest, text) > 0) {
                previous_ = static_cast<char32_t>(text.back());
                continue;
            }
            const char32_t character = unit_bytes_ == 1 ? take_narrow(rest) : take_wide(rest);
            if (character != dos_end_of_file || !ended_ || !rest.empty()) {
                append(text, character);
            }
        }
        bytes_.erase(0, bytes_.size() - rest.size());
        return true;
    }

private:
    void detect_encoding() {
        // Without a mark, UTF-16 shows by the zero half of its ASCII characters.
        std::array<std::size_t, 2> zeros{};
        for (std::size_t i = 0; i < bytes_.size(); ++i) {
            zeros[i % 2] += bytes_[i] == 0 ? 1U : 0U;
        }
        const bool utf32 =
            starts_with(bytes_, "\xff\xfe\0\0"sv) || starts_with(bytes_, "\0\0\xfe\xff"sv);
        const bool marked = utf32 || is_one_of(bytes_.substr(0, 2), {"\xff\xfe", "\xfe\xff"});
        big_endian_ = marked ? bytes_.front() != '\xff' : zeros[0] > zeros[1];
        unit_bytes_ = utf32                                                        ? 4
                      : marked || std::max(zeros[0], zeros[1]) > bytes_.size() / 4 ? 2
                                                                                   : 1;
    }

    void read_bytes() {
        const std::size_t held = bytes_.size();
        bytes_.resize(held + block_bytes);
        input_->read(&bytes_[held], block_bytes);
        bytes_.resize(held + static_cast<std::size_t>(input_->gcount()));
        ended_ = input_->eof();
        if (input_->bad() || (input_->fail() && !ended_)) {
            refuse("the file cannot be read");
        }
    }

    /// The unit of UTF-16 or UTF-32 at the front.
    char32_t first_unit(std::string_view bytes) const {
        if (bytes.size() < unit_bytes_) {
            refuse("the file ends in the middle of a character");
        }
        char32_t unit = 0;
        for (std::size_t i = 0; i < unit_bytes_; ++i) {
            const std::size_t index = big_endian_ ? i : unit_bytes_ - 1 - i;
            unit = unit << 8 | static_cast<unsigned char>(bytes[index]);
        }
        return unit;
    }

    char32_t take_wide(std::string_view& bytes) const {
        const char32_t first = first_unit(bytes);
        bytes.remove_prefix(unit_bytes_);
        const bool begins_pair = unit_bytes_ == 2 && 0xd800 <= first && first < 0xdc00;
        const char32_t second = begins_pair ? first_unit(bytes) : 0;
        if (0xdc00 <= second && second < 0xe000) {
            bytes.remove_prefix(unit_bytes_);
            return 0x10000 + ((first - 0xd800) << 10) + (second - 0xdc00);
        }
        return first < 0xd800 || (0xe000 <= first && first <= 0x10ffff) ? first : replacement;
    }

    void append(std::string& text, char32_t character) {
        const char32_t previous = std::exchange(previous_, character);
        if (character == '\r' || character == '\n') {
            text += character == '\n' && previous == '\r' ? "" : "\n";
        } else if (character == byte_order_mark && (previous == '\n' || previous == '\r')) {
            previous_ = '\n';  // any line may have one, as files are joined
        } else if (is_other_space(character)) {
            text += ' ';
        } else if (character < ' ' && character != '\t' && character != '\x1b') {
            refuse("this is a binary file, not text: it holds the byte 0x{:02x}",
                   std::uint32_t{character});
        } else {
            append_utf8(text, character);
        }
    }

    std::istream* input_;
    std::string bytes_;           ///< read and not yet decoded
    std::size_t unit_bytes_ = 0;  ///< 0 until the first block has shown it
    bool big_endian_ = false;
    char32_t previous_ = '\n';
    bool ended_ = false;
};

}  // namespace

TextBlocks decode_text(std::istream& input) {
    return Decoder{input};
}

}  // namespace cordic::tb
