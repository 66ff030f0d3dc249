// Splits a memory file into words, and groups the words into samples.
#include "files/readmem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>

#include "files/export_format.hpp"
#include "files/text.hpp"

namespace cordic::tb {
namespace {

/// Words stop growing here, far beyond every port and every file.
constexpr std::uint64_t word_limit = std::uint64_t{1} << 56;

bool is_space(int c) {
    return c == ' ' || c == '\t' || c == '\n';
}

/// 16 for anything but a hex digit.
unsigned digit_value(char c) {
    const int letter = (c | 0x20) - 'a';
    return static_cast<unsigned>(is_digit(c)                 ? c - '0'
                                 : 0 <= letter && letter < 6 ? letter + 10
                                                             : 16);
}

class MemoryReader final : public Source {
public:
    MemoryReader(TextStream text, unsigned base, bool exported, const ReadOptions& options)
        : text_{std::move(text)},
          base_{base},
          exported_{exported},
          config_{options.config},
          op_{options.op.value_or(Op::sincos)} {
        find_word();  // an export's header is checked before the first sample is asked for
    }

    bool next(Sample& sample) override {
        if (!find_word()) {
            return false;
        }
        sample = Sample{};
        sample.line = text_.line();
        if (exported_) {
            read_exported(sample);
        } else {
            read_arguments(sample.request);
        }
        return true;
    }

private:
    void read_arguments(Request& request) {
        request.op = op_;
        if (signature(op_).arguments.empty()) {
            read_token();
            fail(fmt::format("operation {} takes no arguments", to_string(op_)));
        }
        for (const char& letter : signature(op_).arguments) {
            field(request, letter) = take_code(letter, {&letter, 1});
        }
    }

    void read_exported(Sample& sample) {
        sample.request.op = static_cast<Op>(take_word(op_bits, "op"));
        sample.request.x = take_code('x', "x_in");
        sample.request.y = take_code('y', "y_in");
        sample.request.z = take_code('z', "z_in");
        sample.expected.x = take_code('x', "x_out");
        sample.expected.y = take_code('y', "y_out");
        sample.expected.z = take_code('z', "z_out");
        const std::uint64_t flags = take_word(2, "flags");
        sample.expected.invalid = (flags & export_invalid) != 0;
        sample.expected.overflow = (flags & export_overflow) != 0;
    }

    Code take_code(char letter, std::string_view name) {
        const Format format = config_.format(letter);
        return format.wrap(static_cast<Code>(take_word(format.bits, name)));
    }

    std::uint64_t take_word(int bits, std::string_view name) {
        if (!find_word()) {
            ++column_;
            fail(fmt::format("the file ends in the middle of a sample: {} is missing", name));
        }
        read_token();
        const std::uint64_t word = value_of(token_, base_);
        if (word >> bits != 0) {
            const bool binary = base_ == 16 && token_.find_first_not_of("01_") == std::string::npos;
            fail(fmt::format("{} is wider than the {} bits of {}{}", quote(token_), bits, name,
                             binary && !exported_ ? "; for binary digits, pass --radix bin" : ""));
        }
        ++address_;
        return word;
    }

    /// Passes spaces, comments and addresses. False at the end.
    bool find_word() {
        for (int c = text_.peek(); c != TextStream::end; c = text_.peek()) {
            if (is_space(c)) {
                text_.take();
            } else if (c == '@') {
                check_address();
            } else if (!at_comment()) {
                return true;
            } else if (text_.look(2) == "//") {
                take_line_comment();
            } else {
                take_block_comment();
            }
        }
        return false;
    }

    bool at_comment() {
        return text_.peek() == '/' && (text_.look(2) == "//" || text_.look(2) == "/*");
    }

    /// An export's header may come again, where files were joined.
    void take_line_comment() {
        const std::uint64_t line = text_.line();
        const std::string comment = text_.take_line();
        if (!starts_with(comment, export_signature)) {
            return;
        }
        if (!exported_) {
            text_.fail(line, "", "this comment marks exported vectors, and must be the first line");
        }
        check_line(line, [&] { check_export_format(comment); });
        if (text_.peek() == '\n') {
            text_.take();
        }
        const std::string parameters = text_.take_line();
        check_line(line + 1, [&] { check_export_parameters(parameters, config_); });
    }

    template <typename Check>
    void check_line(std::uint64_t line, Check check) const {
        try {
            check();
        } catch (const InputError& error) {
            text_.fail(line, "", error.what());
        }
    }

    void take_block_comment() {
        const std::uint64_t line = text_.line();
        text_.take();
        text_.take();
        while (text_.look(2) != "*/") {
            if (text_.peek() == TextStream::end) {
                text_.fail(line, "", "the comment that opens with /* is never closed");
            }
            text_.take();
        }
        text_.take();
        text_.take();
    }

    void check_address() {
        read_token();
        const std::uint64_t address = value_of(std::string_view{token_}.substr(1), 16);
        if (address != address_) {
            fail(fmt::format("the address {} {}: the next word belongs at @{:x}", quote(token_),
                             address > address_ ? "leaves a gap" : "jumps back", address_));
        }
    }

    void read_token() {
        column_ = text_.line() == line_ ? column_ + 1 : 1;
        line_ = text_.line();
        token_.clear();
        while (text_.peek() != TextStream::end && !is_space(text_.peek()) && !at_comment()) {
            if (token_.size() == cell_limit) {
                fail(fmt::format("{} is longer than 4,096 bytes", quote(token_)));
            }
            token_ += text_.take();
        }
    }

    std::uint64_t value_of(std::string_view digits, unsigned base) const {
        if (digits.find_first_not_of('_') == std::string_view::npos) {
            fail(fmt::format("{} has no digits", quote(token_)));
        }
        std::uint64_t value = 0;
        for (const char c : digits) {
            if (digit_value(c) < base) {
                value = std::min(value * base + digit_value(c), word_limit);
            } else if (c != '_') {
                refuse_digit(c, base);
            }
        }
        return value;
    }

    [[noreturn]] void refuse_digit(char c, unsigned base) const {
        if (starts_with(lower_case(token_), "0x") && token_.size() > 2 &&
            digit_value(token_[2]) < base) {
            fail(fmt::format("{} has an x digit: words take no 0x prefix", quote(token_)));
        }
        if (std::string_view{"xXzZ"}.find(c) != std::string_view::npos) {
            fail(fmt::format("{} has an x or z digit, which stands for no code", quote(token_)));
        }
        fail(fmt::format("{} is not a {} word", quote(token_), base == 16 ? "hex" : "binary"));
    }

    [[noreturn]] void fail(std::string_view cause) const {
        text_.fail(line_, fmt::format("word {}", column_), cause);
    }

    TextStream text_;
    unsigned base_;
    bool exported_;
    Config config_;
    Op op_;
    std::uint64_t address_ = 0;  ///< of the next word
    std::string token_;          ///< the last word or address
    std::uint64_t line_ = 0;     ///< where it stood
    std::uint64_t column_ = 0;   ///< and which it was on that line, from 1
};

}  // namespace

std::unique_ptr<Source> read_memory(TextStream text, Radix radix, const ReadOptions& options) {
    return std::make_unique<MemoryReader>(std::move(text), radix == Radix::hex ? 16 : 2, false,
                                          options);
}

std::unique_ptr<Source> read_export(TextStream text, const ReadOptions& options) {
    return std::make_unique<MemoryReader>(std::move(text), 16, true, options);
}

}  // namespace cordic::tb
