// Splits a memory file into words, and groups the words into samples.
#include "files/export_format.hpp"
#include "files/fields.hpp"

namespace cordic::tb {
namespace {

class MemoryReader final : public Source {
public:
    MemoryReader(TextStream text, bool exported, ReadOptions options)
        : text_{std::move(text)}, exported_{exported}, options_{std::move(options)} {
        find_word();  // an export's header is checked before the first sample is asked for
    }

    bool next(Sample& sample) override {
        if (!find_word()) {
            return false;
        }
        sample = Sample{};
        sample.line = text_.line();
        sample.names_op = exported_;
        const Op op = sample.request.op =
            exported_ ? static_cast<Op>(take_unsigned("op", op_bits)) : options_.default_op();
        if (!exported_ && signature(op).arguments.empty()) {
            read_token();
            fail("operation {} takes no arguments", to_string(op));
        }
        take_fields(sample.request, exported_ ? "xyz" : signature(op).arguments);
        if (exported_) {
            take_fields(sample.expected, "xyz");
            sample.expected.set_flags(take_unsigned("flags", 2));
            sample.expected.columns = 0xf;  // the four that the file's third line names
        }
        return true;
    }

private:
    Code read_unsigned(std::string_view word, std::string_view name, int bits) const {
        const auto read = [&] { return CodeReader{{name, bits, false}, Radix::hex}.read(word); };
        return text_.at(line_, place(), read);
    }

    template <typename Triple>
    void take_fields(Triple& triple, std::string_view letters) {
        for (const char& letter : letters) {
            take_word({&letter, 1});
            field(triple, letter) =
                text_.at(line_, place(), [&] { return fields_.read(token_, letter, line_); });
        }
    }

    Code take_unsigned(std::string_view name, int bits) {
        take_word(name);
        return read_unsigned(token_, name, bits);
    }

    void take_word(std::string_view name) {
        if (!find_word()) {
            ++column_;
            fail("the file ends in the middle of a sample: {} is missing", name);
        }
        read_token();
        ++address_;
    }

    /// Passes spaces, comments and addresses. False at the end.
    bool find_word() {
        while (text_.skip_spaces()) {
            if (text_.peek() == '@') {
                check_address();
            } else if (!at_comment()) {
                return true;
            } else {
                take_comment();
            }
        }
        return false;
    }

    bool at_comment() {
        return text_.peek() == '/' && (text_.look(2) == "//" || text_.look(2) == "/*");
    }

    void take_comment() {
        const std::uint64_t line = text_.line();
        if (text_.skip("/*")) {
            for (; !text_.skip("*/"); text_.take()) {
                if (text_.peek() == TextStream::end) {
                    text_.fail(line, "", "the comment that opens with /* is never closed");
                }
            }
        } else if (!text_.skip(export_signature)) {
            text_.take_line();
        } else if (exported_) {  // its header may come again, where files were joined
            read_export_header(text_, options_.config);
        } else {
            text_.fail(line, "", "this comment marks exported vectors, and must be the first line");
        }
    }

    void check_address() {
        read_token();
        if (token_ == "@") {
            fail("'@' has no digits");
        }
        const Code address = read_unsigned(token_.substr(1), "an address", 56);
        if (address != address_) {
            fail("the address {} {}: the next word belongs at @{:x}", quote(token_),
                 address > address_ ? "leaves a gap" : "jumps back", address_);
        }
    }

    void read_token() {
        column_ = text_.line() == line_ ? column_ + 1 : 1;
        line_ = text_.line();
        token_.clear();
        while (text_.peek() != TextStream::end && !is_space(text_.peek()) && !at_comment()) {
            if (token_.size() == cell_limit) {
                fail("{} is longer than 4,096 bytes", quote(token_));
            }
            token_ += text_.take();
        }
    }

    Place place() const { return {"word", column_}; }

    template <typename... Cause>
    [[noreturn]] void fail(const Cause&... cause) const {
        text_.fail(line_, place(), cause...);
    }

    TextStream text_;
    bool exported_;
    ReadOptions options_;
    FieldReader fields_{text_, options_};
    Code address_ = 0;          ///< of the next word
    std::string token_;         ///< the last word or address
    std::uint64_t line_ = 0;    ///< where it stood
    std::uint64_t column_ = 0;  ///< and which it was on that line, from 1
};

}  // namespace

std::unique_ptr<Source> read_memory(TextStream text, bool exported, const ReadOptions& options) {
    return std::make_unique<MemoryReader>(std::move(text), exported, options);
}

}  // namespace cordic::tb
