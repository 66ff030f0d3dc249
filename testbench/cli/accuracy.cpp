// `cordic accuracy`.
#include "analysis/accuracy.hpp"

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "cli/verdict.hpp"

namespace cordic::tb {

int accuracy_command(const Arguments& arguments) {
    const Plan plan = make_plan(arguments, Fallback::accuracy, {"golden", "model", "rtl"});
    OutputFile output{arguments.text("--output").value_or("")};
    std::optional<OutputFile> plot;
    if (const auto path = arguments.text("--plot")) {
        plot.emplace(*path);
    }

    Accuracy part{plan.config, plot.has_value()};
    const Consumer consumer{
        false,
        {},
        [&](const Sample& sample, const Result& result) { part.add(sample.request, result); },
        [&](Json& summary) { summary.update(part.to_json(plot.has_value())); }};
    Accuracy total{plan.config, plot.has_value()};
    const int status = report_accuracy(run_plan(plan, consumer), total, arguments, output);
    if (plot && status < exit_signal_base) {
        plot->writer().write(total.plot_svg());
        plot->commit();
    }
    return status;
}

}  // namespace cordic::tb
