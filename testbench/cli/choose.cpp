// `cordic choose`: the smallest core that reaches a goal, as options and as Verilog, and what its
// neighbours cost and give.
#include <fmt/format.h>

#include "analysis/sizing.hpp"
#include "analysis/svg.hpp"
#include "cli/commands.hpp"
#include "cli/plan.hpp"
#include "operations/names.hpp"

namespace cordic::tb {
namespace {

std::string method(const WorstError& error) {
    return fmt::format("{}{}", error.tried ? "by trying every input" : "by the derived bound",
                       error.op == Op::tan ? ", within 45 degrees of 0" : "");
}

std::string errors_text(const SizedCore& core) {
    std::string text;
    for (const WorstError& error : core.errors) {
        text += fmt::format("  {:<{}}{}  {:.3f} LSB  {}\n", to_string(error.op),
                            name_letters(core.config) + 2, error.port,
                            std::ceil(1000 * error.lsb) / 1000, method(error));
    }
    return text;
}

/// With commas between them, and four to a line.
std::string listing(const std::vector<std::string>& items, const std::string& line_start) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        text += (i == 0 ? "" : i % 4 == 0 ? ",\n" + line_start : ", ") + items[i];
    }
    return text;
}

std::string instance_text(const Config& config) {
    std::vector<std::string> parameters;
    for (const auto& [name, value] : config.parameters()) {
        parameters.push_back(fmt::format(".{}({})", name, value));
    }
    std::vector<std::string> codes;
    for (const Op op : members(config.ops)) {
        codes.push_back(fmt::format("{}'d{} for {}", op_bits, static_cast<int>(op), to_string(op)));
    }
    return fmt::format(R"(// in_op is {}.
// x and y have {} bits, z has {}, and a tag {}.
cordic #(
    {}
) u_cordic (
    .clk(clk), .rst(rst),
    .in_valid(in_valid), .in_ready(in_ready), .in_op(in_op),
    .in_x(in_x), .in_y(in_y), .in_z(in_z), .in_tag(in_tag),
    .out_valid(out_valid), .out_ready(out_ready),
    .out_x(out_x), .out_y(out_y), .out_z(out_z),
    .out_invalid(out_invalid), .out_overflow(out_overflow), .out_tag(out_tag)
);
)",
                       listing(codes, "//   "), config.value_format().bits,
                       config.angle_format().bits, config.tag_bits, listing(parameters, "    "));
}

std::string trade_text(const std::vector<SizedCore>& cores, const Config& chosen) {
    const bool tone = std::isfinite(cores.front().flaws.spur);
    std::string text = fmt::format(
        "  stages  guard bits  angle bits  error, LSB{}  latency  adder bits  register bits\n",
        tone ? "  range, dBc" : "");
    for (const auto& core : cores) {
        const Config& config = core.config;
        text +=
            fmt::format("{}{:>7}{:>12}{:>12}{:>12.3f}{}{:>9}{:>12}{:>15}\n",
                        config == chosen ? '>' : ' ', config.stages, config.guard(),
                        config.angle_format().bits, rounded(core.flaws, &Flaws::error),
                        tone ? fmt::format("{:>12.1f}", -rounded(core.flaws, &Flaws::spur)) : "",
                        Constants{config}.latency(), core.cost.adder_bits, core.cost.register_bits);
    }
    return text;
}

/// Each core's cost against one of its flaws. An error is drawn as it is, and a spur as a range.
std::string trade_svg(const std::vector<SizedCore>& cores, const Config& chosen, Flaw flaw,
                      const Flaws& goal) {
    const bool error = flaw == &Flaws::error;
    const auto level = [&](const Flaws& flaws) { return error ? flaws.error : -flaws.spur; };
    const auto [low, high] =
        std::minmax({level(cores.front().flaws), level(cores.back().flaws), level(goal)});
    const double margin = std::max(0.2 * (high - low), 0.1);
    const double cheapest = cores.front().cost.adder_bits;
    const double dearest = cores.back().cost.adder_bits;
    const double room = std::max(0.12 * (dearest - cheapest), 5.0);
    const svg::Frame frame{{cheapest - room, dearest + room, "adder bits"},
                           {error ? 0 : low - margin, high + margin,
                            error ? "worst error (LSB)" : "spurious-free range (dBc)"}};
    std::string line;
    std::string points;
    bool left = true;  // labels take turns on the two sides of the line
    for (const SizedCore& core : cores) {
        const Config& config = core.config;
        const double x = frame.x(core.cost.adder_bits);
        const double y = frame.y(level(core.flaws));
        line += fmt::format("{}{:.1f} {:.1f}", line.empty() ? 'M' : 'L', x, y);
        left = !left;
        const std::string label =
            fmt::format("{}, {}, {}", config.stages, config.guard(), config.angle_format().bits);
        points += svg::dots(svg::dot(x, y), config == chosen ? svg::red : svg::blue, 10) +
                  svg::text(x + (left ? -60 : 6), y + (left == error ? 17 : -9), svg::note, label);
    }
    const double goal_y = frame.y(level(goal));
    return svg::page(
        "CORDIC cost against accuracy", "Chosen, in red: " + svg::core(chosen), frame,
        svg::text(0, -8, svg::note, "Beside each core: its stages, guard bits and angle bits") +
            svg::limit(svg::horizontal(0, goal_y, frame.width)) +
            svg::text(6, goal_y - 6, svg::note, "goal") + svg::stroke(line, svg::pale, 2) + points);
}

