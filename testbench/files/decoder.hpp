// Turns a file's bytes into UTF-8 with '\n' line ends, and refuses what is not text.
#pragma once

#include <cstddef>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

namespace cordic::tb {

class Decoder {
public:
    explicit Decoder(std::istream& input) : input_{&input} {}

    /// Appends the next block of text, or returns false at the end. Throws InputError with the
    /// cause alone, after appending the text before the fault.
    bool read(std::string& text);

private:
    /// Code units of one byte are UTF-8 where they can be, and Windows-1252 where not.
    struct Encoding {
        std::size_t unit_bytes = 1;
        bool big_endian = false;
    };

    static Encoding detect(std::string_view bytes);
    void read_bytes();
    static char32_t take_wide(std::string_view& bytes, Encoding encoding);
    void append(std::string& text, char32_t character);

    std::istream* input_;
    std::string bytes_;  ///< read and not yet decoded
    std::optional<Encoding> encoding_;
    char32_t previous_ = '\n';
    bool ended_ = false;
};

}  // namespace cordic::tb
