// Keeps a window of decoded text, refilled as it is used up.
#include "files/text_stream.hpp"

#include <algorithm>

namespace cordic::tb {

TextStream::TextStream(std::istream& input, std::string_view name, NoteHandler on_note)
    : read_block_{decode_text(input)},
      name_{printable(name, cell_limit)},
      on_note_{std::move(on_note)} {}

std::string_view TextStream::look(std::size_t count) {
    if (text_.size() - position_ < count) {
        fill(count);
    }
    return std::string_view{text_}.substr(position_, count);
}

bool TextStream::skip(std::string_view text) {
    const bool found = look(text.size()) == text;
    for (std::size_t i = 0; found && i < text.size(); ++i) {
        take();
    }
    return found;
}

std::string TextStream::take_line() {
    std::string text;
    while (!at_line_end()) {
        const char c = take();
        if (text.size() < cell_limit) {
            text += c;
        }
    }
    return text;
}

std::string_view TextStream::take_word() {
    const std::string_view ahead = look(cell_limit + 1);
    const auto* const stop =
        std::find_if(ahead.begin(), ahead.end(), [](char c) { return is_space(c); });
    const auto size = static_cast<std::size_t>(stop - ahead.begin());
    position_ += size;
    if (size < ahead.size()) {
        return ahead.substr(0, size);
    }
    last_word_ = ahead.substr(0, cell_limit);
    while (peek() != end && !is_space(peek())) {
        take();
    }
    return last_word_;
}

void TextStream::fail(std::uint64_t line, const Place& place, std::string_view cause) const {
    std::string where = place.name.empty() ? "" : fmt::format(", {}", place.name);
    where += place.number != 0 ? fmt::format(" {}", place.number) : "";
    where += place.letter != 0 ? fmt::format(" ({})", place.letter) : "";
    throw InputError{fmt::format("{}: line {}{}: {}", name_, line, where, cause)};
}

bool TextStream::fill(std::size_t count) {
    text_.erase(0, position_);
    position_ = 0;
    try {
        while (text_.size() < count) {
            if (!read_block_ || !read_block_(text_)) {
                return false;
            }
        }
    } catch (const InputError& error) {
        const auto lines_ahead = std::count(text_.begin(), text_.end(), '\n');
        fail(line_ + static_cast<std::uint64_t>(lines_ahead), "", error.what());
    }
    return true;
}

}  // namespace cordic::tb
