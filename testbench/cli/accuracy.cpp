// `cordic accuracy`.
#include "analysis/accuracy.hpp"

#include <nlohmann/json.hpp>
#include <utility>

#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "cli/verdict.hpp"
#include "system/interrupt.hpp"

namespace cordic::tb {

int accuracy_command(const Arguments& arguments) {
    const Plan plan = make_plan(arguments, Fallback::accuracy, {"golden", "model", "rtl"});
    OutputFile output{arguments.text("--output").value_or("")};
    std::optional<OutputFile> plot;
    if (const auto path = arguments.text("--plot")) {
        plot.emplace(*path);
    }

    Accuracy part{plan.config, plot.has_value()};
    bool noted = false;
    const ResultSink measure = [&](const Sample& sample, const Result& result) {
        if (sample.expected.has_values() && !std::exchange(noted, true)) {
            say("note: this measures the core's results, not the file's; `cordic compare` checks "
                "those");
        }
        part.add(sample.request, result);
    };
    const Consumer consumer{
        false, {}, measure, [&](Json& summary) { summary.update(part.to_json(plot.has_value())); }};
    Accuracy total{plan.config, plot.has_value()};
    const int status = report_accuracy(run_plan(plan, consumer), total, arguments, output);
    if (plot && interrupt_signal() == 0) {
        plot->writer().write(total.plot_svg());
        plot->commit();
    }
    return status;
}

}  // namespace cordic::tb
