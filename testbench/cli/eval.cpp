// `cordic eval`.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "analysis/exact.hpp"
#include "cli/commands.hpp"
#include "cli/parameters.hpp"
#include "cli/run.hpp"
#include "files/number_text.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

Request read_request(const Arguments& arguments, const Config& config) {
    const std::vector<std::string>& words = arguments.operands;
    if (words.empty()) {
        throw InputError{
            "eval needs an operation and its arguments, such as: cordic eval sincos 30"};
    }
    Request request{read_op(words.front())};
    const Signature uses = signature(request.op);
    if (!config.enables(request.op)) {
        throw InputError{
            fmt::format("OPS leaves out {}; this core has {}", uses.name, op_names(config.ops))};
    }
    if (words.size() != uses.arguments.size() + 1) {
        throw InputError{fmt::format("{} takes {} argument{} ({}), not {}", uses.name,
                                     uses.arguments.size(), uses.arguments.size() == 1 ? "" : "s",
                                     fmt::join(uses.arguments, " "), words.size() - 1)};
    }
    for (std::size_t i = 0; i < uses.arguments.size(); ++i) {
        const char letter = uses.arguments[i];
        try {
            field(request, letter) =
                parse_field(words[i + 1], letter, config, arguments.has("--raw"));
        } catch (const InputError& error) {
            throw InputError{fmt::format("{}, argument {}: {}", uses.name, letter, error.what())};
        }
        if (contains(arc_ops, request.op) &&
            std::abs(field(request, letter)) > config.value_format().one()) {
            throw InputError{fmt::format("{} is outside the domain of {}, which is -1 to 1",
                                         words[i + 1], uses.name)};
        }
    }
    return request;
}

/// Enough decimals to tell apart two codes with this many fraction bits, and two more.
int decimals(const Format& format) {
    return format.fraction_bits * 3 / 10 + 3;
}

std::string steps_text(const Golden& golden, const Request& request) {
    const Format word = golden.constants().word_format(request.op);
    const Format angle = golden.constants().z_format();
    const bool arc = contains(arc_ops, request.op);
    std::string text = contains(rotation_ops, request.op)
                           ? "The stages drive z to 0. Prepare takes off half turns, and negates "
                             "the vector for each.\n"
                       : arc ? "The stages drive y to the target, the argument's size times the "
                               "growth; z tends to its acos.\n"
                             : "The stages drive y to 0. Prepare lengthens the vector and takes it "
                               "into the first quadrant.\n";
    text += fmt::format("{:<10}{:>6}{:>17}{:>17}{:>17}{}\n", "after", "turn", "x", "y", "z",
                        arc ? fmt::format("{:>17}", "next target") : "");
    int position = 0;
    const char* turn = "";
    for (const State& state : golden.trace(request)) {
        text += fmt::format("{:<10}{:>6}", block_name(position++), turn);
        const auto cell = [&](const Format& format, Code code) {
            text += fmt::format("{:>17.{}f}", format.to_real(code),
                                decimals(golden.config().value_format()));
        };
        cell(word, state.x);
        cell(word, state.y);
        cell(angle, state.z);
        if (arc) {
            cell(word, state.t);
        }
        text += '\n';
        turn = state.direction > 0 ? "+" : "-";
    }
    return text + '\n';
}

std::string result_text(const Config& config, const Request& request, const Result& result) {
    const Signature uses = signature(request.op);
    std::string text = fmt::format("{:<16}{:>14}{:>14}{:>18}{:>14}\n", uses.name, "value", "code",
                                   "exact", "error");
    const auto begin_row = [&](char letter, const char* side, Code shown, Code code) {
        const std::string unit =
            letter == 'z' ? fmt::format(" ({})", to_string(config.angle_unit)) : "";
        text += fmt::format("{:<16}{:>14}{:>14}", fmt::format("{}_{}{}", letter, side, unit),
                            to_decimal(shown, config.format(letter)), code);
    };
    for (const char letter : uses.arguments) {
        begin_row(letter, "in", field(request, letter), field(request, letter));
        text += '\n';
    }
    for (const char letter : uses.results) {
        const Format format = config.format(letter);
        const Code code = field(result, letter);
        begin_row(letter, "out", letter == 'z' ? config.unwrap_angle(request.op, code) : code,
                  code);
        // Adding 0 turns a negative zero into the plain one.
        const auto tidy = [](double number, int places) {
            return std::round(number * std::pow(10, places)) / std::pow(10, places) + 0.0;
        };
        const double exact =
            exact_code(config, request, letter) / static_cast<double>(format.one());
        text += fmt::format("{:>18.{}f}{:>+10.2f} LSB\n", tidy(exact, decimals(format)),
                            decimals(format), tidy(error_lsb(config, request, result, letter), 2));
    }
    return result.overflow
               ? text +
                     "overflow: the result does not fit, so it and the exact value are saturated\n"
               : text;
}

}  // namespace

int eval_command(const Arguments& arguments) {
    Plan plan;
    plan.arguments = arguments;
    plan.config = read_config(arguments);
    plan.engines = read_engines(arguments, plan.config, {"model", "rtl", "golden"});
    const Request request = read_request(arguments, plan.config);
    plan.stimulus = generated_stimulus(listed({request}));

    Result result;
    const Consumer consumer{
        false, {}, [&](const Sample& /*sample*/, const Result& taken) { result = taken; }, {}};
    if (const Json summary = run_plan(plan, consumer).front(); summary["mismatches"] != 0) {
        say("the design broke the handshake; `cordic compare` tells more");
        return exit_failed_check;
    }
    write_output((arguments.has("--steps") ? steps_text(Golden{plan.config}, request) : "") +
                     result_text(plan.config, request, result),
                 arguments.text("--output").value_or(""));
    return exit_fine;
}

}  // namespace cordic::tb
