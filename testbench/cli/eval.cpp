// `cordic eval`: one sample, its error, and on request each step.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "files/number_text.hpp"
#include "operations/exact.hpp"
#include "operations/names.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

Request read_request(Op op, const std::vector<std::string>& words, const Config& config, bool raw) {
    const Signature uses = signature(op);
    const std::size_t count = uses.arguments.size();
    refuse_if(!config.enables(op), "OPS leaves out {}; this core has {}", uses.name,
              op_names(config.ops));
    refuse_if(words.size() != count, "{} takes {} argument{} ({}), not {}", uses.name, count,
              count == 1 ? "" : "s", fmt::join(uses.arguments, " "), words.size());
    Request request{op};
    for (std::size_t i = 0; i < words.size(); ++i) {
        const char port = uses.arguments[i];
        try {
            if (!raw && stops_short_of_one(words[i], port, config)) {
                const Format format = config.value_format();
                field(request, port) = format.max();
                say(fmt::format("the format ends just below 1, so {} is read as {}", words[i],
                                to_decimal(format.max(), format)));
                continue;
            }
            field(request, port) = parse_field(words[i], port, config, {raw});
        } catch (const InputError& error) {
            throw InputError{fmt::format("{}, argument {}: {}", uses.name, port, error.what())};
        }
    }
    refuse_if(!in_domain(config, request), "{} is outside the domain of {}, which is {}",
              fmt::join(words, " "), uses.name, facts_of(op).domain);
    return request;
}

/// Enough decimals to tell apart two codes with this many fraction bits, and two more.
int decimals(const Format& format) {
    return format.fraction_bits * 3 / 10 + 3;
}

std::string steps_text(const Golden& golden, const Request& request) {
    const Constants& c = golden.constants();
    const bool target = has_target(request.op);
    std::string text =
        fmt::format("{}\n{:<10}{:>6}{:>17}{:>17}{:>17}{}\n", method_of(request.op), "after", "turn",
                    "x", "y", "z", target ? fmt::format("{:>17}", "next target") : "");
    const int places =
        std::max(decimals(c.config.value_format()), decimals(c.config.angle_format()));
    int position = 0;
    const char* turn = "";
    for (const State& state : golden.trace(request)) {
        const int step = position - c.stage_count - 2;  // of the linear ones
        if (step < -1 && state.direction == 0) {        // the stages only carry this sample along
            ++position;
            continue;
        }
        text += fmt::format("{:<10}{:>6}",
                            step < -1  ? block_name(position)
                            : step < 0 ? "load"
                                       : fmt::format("step {}", step),
                            step == -1 ? "" : turn);
        const auto cell = [&](const Format& format, Code code) {
            text += fmt::format("{:>17.{}f}", format.to_real(code), places);
        };
        cell(c.word_format(request.op), state.x);
        cell(c.word_format(request.op), state.y);
        cell(step < -1 ? c.z_format(request.op) : c.linear_z_format(request.op), state.z);
        if (target) {
            cell(c.word_format(request.op), state.t);
        }
        text += '\n';
        turn = state.direction > 0 ? "+" : state.direction < 0 ? "-" : "0";
        ++position;
    }
    return text + '\n';
}

std::string result_text(const Config& config, const Request& request, const Result& result) {
    const Signature uses = signature(request.op);
    std::string text = fmt::format("{:<16}{:>14}{:>14}{:>18}{:>14}\n", uses.name, "value", "code",
                                   "exact", "error");
    const auto begin_row = [&](char port, const char* side, Code shown, Code code) {
        const std::string unit =
            is_angle(port) ? fmt::format(" ({})", to_string(config.angle_unit)) : "";
        text += fmt::format("{:<16}{:>14}{:>14}", fmt::format("{}_{}{}", port, side, unit),
                            to_decimal(shown, config.format(port)), code);
    };
    for (const char port : uses.arguments) {
        begin_row(port, "in", field(request, port), field(request, port));
        text += '\n';
    }
    for (const char port : uses.results) {
        const Format format = config.format(port);
        const Code code = field(result, port);
        begin_row(port, "out", unwrapped(config, request.op, port, code), code);
        // Adding 0 turns a negative zero into the plain one.
        const auto tidy = [](double number, int places) {
            return std::round(number * std::pow(10, places)) / std::pow(10, places) + 0.0;
        };
        const double exact = exact_code(config, request, port) / static_cast<double>(format.one());
        text += fmt::format("{:>18.{}f} {:>+9.2f} LSB\n", tidy(exact, decimals(format)),
                            decimals(format), tidy(error_lsb(config, request, result, port), 2));
    }
    if (result.overflow) {
        text += "overflow: the result does not fit, so it and the exact value are saturated\n";
    }
    if (config.leaves_gain(request.op)) {
        text +=
            fmt::format("gain left in: the result and the exact value are {:.7f} times as long\n",
                        1 / Constants{config}.gain);
    }
    return text;
}

}  // namespace

int eval_command(const Options& given) {
    const std::vector<std::string>& words = given.operands;
    refuse_if(words.empty(),
              "eval needs an operation and its arguments, such as: cordic eval sincos 30");
    Options options = given;
    options.operands.clear();
    options.op = read_op(words.front());
    options.sample = read_request(*options.op, {words.begin() + 1, words.end()},
                                  choose_config(options), options.raw);
    Plan plan{options, Fallback::table, Engine::model};

    std::string text = options.steps ? steps_text(Golden{plan.config}, *options.sample) : "";
    const bool wrong =
        tell_of_mismatch(run_plan(plan, [&](const Entry&, const Result& result, Report&) {
            text += result_text(plan.config, *options.sample, result);
        }));
    write_output(text, wrong ? "" : options.output);
    return wrong ? exit_failed_check : exit_fine;
}

}  // namespace cordic::tb
