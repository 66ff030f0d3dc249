// libFuzzer target for the reader of vector files and dumps; scripts/fuzz.sh runs it. Any bytes
// must give valid samples or a one-line error. The last four bytes choose the options, and the rest
// is the file.
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <sstream>
#include <string>

#include "files/number_text.hpp"
#include "files/text.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb {
namespace {

void require(bool holds, const char* property) {
    if (!holds) {
        std::fprintf(stderr, "broken: %s\n", property);
        std::abort();
    }
}

void check_message(const std::string& message) {
    require(starts_with(message, "fuzz: line "), "a message names the file and the line");
    require(printable(message, 4096) == message, "a message is one short printable line");
}

void check_sample(const Sample& sample, const Config& config) {
    require(sample.line > 0, "a sample has a line");
    require(static_cast<int>(sample.request.op) < 1 << op_bits, "an operation fits its port");
    for (const char letter : {'x', 'y', 'z'}) {
        const Format format = config.format(letter);
        const Code code = field(sample.request, letter);
        require(format.holds(code), "an input fits its port");
        const Code result = field(sample.expected, letter).value_or(0);
        require(result == unknown_code ? !sample.expected.flaw.empty() : format.holds(result),
                "a result fits its port, or is a flaw");
        require(parse_field(to_decimal(code, format), letter, config, {}) == code,
                "a decimal reads back");
    }
}

/// Zero bytes choose the defaults.
ReadOptions choose_options(unsigned first, unsigned second, unsigned third, unsigned fourth) {
    constexpr std::array<std::array<int, 3>, 4> widths{
        {{8, 16, 26}, {1, 7, 12}, {1, 31, 34}, {16, 16, 32}}};
    constexpr std::array maps{"", "in_z=a,out_x=b", "clk=t.c,s_axis_tdata=d[127:0]", "x=a (V)"};
    ReadOptions options;
    options.config.int_bits = widths[first % 4][0];
    options.config.frac_bits = widths[first % 4][1];
    options.config.angle_bits = widths[first % 4][2];
    options.names = ColumnNames{maps[fourth % 4]};
    options.scope = fourth / 4 % 4 == 3 ? "t" : "";
    options.period = fourth / 32 == 7 ? std::optional{2.5} : std::nullopt;
    options.config.check_words = fourth / 16 % 2 != 0;
    options.config.angle_unit = static_cast<AngleUnit>(first / 4 % 3);
    if (const unsigned op = first / 12 % 18; op != 0) {
        options.op = static_cast<Op>(op - 1);
    }
    options.raw = second % 2 != 0;
    if (const unsigned mark = second / 2 % 3; mark != 0) {
        options.mark = mark == 1 ? DecimalMark::point : DecimalMark::comma;
    }
    if (const unsigned radix = second / 6 % 8; radix % 7 != 0) {
        options.radix = static_cast<Radix>(radix - 1);
    }
    options.config.serial = third % 2 != 0;
    options.config.ops = third / 2 % 2 != 0 ? known_ops : default_ops;
    if (const unsigned eighths = third / 4 % 16; 0 < eighths && eighths <= 8) {
        options.word_bits = static_cast<int>(8 * eighths - third / 64);
    }
    options.note = check_message;
    return options;
}

void fuzz(const std::string& file, const ReadOptions& options) {
    std::istringstream input{file};
    try {
        const auto source = read_vectors(input, "fuzz", options);
        std::size_t count = 0;
        for (Sample sample; source->next(sample);) {
            // Where the time makes the clocks, one row may stand for very many samples.
            const bool is_timed = options.period || includes(file, '$');
            require(++count <= file.size() || is_timed, "every sample uses up some of the file");
            if (count > file.size()) {
                return;
            }
            check_sample(sample, options.config);
        }
    } catch (const InputError& error) {
        check_message(error.what());
    }
}

}  // namespace
}  // namespace cordic::tb

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size >= 4) {
        cordic::tb::fuzz({data, data + size - 4},
                         cordic::tb::choose_options(data[size - 4], data[size - 3], data[size - 2],
                                                    data[size - 1]));
    }
    return 0;
}
