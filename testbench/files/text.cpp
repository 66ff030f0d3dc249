// Small tools for UTF-8 text.
#include "files/text.hpp"

#include <array>
#include <cstdint>

namespace cordic::tb {
namespace {

/// Characters that a terminal hides or obeys: controls, zero-width and direction marks.
bool is_invisible(char32_t c) {
    return c < 0x20 || (0x7f <= c && c < 0xa0) || (0x200b <= c && c <= 0x200f) ||
           (0x2028 <= c && c <= 0x202e) || (0x2060 <= c && c <= 0x2069) || c == 0xfeff;
}

}  // namespace

std::string lower_case(std::string_view text) {
    std::string lower{text};
    for (char& c : lower) {
        if ('A' <= c && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return lower;
}

std::size_t decode_utf8(std::string_view text, char32_t& character) {
    const auto lead = static_cast<unsigned char>(text.front());
    character = lead;
    if (lead < 0x80) {
        return 1;
    }
    const std::size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc0 || lead > 0xf4 || text.size() < length) {
        return 0;
    }
    character = lead & (0x7fU >> length);
    for (const char c : text.substr(1, length - 1)) {
        const auto byte = static_cast<unsigned char>(c);
        if ((byte & 0xc0U) != 0x80) {
            return 0;
        }
        character = character << 6 | (byte & 0x3fU);
    }
    constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    const bool surrogate = 0xd800 <= character && character < 0xe000;
    return character < least[length] || character > 0x10ffff || surrogate ? 0 : length;
}

std::string printable(std::string_view text, std::size_t limit) {
    std::string shown;
    for (std::size_t count = 0; !text.empty() && count < limit; ++count) {
        char32_t character = 0;
        std::size_t length = decode_utf8(text, character);
        if (length == 0 || (length == 1 && is_invisible(character))) {
            shown += fmt::format("\\x{:02x}", static_cast<unsigned char>(text.front()));
            length = 1;
        } else if (is_invisible(character)) {
            shown += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(character));
        } else {
            shown += text.substr(0, length);
        }
        text.remove_prefix(length);
    }
    return text.empty() ? shown : shown + "...";
}

}  // namespace cordic::tb
