// The commands that end in a verdict: `compare`, `wave`, which opens its trace, and `accuracy`.
#include <fmt/format.h>

#include <utility>

#include "analysis/explanation.hpp"
#include "cli/commands.hpp"
#include "cli/samples.hpp"
#include "cli/verdict.hpp"
#include "cli/viewer.hpp"
#include "system/flags.hpp"
#include "system/input_file.hpp"
#include "system/interrupt.hpp"

namespace cordic::tb {
namespace {

int compare(const Options& options, Fallback fallback) {
    const Plan plan = make_plan(options, fallback, Engine::both);
    OutputFile output{options.output};
    const auto take = [&](const Entry& entry, const Result& /*design's*/, Report& report) {
        const Sample& sample = entry.sample;
        report.needless_rejects +=
            !sample.names_op && !plan.config.enables(sample.request.op) ? 1U : 0U;
        if (report.run.from_file) {
            report.file.add(sample, entry.golden);
        }
    };
    Outcome outcome = run_plan(plan, {{}, take, {}});
    FileCheck& file = outcome.report.file;
    const StimulusOptions& asked = options.stimulus;
    if (file.rows_that_differ != 0 && is_rereadable(asked.operands.front())) {
        if (const auto guess = explain(asked.operands.front(), read_options(asked, plan.config),
                                       {asked.skip, asked.limit.value_or(Slice::unlimited)})) {
            file.cause += (file.cause.empty() ? "" : " ") + *guess;
        }
    }
    return conclude(outcome, options, output);
}

/// The operation whose spectrum the options ask for, if they do.
std::optional<Op> tone_op(const Options& options) {
    const Config config = choose_config(options);
    if (options.accumulator_bits && (!options.spectrum || config.angle_unit != AngleUnit::turns)) {
        throw InputError{
            fmt::format("{} needs {} and --unit turns", flag::accumulator_bits, flag::spectrum)};
    }
    if ((options.spectrum || options.search) && options.shard) {
        throw InputError{fmt::format("{} cannot split {} or {}; run those on their own",
                                     flag::shard, flag::spectrum, flag::search)};
    }
    if (!options.spectrum) {
        return std::nullopt;
    }
    const std::optional<Op> named = options.stimulus.op;
    const OpSet ops = config.ops & tone_ops & (named ? op_set(*named) : known_ops);
    if (ops == 0) {
        throw InputError{fmt::format("{} needs sincos or rotate, in --ops and as any {}",
                                     flag::spectrum, flag::op)};
    }
    return members(ops).front();
}

/// After Ctrl-C, the report keeps what it has.
void measure_further(const Plan& plan, std::optional<Op> tone, Report& report) try {
    const Options& options = plan.options;
    const Feed feed{options.stimulus.argument_bits, options.accumulator_bits};
    if (options.search) {
        report.accuracy->search(options.stimulus.seed, feed.argument_bits);
    }
    if (tone) {
        report.accuracy->spectrum.emplace(Golden{plan.config}, *tone, feed,
                                          phase_bits(plan.config, feed));
    }
} catch (const Stopped&) {
    report.complete = false;
}

}  // namespace

int compare_command(const Options& options) {
    const int status = compare(options, Fallback::checks);
    if (options.vcd && interrupt_signal() == 0) {
        tell_of_waveform(*options.vcd);
    }
    return status;
}

int wave_command(const Options& options) {
    Options traced = options;
    const std::string path = traced.vcd.emplace(options.vcd.value_or("cordic.vcd"));
    const int status = compare(traced, Fallback::curve);
    if (interrupt_signal() == 0 && (options.no_open || !open_waveform(path))) {
        tell_of_waveform(path);
    }
    return status;
}

int accuracy_command(const Options& options) {
    const std::optional<Op> tone = tone_op(options);
    const Plan plan = make_plan(options, Fallback::accuracy, Engine::golden);
    OutputFile output{options.output};
    std::optional<OutputFile> plot;
    if (options.plot) {
        plot.emplace(*options.plot);
    }
    const auto begin = [&](std::size_t /*part*/, Report& report) {
        report.accuracy.emplace(plan.config, plot.has_value());
    };
    const auto take = [&, noted = false](const Entry& entry, const Result& result,
                                         Report& report) mutable {
        if (entry.sample.expected.has_values() && !std::exchange(noted, true)) {
            say("note: this measures the core's results, not the file's; `cordic compare` checks "
                "those");
        }
        report.accuracy->add(entry.sample.request, result);
        report.needless_rejects = report.accuracy->rejected();
        report.outside_domain +=
            result.invalid && plan.config.enables(entry.sample.request.op) ? 1U : 0U;
        report.overflows += result.overflow ? 1U : 0U;
    };
    Outcome outcome = run_plan(plan, {begin, take, {}});
    if (outcome.report.complete) {
        measure_further(plan, tone, outcome.report);
    }
    const int status = conclude(outcome, options, output);
    if (plot && interrupt_signal() == 0 && outcome.input_error.empty()) {
        const Accuracy& accuracy = *outcome.report.accuracy;
        plot->writer().write(accuracy.spectrum ? accuracy.spectrum->plot_svg()
                                               : accuracy.plot_svg());
        plot->commit();
    }
    return status;
}

}  // namespace cordic::tb
