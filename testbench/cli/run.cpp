// Runs each part of a plan into a report. Only a report from another process passes through JSON.
#include "cli/run.hpp"

#include <sstream>

#include "harness/trace.hpp"
#include "system/input_file.hpp"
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

void run_designs(const Plan& plan, Slice slice, const Golden& golden, Source& source,
                 const ResultSink& sink, Report& report) {
    Simulator simulator{golden.constants(),
                        {plan.engine != Engine::rtl, plan.rtl ? plan.rtl->factory : nullptr}};
    const Designs& designs = simulator.designs();
    Testbench testbench{golden, designs, source, {plan.traffic, slice.first, sink}};
    if (plan.options.vcd) {
        run_traced(simulator, testbench, *plan.options.vcd);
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

Report run_part(const Plan& plan, std::size_t part, const Take& take,
                const ProgressReport& progress) {
    const Slice slice = plan.slice.part(part, plan.options.jobs);
    const Golden golden{plan.config};
    WatchedSource source{plan.stimulus->open(slice), progress};
    Report report = plan.empty_report;
    const ResultSink sink = [&](const Entry& entry, const Result& result) {
        ++report.samples;
        take(entry, result, report);
    };
    if (plan.engine == Engine::golden) {
        for (Entry entry; source.next(entry.sample);) {
            entry.golden = golden.evaluate(entry.sample.request);
            sink(entry, entry.golden);
        }
    } else {
        run_designs(plan, slice, golden, source, sink, report);
    }
    // An error that the survey did not meet means that the file has changed since.
    refuse_if(plan.survey && !source.error.empty(), "{}", source.error);
    report.input_error = source.error;
    return report;
}

/// The workers each write their rows to a file of their own, and those are joined in order.
Report run_in_workers(Plan& plan, const Take& take, const ProgressReport& show) {
    const bool plot = plan.options.plot.has_value();
    std::vector<TemporaryFile> files(plan.rows != nullptr ? plan.options.jobs : 0);
    const Work work = [&](std::size_t part, const ProgressReport& progress) {
        plan.rows = files.empty() ? nullptr : &files[part];
        const Report report = run_part(plan, part, take, progress);
        if (plan.rows != nullptr) {
            plan.rows->flush();
        }
        return report_json(report, plot);
    };
    Report total = plan.empty_report;
    for (const std::string& json : run_workers(plan.options.jobs, work, show)) {
        std::istringstream text{json};
        total += parse_report(text, plot);
    }
    for (std::size_t i = 0; i < files.size() && interrupt_signal() == 0; ++i) {
        InputFile rows{files[i].path()};
        plan.rows->append(rows, files[i].path());
    }
    return total;
}

void refuse_empty_run(const Options& options, std::uint64_t samples, const std::string& error) {
    if (samples == 0 && interrupt_signal() == 0) {
        refuse_if(!error.empty(), "{}", error);
        const std::string name =
            options.operands.empty() ? "the stimulus" : display_name(options.operands.front());
        throw InputError{name + " has no samples" + (options.skip > 0 ? " past --skip" : "")};
    }
}

}  // namespace

Report run_plan(Plan& plan, const Take& take) {
    if (plan.survey) {
        refuse_empty_run(plan.options, plan.survey->size, plan.survey->error);
    }
    // On a terminal, the rows and the progress line would get in each other's way.
    Progress progress{plan.survey ? std::optional{plan.slice.count} : std::nullopt,
                      plan.rows == nullptr || !plan.rows->is_terminal()};
    const ProgressReport show = [&](std::uint64_t done) { progress.show(done); };
    Report report =
        plan.options.jobs > 1 ? run_in_workers(plan, take, show) : run_part(plan, 0, take, show);
    if (plan.survey) {
        report.input_error = plan.survey->error;
    } else {
        refuse_empty_run(plan.options, report.samples + report.mismatches(), report.input_error);
    }
    report.complete &= interrupt_signal() == 0 && report.input_error.empty();
    return report;
}

}  // namespace cordic::tb
