// Runs each part of a plan into a report. Only a report from another process passes through JSON.
#include "cli/run.hpp"

#include <fmt/format.h>

#include <sstream>

#include "harness/trace.hpp"
#include "system/flags.hpp"
#include "system/interrupt.hpp"
#include "system/progress.hpp"
#include "system/workers.hpp"

namespace cordic::tb {
namespace {

/// Reports progress, and turns an interrupt or bad input into an early end.
class WatchedSource : public Source {
public:
    WatchedSource(std::unique_ptr<Source> source, const ProgressReport& progress)
        : source_{std::move(source)}, progress_{progress} {}

    bool next(Sample& sample) override {
        if (++count_ % 4096 == 0) {
            progress_(count_);
        }
        try {
            return interrupt_signal() == 0 && source_->next(sample) && interrupt_signal() == 0;
        } catch (const InputError& bad) {
            error = interrupt_signal() == 0 ? bad.what() : "";  // or the read was only cut short
            return false;
        }
    }

    std::string error;

private:
    std::unique_ptr<Source> source_;
    const ProgressReport& progress_;
    std::uint64_t count_ = 0;
};

Identity identity(const Plan& plan) {
    Options samples;
    samples.stimulus = plan.options.stimulus;
    const Survey survey = plan.survey.value_or(Survey{});
    return {plan.options.command,
            plan.engine,
            plan.config,
            command_line(samples),
            !samples.stimulus.operands.empty(),
            std::to_string(survey.input_checksum),
            std::to_string(survey.result_checksum),
            plan.options.rtl,
            plan.rtl ? std::optional{std::to_string(plan.rtl->checksum)} : std::nullopt,
            plan.options.shard ? plan.options.shard->count : 1,
            plan.survey ? std::optional{survey.size} : std::nullopt};
}

void run_designs(const Plan& plan, Slice slice, const Golden& golden, Source& source,
                 const ResultSink& sink, Report& report) {
    Simulator simulator{golden.constants(),
                        {plan.engine != Engine::rtl, plan.rtl ? plan.rtl->factory : nullptr}};
    const Designs& designs = simulator.designs();
    Testbench testbench{golden, designs, source, {plan.traffic, slice.first, sink}};
    if (plan.options.vcd) {
        run_traced(simulator, testbench, golden.constants(), *plan.options.vcd);
    } else {
        simulator.run(testbench);
    }

    report.complete = !testbench.aborted();
    report.cycles = testbench.cycles();
    report.bins = testbench.bins();
    report.design_mismatches = testbench.mismatches();
    report.model_mismatches = plan.engine != Engine::rtl ? testbench.mismatches_in(0) : 0;
    report.rtl_mismatches = plan.rtl ? testbench.mismatches_in(designs.size() - 1) : 0;
    if (const auto& found = testbench.first_mismatch()) {
        const Diagnosis diagnosis = diagnose(simulator, golden, *found);
        report.first_mismatch = {{found->fault, found->entry ? &found->entry->sample : nullptr},
                                 designs[found->design]->label,
                                 found->cycle,
                                 found->entry ? std::optional{found->entry->index} : std::nullopt,
                                 diagnosis,
                                 found->matched_before,
                                 replay_command(plan, slice, *found, diagnosis.repeats_calmly)};
    }
}

Outcome run_part(const Plan& plan, std::size_t part, const Consumer& consumer,
                 const ProgressReport& progress) {
    const Slice slice = plan.slice.part(part, plan.options.jobs);
    const Golden golden{plan.config};
    WatchedSource source{plan.stimulus->open(slice), progress};
    Report report;
    report.run = identity(plan);
    report.shard = plan.options.shard ? plan.options.shard->index : 1;
    if (consumer.begin) {
        consumer.begin(part, report);
    }
    const ResultSink sink = [&](const Entry& entry, const Result& result) {
        ++report.samples;
        consumer.take(entry, result, report);
    };
    if (plan.engine == Engine::golden) {
        for (Entry entry; source.next(entry.sample);) {
            entry.golden = golden.evaluate(entry.sample.request);
            sink(entry, entry.golden);
        }
    } else {
        run_designs(plan, slice, golden, source, sink, report);
    }
    if (consumer.end) {
        consumer.end();
    }
    if (plan.survey && !source.error.empty()) {
        throw InputError{source.error};  // the file has changed since
    }
    return {report, source.error};
}

Report run_in_workers(const Plan& plan, const Consumer& consumer, const ProgressReport& show) {
    const bool plot = plan.options.plot.has_value();
    const Work work = [&](std::size_t part, const ProgressReport& progress) {
        return report_json(run_part(plan, part, consumer, progress).report, plot);
    };
    std::optional<Report> total;
    for (const std::string& json : run_workers(plan.options.jobs, work, show)) {
        std::istringstream text{json};
        total = total ? * total += parse_report(text, plot) : parse_report(text, plot);
    }
    return total.value();
}

}  // namespace

Outcome run_plan(const Plan& plan, const Consumer& consumer) {
    const StimulusOptions& asked = plan.options.stimulus;
    const auto require_samples = [&](std::uint64_t samples, const std::string& error) {
        if (samples == 0 && interrupt_signal() == 0) {
            throw InputError{
                !error.empty()
                    ? error
                    : fmt::format("{} has no samples{}",
                                  asked.operands.empty() ? "the stimulus"
                                                         : display_name(asked.operands.front()),
                                  asked.skip > 0 ? fmt::format(" past {}", flag::skip) : "")};
        }
    };
    if (plan.survey) {
        require_samples(plan.survey->size, plan.survey->error);
    }
    Progress progress{plan.survey ? std::optional{plan.slice.count} : std::nullopt,
                      !plan.rows_on_terminal};
    const ProgressReport show = [&](std::uint64_t done) { progress.show(done); };
    Outcome outcome = plan.options.jobs > 1 ? Outcome{run_in_workers(plan, consumer, show), {}}
                                            : run_part(plan, 0, consumer, show);
    if (plan.survey) {
        outcome.input_error = plan.survey->error;
    } else {
        require_samples(outcome.report.samples + outcome.report.mismatches(), outcome.input_error);
    }
    outcome.report.complete &= interrupt_signal() == 0 && outcome.input_error.empty();
    return outcome;
}

}  // namespace cordic::tb
