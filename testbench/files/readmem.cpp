// Splits a memory file into words, and groups the words into samples.
#include "files/readmem.hpp"

#include <fmt/format.h>

#include <array>
#include <string>
#include <utility>

#include "files/export_format.hpp"
#include "files/fields.hpp"
#include "files/text.hpp"

namespace cordic::tb {
namespace {

bool is_space(int c) {
    return c == ' ' || c == '\t' || c == '\n';
}

class MemoryReader final : public Source {
public:
    MemoryReader(TextStream text, bool exported, const ReadOptions& options)
        : text_{std::move(text)},
          exported_{exported},
          config_{options.config},
          op_{options.default_op()},
          fields_{text_, options},
          columns_{field_columns(options)} {
        find_word();  // an export's header is checked before the first sample is asked for
    }

    bool next(Sample& sample) override {
        if (!find_word()) {
            return false;
        }
        sample = Sample{};
        sample.line = text_.line();
        sample.names_op = exported_;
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
        sample.request.op = static_cast<Op>(take_unsigned({"op", op_bits, false}));
        sample.request.x = take_code('x', "x_in");
        sample.request.y = take_code('y', "y_in");
        sample.request.z = take_code('z', "z_in");
        Expected& expected = sample.expected;
        expected.x = take_code('x', "x_out");
        expected.y = take_code('y', "y_out");
        expected.z = take_code('z', "z_out");
        const Code flags = take_unsigned({"flags", 2, false});
        expected.invalid = (flags & export_invalid) != 0;
        expected.overflow = (flags & export_overflow) != 0;
        expected.line = sample.line;
        expected.columns = 0xf;  // the four that the file's third line names
    }

    Code take_code(char letter, std::string_view name) {
        take_word(name);
        return in_place([&] {
            return fields_.read(token_, columns_[static_cast<std::size_t>(letter - 'x')], line_);
        });
    }

    Code take_unsigned(Port port) {
        take_word(port.name);
        return in_place([&] { return CodeReader{port, Radix::hex}.read(token_.text); });
    }

    void take_word(std::string_view name) {
        if (!find_word()) {
            ++column_;
            fail(fmt::format("the file ends in the middle of a sample: {} is missing", name));
        }
        read_token();
        ++address_;
    }

    template <typename Read>
    Code in_place(Read read) const {
        try {
            return read();
        } catch (const InputError& error) {
            fail(error.what());
        }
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
        text_.at(line, "", [&] { check_export_format(comment); });
        if (text_.peek() == '\n') {
            text_.take();
        }
        const std::string parameters = text_.take_line();
        text_.at(line + 1, "", [&] { check_export_parameters(parameters, config_); });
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
        if (token_.text == "@") {
            fail("'@' has no digits");
        }
        const Code address = in_place([&] {
            return CodeReader{{"an address", 56, false}, Radix::hex}.read(token_.text.substr(1));
        });
        if (address != address_) {
            fail(fmt::format("the address {} {}: the next word belongs at @{:x}",
                             quote(token_.text), address > address_ ? "leaves a gap" : "jumps back",
                             address_));
        }
    }

    void read_token() {
        column_ = text_.line() == line_ ? column_ + 1 : 1;
        line_ = text_.line();
        token_.text.clear();
        while (text_.peek() != TextStream::end && !is_space(text_.peek()) && !at_comment()) {
            if (token_.text.size() == cell_limit) {
                fail(fmt::format("{} is longer than 4,096 bytes", quote(token_.text)));
            }
            token_.text += text_.take();
        }
    }

    [[noreturn]] void fail(std::string_view cause) const {
        text_.fail(line_, fmt::format("word {}", column_), cause);
    }

    TextStream text_;
    bool exported_;
    Config config_;
    Op op_;
    FieldReader fields_;
    std::array<Column, 3> columns_;
    Code address_ = 0;          ///< of the next word
    Cell token_;                ///< the last word or address
    std::uint64_t line_ = 0;    ///< where it stood
    std::uint64_t column_ = 0;  ///< and which it was on that line, from 1
};

}  // namespace

std::unique_ptr<Source> read_memory(TextStream text, const ReadOptions& options) {
    return std::make_unique<MemoryReader>(std::move(text), false, options);
}

std::unique_ptr<Source> read_export(TextStream text, const Config& config) {
    ReadOptions options;
    options.config = config;
    options.radix = Radix::hex;
    return std::make_unique<MemoryReader>(std::move(text), true, options);
}

}  // namespace cordic::tb
