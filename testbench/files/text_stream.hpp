// A file's text, a character at a time: looks ahead, counts lines and words errors and notes.
#pragma once

#include <cstdint>
#include <functional>
#include <istream>
#include <utility>

#include "files/text.hpp"

namespace cordic::tb {

/// The longest cell or word, in bytes.
inline constexpr std::size_t cell_limit = 4096;

/// Where in a line something stands: "column y", "cell 3", "cell 3 (y)", or nothing.
struct Place {
    Place(const std::string& text) : name{text} {}
    Place(const char* kind, std::uint64_t count = 0, char field = 0)
        : name{kind}, number{count}, letter{field} {}

    std::string_view name;
    std::uint64_t number = 0;
    char letter = 0;
};

/// Appends a file's next block of text, or returns false at the end. Throws InputError with the
/// cause alone, after appending the text before the fault.
using TextBlocks = std::function<bool(std::string&)>;
TextBlocks decode_text(std::istream& input);

/// Keeps a window of decoded text, refilled as it is used up.
class TextStream {
public:
    static constexpr int end = -1;

    using NoteHandler = std::function<void(const std::string&)>;

    TextStream(std::istream& input, std::string_view name, NoteHandler on_note)
        : read_block_{decode_text(input)},
          name_{printable(name, cell_limit)},
          on_note_{std::move(on_note)} {}
    /// Over text that is already decoded and begins on `line`.
    TextStream(std::string_view text, std::uint64_t line) : text_{text}, line_{line} {}

    /// The next byte, or `end`.
    int peek() {
        return position_ < text_.size() || fill(1) ? static_cast<unsigned char>(text_[position_])
                                                   : end;
    }

    bool at_line_end() { return peek() == '\n' || peek() == end; }

    /// Passes the byte that `peek` gave, which must not be `end`.
    char take() {
        const char c = text_[position_++];
        line_ += c == '\n' ? 1U : 0U;
        return c;
    }

    /// The next `count` bytes, or fewer at the end. Valid until the stream is next used.
    std::string_view look(std::size_t count) {
        if (text_.size() - position_ < count) {
            fill(count);
        }
        return std::string_view{text_}.substr(position_, count);
    }

    /// Passes the rest of the line, but not its end. Returns its first `cell_limit` bytes.
    std::string take_line() {
        std::string text;
        while (!at_line_end()) {
            text.append(text.size() < cell_limit ? 1 : 0, take());
        }
        return text;
    }

    /// Passes the next word, and returns its first `cell_limit` bytes. Valid as `look` is.
    std::string_view take_word() {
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

    /// Passes `text`, if that comes next.
    bool skip(std::string_view text) {
        const bool found = look(text.size()) == text;
        for (std::size_t i = 0; found && i < text.size(); ++i) {
            take();
        }
        return found;
    }

    /// Passes blanks and line ends. False at the end of the text.
    bool skip_spaces() {
        while (is_space(peek())) {
            take();
        }
        return peek() != end;
    }

    std::uint64_t line() const { return line_; }

    /// Gives the note "FILE: line 3: REMARK", where `format` and `more` make the remark.
    template <typename... More>
    void note(std::uint64_t line, const char* format, const More&... more) const {
        if (on_note_) {
            on_note_(message(line, "", fmt::format(fmt::runtime(format), more...)));
        }
    }
    /// The same, unless it is `given` already.
    template <typename... More>
    void note_once(bool& given, std::uint64_t line, const char* format, const More&... more) const {
        if (!std::exchange(given, true)) {
            note(line, format, more...);
        }
    }

    /// Throws the InputError "FILE: line 3, PLACE: CAUSE".
    template <typename... More>
    [[noreturn]] void fail(std::uint64_t line, const Place& place, const char* format,
                           const More&... more) const {
        throw InputError{message(line, place, fmt::format(fmt::runtime(format), more...))};
    }

    /// Returns what `read` does. Its InputError gains the file, the line and the place.
    template <typename Read>
    auto at(std::uint64_t line, const Place& place, Read read) const try {
        return read();
    } catch (const InputError& error) {
        fail(line, place, "{}", error.what());
    }

private:
    std::string message(std::uint64_t line, const Place& place, std::string_view text) const {
        std::string where = place.name.empty() ? "" : fmt::format(", {}", place.name);
        where += place.number != 0 ? fmt::format(" {}", place.number) : "";
        where += place.letter != 0 ? fmt::format(" ({})", place.letter) : "";
        return fmt::format("{}: line {}{}: {}", name_, line, where, text);
    }

    /// Rarely needed. Inlined, it would make `peek` too large to be inlined in turn.
    [[gnu::noinline]] bool fill(std::size_t count) try {
        text_.erase(0, std::exchange(position_, 0));
        while (text_.size() < count && read_block_ && read_block_(text_)) {
        }
        return text_.size() >= count;
    } catch (const InputError& error) {
        const auto lines_ahead = std::count(text_.begin(), text_.end(), '\n');
        fail(line_ + static_cast<std::uint64_t>(lines_ahead), "", "{}", error.what());
    }

    TextBlocks read_block_;
    std::string name_;
    NoteHandler on_note_;
    std::string text_;
    std::string last_word_;  ///< one that reached the end of the window
    std::size_t position_ = 0;
    std::uint64_t line_ = 1;
};

}  // namespace cordic::tb