std::string choice_text(const SizedCore& core, const Options& chosen,
                        const std::vector<SizedCore>& trade) {
    const Config& config = core.config;
    Options parameters;
    parameters.parameters = chosen.parameters;
    const std::optional<int> accumulator = chosen.accumulator_bits;
    const std::string range =
        fmt::format("range       {:.1f} dBc free of spurs, behind an accumulator of {}{} bits\n",
                    -rounded(core.flaws, &Flaws::spur), accumulator ? "" : "no more than ",
                    accumulator.value_or(config.angle_format().bits));
    return fmt::format(
        "chosen      {} stages and {} guard bits\n{}"
        "latency     {}{} clocks\n"
        "options     {}\n\nworst errors\n{}\ncheaper and dearer cores\n{}\n{}",
        config.stages, config.guard(), chosen.sfdr ? range : "", config.serial ? "at most " : "",
        Constants{config}.latency(), command_line(parameters), errors_text(core),
        trade_text(trade, config), instance_text(config));
}

/// Names the best that can be had.
std::string why_out_of_reach(Sizer& sizer, const Options& options) {
    const Flaws error_alone{options.error.value_or(HUGE_VAL)};
    if (const auto purest = options.sfdr ? sizer.best(&Flaws::spur, error_alone) : std::nullopt) {
        const Feed feed{{}, options.accumulator_bits};
        const bool by_angle = purest->flaws.spur == truncation_dbc(purest->config, feed);
        return fmt::format("a range of {} dBc is out of reach; the best is {:.1f} dBc{}",
                           *options.sfdr, -rounded(purest->flaws, &Flaws::spur),
                           by_angle ? ", for want of angle bits" : "");
    }
    const SizedCore best = sizer.best(&Flaws::error, {}).value();
    const WorstError& worst = *std::find_if(best.errors.begin(), best.errors.end(),
                                            [&](auto& e) { return e.lsb == best.flaws.error; });
    return fmt::format("an error of {} LSB is out of reach; the least is {} LSB, in {}'s {} {}",
                       *options.error, rounded(best.flaws, &Flaws::error), to_string(worst.op),
                       worst.port, method(worst));
}

/// For a range, what the options leave open is that of a 16-bit oscillator. If they fix neither the
/// angle nor the accumulator, the range must hold behind the longest accumulator.
Options completed(Options options) {
    refuse_if(!options.error && !options.sfdr,
              "choose needs the error that you can bear in LSB, such as --error 1.5, or the "
              "spurious-free range in dBc, such as --sfdr 100");
    refuse_if(options.accumulator_bits && !options.sfdr, "--accumulator-bits needs --sfdr");
    if (!options.sfdr) {
        return options;
    }
    const Config oscillator =
        parse_parameters("OPS=sincos ANGLE_UNIT=turns INT_BITS=1 FRAC_BITS=15");
    for (const char* name : {"OPS", "ANGLE_UNIT", "INT_BITS", "FRAC_BITS"}) {
        std::optional<int>& given = options.parameters[name];
        given = given.value_or(parameter_named(name).get(oscillator));
    }
    if (!options.parameters["ANGLE_BITS"]) {
        options.accumulator_bits = options.accumulator_bits.value_or(64);
    }
    const Config config = choose_config(options);
    refuse_if(config.angle_unit != AngleUnit::turns || !config.enables_any(tone_ops),
              "--sfdr needs --unit turns, and sincos or rotate in --ops");
    return options;
}

}  // namespace

int choose_command(const Options& given) {
    Options options = completed(given);
    refuse_clashes(options);
    const auto plot = options.plot ? std::make_unique<OutputFile>(*options.plot) : nullptr;
    auto& parameters = options.parameters;
    const Flaws goal{options.error.value_or(HUGE_VAL), options.sfdr ? -*options.sfdr : HUGE_VAL};
    const Freedom free{!parameters["STAGES"], !parameters["GUARD_BITS"],
                       options.sfdr && !parameters["ANGLE_BITS"]};
    std::optional<Sizer> sizer{std::in_place, choose_config(options), free,
                               Feed{options.argument_bits, options.accumulator_bits}, goal};
    const std::optional<SizedCore> core = sizer->smallest(goal);
    if (!core) {
        throw InputError{why_out_of_reach(*sizer, options)};
    }
    const auto trade = options.json && !plot ? std::vector<SizedCore>{} : sizer->trade(*core);
    const Flaw flaw = sizer->tighter_goal(*core);
    sizer.reset();  // which clears its progress line

    parameters["STAGES"] = core->config.stages;
    parameters["GUARD_BITS"] = core->config.guard();
    if (free.angle_bits) {
        parameters["ANGLE_BITS"] = core->config.angle_bits;
    }
    if (options.json) {
        info_command(options);
    } else {
        write_output(choice_text(*core, options, trade), options.output);
    }
    if (plot) {
        plot->commit(trade_svg(trade, core->config, flaw, goal));
    }
    return exit_fine;
}

}  // namespace cordic::tb
