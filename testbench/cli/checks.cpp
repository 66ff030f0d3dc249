// The commands that end in a verdict: `compare`, `wave`, which opens its trace, and `accuracy`.
#include <utility>

#include "analysis/explanation.hpp"
#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "system/input_file.hpp"
#include "system/interrupt.hpp"

namespace cordic::tb {
namespace {

int compare(const Options& options, Fallback fallback) {
    Plan plan{options, fallback, Engine::both};
    OutputFile output{options.output};
    Report report = run_plan(plan, [&](const Entry& entry, const Result&, Report& part) {
        const Sample& sample = entry.sample;
        part.needless_rejects +=
            !sample.names_op && !plan.config.enables(sample.request.op) ? 1U : 0U;
        if (part.run.from_file) {
            part.file.add(sample, entry.golden);
        }
    });
    FileCheck& file = report.file;
    if (file.rows_that_differ != 0 && is_rereadable(options.operands.front())) {
        if (const auto guess = explain(options.operands.front(), read_options(options, plan.config),
                                       {options.skip, options.limit.value_or(Slice::unlimited)})) {
            file.cause += (file.cause.empty() ? "" : " ") + *guess;
        }
    }
    const int status = conclude(report, options, output);
    show_waveform(options);
    return status;
}

/// The operation whose spectrum the options ask for, if they do.
std::optional<Op> tone_op(const Options& options) {
    const Config config = choose_config(options);
    refuse_if(
        options.accumulator_bits && (!options.spectrum || config.angle_unit != AngleUnit::turns),
        "--accumulator-bits needs --spectrum and --unit turns");
    const OpSet ops = config.ops & tone_ops & (options.op ? op_set(*options.op) : known_ops);
    refuse_if(options.spectrum && ops == 0,
              "--spectrum needs sincos or rotate, in --ops and as any --op");
    return options.spectrum ? std::optional{members(ops).front()} : std::nullopt;
}

/// After Ctrl-C, the report keeps what it has.
void measure_further(const Plan& plan, std::optional<Op> tone, Report& report) try {
    const Options& options = plan.options;
    const Feed feed{options.argument_bits, options.accumulator_bits};
    if (options.search) {
        report.accuracy->search(options.seed, feed.argument_bits);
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
    return compare(options, Fallback::checks);
}

int wave_command(const Options& options) {
    Options traced = options;
    traced.vcd = options.vcd.value_or("cordic.vcd");
    return compare(traced, Fallback::curve);
}

int accuracy_command(const Options& options) {
    const std::optional<Op> tone = tone_op(options);
    Plan plan{options, Fallback::accuracy, Engine::golden};
    OutputFile output{options.output};
    const auto plot = options.plot ? std::make_unique<OutputFile>(*options.plot) : nullptr;
    plan.empty_report.accuracy.emplace(plan.config, plot != nullptr);
    bool noted = false;
    Report report = run_plan(plan, [&](const Entry& entry, const Result& result, Report& part) {
        if (entry.sample.expected.has_values() && !std::exchange(noted, true)) {
            say("note: this measures the core's results, not the file's; `cordic compare` checks "
                "those");
        }
        const bool enabled = plan.config.enables(entry.sample.request.op);
        part.accuracy->add(entry.sample.request, result);
        part.needless_rejects += enabled ? 0U : 1U;
        part.outside_domain += enabled && result.invalid ? 1U : 0U;
        part.overflows += result.overflow ? 1U : 0U;
    });
    if (report.complete) {
        measure_further(plan, tone, report);
    }
    const int status = conclude(report, options, output);
    if (plot && interrupt_signal() == 0 && report.input_error.empty()) {
        const Accuracy& accuracy = *report.accuracy;
        plot->commit(accuracy.spectrum ? accuracy.spectrum->plot_svg() : accuracy.plot_svg());
    }
    return status;
}

}  // namespace cordic::tb
