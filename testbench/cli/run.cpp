#include "cli/run.hpp"

#include <nlohmann/json.hpp>

#include "cli/mismatch_report.hpp"
#include "harness/diagnosis.hpp"
#include "harness/trace.hpp"
#include "system/interrupt.hpp"
#include "system/progress.hpp"
#include "system/workers.hpp"

namespace cordic::tb {
namespace {

/// Reports progress, and ends early on an interrupt.
class WatchedSource : public Source {
public:
    WatchedSource(std::unique_ptr<Source> source, const ProgressReport& progress)
        : source_{std::move(source)}, progress_{progress} {}

    bool next(Sample& sample) override {
        if (++count_ % report_every == 0) {
            progress_(count_);
        }
        try {
            return interrupt_signal() == 0 && source_->next(sample) && interrupt_signal() == 0;
        } catch (const InputError&) {
            if (interrupt_signal() == 0) {
                throw;
            }
            return false;  // the interrupt cut the read short
        }
    }

private:
    static constexpr std::uint64_t report_every = 4096;

    std::unique_ptr<Source> source_;
    const ProgressReport& progress_;
    std::uint64_t count_ = 0;
};

void require_samples(const Plan& plan, std::uint64_t samples) {
    if (samples > 0 || interrupt_signal() != 0) {
        return;
    }
    const std::vector<std::string>& files = plan.arguments.operands;
    throw InputError{(files.empty() ? "the stimulus" : display_name(files.front())) +
                     " has no samples" + (plan.arguments.has("--skip") ? " past --skip" : "")};
}

void run_golden(const Golden& golden, Source& source, const Consumer& consumer, Json& summary) {
    std::uint64_t samples = 0;
    for (Sample sample; source.next(sample); ++samples) {
        consumer.take(sample, golden.evaluate(sample.request));
    }
    summary["samples"] = samples;
}

void run_designs(const Plan& plan, Slice slice, const Golden& golden, Source& source,
                 const Consumer& consumer, Json& summary) {
    Simulator simulator{plan.config, plan.engines};
    Testbench testbench{golden,
                        simulator.designs(),
                        source,
                        {plan.traffic, slice.first, consumer.check_results, consumer.take}};
    if (const auto path = plan.arguments.text("--vcd")) {
        Trace trace{*path, golden.constants(), simulator.designs(), testbench};
        simulator.run(testbench, [&](bool clk) { trace.observe(clk); });
        if (interrupt_signal() == 0) {
            trace.commit();
        }
    } else {
        simulator.run(testbench);
    }

    summary["samples"] = testbench.samples();
    summary["cycles"] = testbench.cycles();
    summary["mismatches"] = testbench.mismatches();
    for (std::size_t design = 0; design < simulator.designs().size(); ++design) {
        summary[simulator.designs()[design]->label() + "_mismatches"] =
            testbench.mismatches_in(design);
    }
    summary["complete"] = !testbench.aborted();
    for (const auto& [name, count] : testbench.bins()) {
        summary["bins"][name] = count;
    }
    if (const auto& mismatch = testbench.first_mismatch()) {
        summary["first_mismatch"] =
            describe_mismatch(plan, slice, simulator.designs()[mismatch->design]->label(),
                              *mismatch, diagnose(simulator, golden, *mismatch));
    }
}

Json run_part(const Plan& plan, std::size_t part, const Consumer& consumer,
              const ProgressReport& progress) {
    const Slice slice = plan.slice.part(part, plan.jobs);
    const Golden golden{plan.config};
    WatchedSource source{plan.stimulus->open(slice), progress};
    Json summary = new_summary(plan);
    if (consumer.begin) {
        consumer.begin(part);
    }
    if (plan.engines.model || plan.engines.rtl) {
        run_designs(plan, slice, golden, source, consumer, summary);
    } else {
        run_golden(golden, source, consumer, summary);
    }
    if (interrupt_signal() != 0) {
        summary["complete"] = false;
    }
    if (consumer.end) {
        consumer.end(summary);
    }
    return summary;
}

}  // namespace

std::vector<Json> run_plan(const Plan& plan, const Consumer& consumer) {
    if (plan.whole) {
        require_samples(plan, *plan.whole);
    }
    Progress progress{plan.whole ? std::optional{plan.slice.count} : std::nullopt,
                      !plan.rows_on_terminal};
    const Work work = [&](std::size_t part, const ProgressReport& report) {
        return to_text(run_part(plan, part, consumer, report));
    };
    const ProgressReport show = [&](std::uint64_t done) { progress.show(done); };
    std::vector<Json> summaries;
    for (const std::string& text :
         plan.jobs > 1 ? run_workers(plan.jobs, work, show) : std::vector{work(0, show)}) {
        summaries.push_back(Json::parse(text));
    }
    if (!plan.whole && summaries.front()["mismatches"] == 0) {
        require_samples(plan, summaries.front()["samples"]);
    }
    return summaries;
}

}  // namespace cordic::tb
