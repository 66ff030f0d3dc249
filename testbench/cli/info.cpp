// `cordic info`: what follows from the parameters.
#include <fmt/format.h>

#include "analysis/cost.hpp"
#include "analysis/json.hpp"
#include "cli/commands.hpp"
#include "cli/plan.hpp"
#include "files/number_text.hpp"
#include "operations/names.hpp"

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
    Json json = parameters_json(config);
    json["latency"] = constants.latency();
    json["interval"] = constants.interval();
    json["adder_bits"] = cost_of(constants).adder_bits;
    json["register_bits"] = cost_of(constants).register_bits;
    json["gain"] = constants.gain;
    json["value_format"] = format_json(config.value_format());
    json["angle_format"] = format_json(config.angle_format());
    for (const Op op : members(config.ops)) {
        const Timing timing = constants.timing(op);
        json["timing"][to_string(op)] = {{"latency", timing.latency},
                                         {"interval", timing.interval}};
        for (const char port : signature(op).results) {
            const Bound bound = error_bound(constants, op, port);
            Json& terms = json["bounds"][to_string(op)][std::string{port}] = {{"lsb", bound.fixed}};
            terms.update(growth_json(bound));
        }
    }
    for (const Code word : constants.angles) {
        json["table"].push_back({{"angle", constants.z_format().to_real(word)}, {"word", word}});
    }
    json["rtl_parameters"] = parameters_json(rtl_config());
    return json;
}

std::string format_text(const Format& format) {
    return fmt::format("Q{}.{}, {} bits, {} to {}", format.bits - format.fraction_bits,
                       format.fraction_bits, format.bits, to_decimal(format.min(), format),
                       to_decimal(format.max(), format));
}

std::string timing_text(const Constants& c) {
    if (c.interval() == 1) {
        const int n = c.config.steps_per_clock;
        const int prepare = Constants::prepare_clocks + c.normalise_clocks;
        return fmt::format(
            "latency     {} clock{}{}: {} prepare, {} stages, {} finish, 1 output buffer\n",
            c.latency(), c.latency() == 1 ? "" : "s",
            n == 1 ? "" : fmt::format(" for {} steps", c.steps()), prepare, c.stage_count,
            c.finish_clocks);
    }
    std::string text =
        "clocks      from a sample to its result (latency), and to the next sample (interval)\n";
    for (const Op op : members(c.config.ops)) {
        text += fmt::format("  {:<10}{:>3}{:>5}\n", to_string(op), c.timing(op).latency,
                            c.timing(op).interval);
    }
    return text;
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
    text += timing_text(constants);
    text += fmt::format("cost        about {} adder bits and {} register bits\n",
                        cost_of(constants).adder_bits, cost_of(constants).register_bits);
    text += fmt::format("gain        K = {:.10f}; the stages lengthen a vector by 1/K = {:.10f}\n",
                        constants.gain, 1 / constants.gain);
    if (!config.remove_gain) {
        text += "            and rotate and polar leave it so\n";
    }

    text += "\nerror bounds\n";
    for (const Op op : members(config.ops)) {
        for (const char port : signature(op).results) {
            text += fmt::format("  {:<{}}{}  {}\n", to_string(op), name_letters(config) + 2, port,
                                describe_bound(constants, op, port));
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

int info_command(const Options& options) {
    const Constants constants{choose_config(options)};
    write_output(options.json ? to_text(info_json(constants)) : info_text(constants),
                 options.output);
    return exit_fine;
}

}  // namespace cordic::tb
