// Writes the export format, and checks the header of a file that is read back.
#include "files/export_format.hpp"

#include <cordic/parameters.hpp>

#include <iterator>

namespace cordic::tb {
namespace {

constexpr int newest_format = 2;

/// Format 1 is for the cores that the first release had, so that it can read their files.
int format_for(const Config& config) {
    const int fraction = config.frac_bits;
    const bool is_first = config.int_bits == 8 && 8 <= fraction && fraction <= 24 &&
                          config.angle_format().bits == fraction + 10 && config.guard() <= 16 &&
                          config.remove_gain;
    return is_first ? 1 : 2;
}

/// Format 2 adds those of the third release's parameters that change a result.
bool is_in_header(const ParameterRow& row, int format) {
    return row.release == 1 || (format >= 2 && row.release <= 3 && row.changes_results());
}

Config read_parameters(std::string_view line, int format) try {
    Config config;
    for (const ParameterRow& row : parameter_table()) {
        if (row.changes_results() && is_in_header(row, format)) {
            const std::string key = fmt::format(" {}=", row.name);
            std::string_view rest = line.substr(std::min(line.find(key), line.size()));
            const auto number = consume(rest, key) ? whole_number(up_to(rest, " ")) : std::nullopt;
            if (!number) {
                refuse("the line of parameters gives no valid number for {}", row.name);
            }
            row.set(config, *number);
        }
    }
    config.validate();
    return config;
} catch (const std::invalid_argument& error) {
    throw InputError{error.what()};
}

}  // namespace

std::string export_header(const Config& config) {
    const int format = format_for(config);
    std::string text = fmt::format("{}{}\n//", export_signature, format);
    for (const ParameterRow& row : parameter_table()) {
        text += is_in_header(row, format) ? fmt::format(" {}={}", row.name, row.get(config)) : "";
    }
    return text + "\n// op x_in y_in z_in x_out y_out z_out flags\n";
}

void append_export_row(std::string& out, const Config& config, const Request& request,
                       const Result& result) {
    const auto append = [&](Code code, int bits) {
        fmt::format_to(std::back_inserter(out), "{:0{}x} ", Format{bits, 0}.to_bits(code),
                       (bits + 3) / 4);
    };
    append(static_cast<Code>(request.op), op_bits);
    for (const char letter : {'x', 'y', 'z'}) {
        append(field(request, letter), config.format(letter).bits);
    }
    for (const char letter : {'x', 'y', 'z'}) {
        append(field(result, letter), config.format(letter).bits);
    }
    append((result.invalid ? invalid_flag : 0) | (result.overflow ? overflow_flag : 0), 2);
    out.back() = '\n';
}

void read_export_header(TextStream& text, const Config& config) {
    const std::uint64_t line = text.line();
    const std::string number = text.take_line();
    const int format = whole_number(trim(number)).value_or(0);
    if (format < 1) {
        text.fail(line, "", "{} is not a format number", quote(number));
    }
    if (format > newest_format) {
        text.fail(line, "",
                  "the file has format {}, from a newer cordic; this release reads up to format {}",
                  format, newest_format);
    }
    text.skip("\n");
    const std::string second = text.take_line();
    const Config stored = text.at(line + 1, "", [&] { return read_parameters(second, format); });
    bool differs = false;
    std::string options;
    for (const ParameterRow& row : parameter_table()) {
        if (row.changes_results()) {
            differs = differs || row.get(stored) != row.get(config);
            if (is_in_header(row, std::max(format, format_for(config)))) {
                options += fmt::format(" {} {}", row.flag, row.text(row.get(stored)));
            }
        }
    }
    if (differs) {
        text.fail(line + 1, "", "the file was written for other parameters; pass{}", options);
    }
}

}  // namespace cordic::tb
