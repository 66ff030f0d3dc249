// `cordic info`.
#include <fmt/format.h>

#include <cordic/bounds.hpp>
#include <nlohmann/json.hpp>

#include "analysis/accuracy.hpp"
#include "cli/commands.hpp"
#include "cli/parameters.hpp"
#include "cli/summary.hpp"
#include "files/number_text.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

Json format_json(const Format& format) {
    return {{"bits", format.bits},
            {"fraction_bits", format.fraction_bits},
            {"min", format.to_real(format.min())},
            {"max", format.to_real(format.max())}};
}

Json info_json(const Constants& constants) {
    const Config& config = constants.config;
    Json json = parameters_to_json(config);
    json["latency"] = constants.latency();
    json["gain"] = constants.gain;
    json["value_format"] = format_json(config.value_format());
    json["angle_format"] = format_json(config.angle_format());
    for (const Op op : all_ops) {
        for (const char letter : config.enables(op) ? signature(op).results : "") {
            const Bound bound = error_bound(constants, op, letter);
            json["bounds"][to_string(op)][std::string{letter}] = {{"lsb", bound.fixed},
                                                                  {"per_length", bound.per_length}};
        }
    }
    for (const Code word : constants.angles) {
        json["table"].push_back({{"angle", constants.z_format().to_real(word)}, {"word", word}});
    }
    json["rtl_parameters"] = parameters_to_json(rtl_config());
    return json;
}

std::string format_text(const Format& format) {
    return fmt::format("Q{}.{}, {} bits, {} to {}", format.bits - format.fraction_bits,
                       format.fraction_bits, format.bits, to_decimal(format.min(), format),
                       to_decimal(format.max(), format));
}

std::string info_text(const Constants& constants) {
    const Config& config = constants.config;
    const std::string_view unit = to_string(config.angle_unit);
    std::string text = fmt::format("parameters  {}\n", describe_parameters(config));
    if (config != rtl_config()) {
        text += fmt::format("built RTL   {}\n", describe_parameters(rtl_config()));
    }
    text += fmt::format("x, y        {}\n", format_text(config.value_format()));
    text += fmt::format("z           {} {}\n", format_text(config.angle_format()), unit);
    text += fmt::format(
        "latency     {} clocks: {} prepare, {} stages, {} finish, 1 output buffer\n",
        constants.latency(), Constants::prepare_clocks, config.stages, constants.finish_clocks);
    text += fmt::format("gain        K = {:.10f}; the stages lengthen a vector by 1/K = {:.10f}\n",
                        constants.gain, 1 / constants.gain);

    text += "\nerror bounds\n";
    for (const Op op : all_ops) {
        for (const char letter : config.enables(op) ? signature(op).results : "") {
            text += fmt::format("  {:<8}{}  {}\n", to_string(op), letter,
                                describe_bound(constants, op, letter));
        }
    }
    text += fmt::format("\narctangent table, with {} fraction bits\n  {:>5}{:>18}{:>16}\n",
                        constants.z_format().fraction_bits, "stage", unit, "word");
    for (std::size_t k = 0; k < constants.angles.size(); ++k) {
        text += fmt::format("  {:>5}{:>18.10f}{:>16}\n", k,
                            constants.z_format().to_real(constants.angles[k]), constants.angles[k]);
    }
    return text;
}

}  // namespace

int info_command(const Arguments& arguments) {
    const Constants constants{read_config(arguments)};
    write_output(arguments.has("--json") ? to_text(info_json(constants)) : info_text(constants),
                 arguments.text("--output").value_or(""));
    return exit_fine;
}

}  // namespace cordic::tb
