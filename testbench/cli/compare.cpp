// `cordic compare`, and `cordic wave`, which is a short comparison that opens its trace.
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/mismatch_report.hpp"
#include "cli/run.hpp"
#include "cli/verdict.hpp"
#include "cli/viewer.hpp"
#include "system/interrupt.hpp"

namespace cordic::tb {
namespace {

/// Checks the results that a vector file brings along.
class CaptureCheck {
public:
    explicit CaptureCheck(const Config& config) : config_{config} {}

    void take(const Sample& sample, const Result& result) {
        const Expected& file = sample.expected;
        rows_ += file.has_values() ? 1U : 0U;
        if (!file.has_values() && !file.invalid && !file.overflow) {
            return;
        }
        const Result claimed{file.x.value_or(result.x), file.y.value_or(result.y),
                             file.z.value_or(result.z), file.invalid.value_or(result.invalid),
                             file.overflow.value_or(result.overflow)};
        const auto fault =
            first_difference(result, claimed, "the file's result differs from the core's");
        if (fault && ++differing_ <= listed_differences) {
            differences_.push_back(describe_difference(config_, sample, *fault));
        }
    }

    void add_to(Json& summary) const {
        summary["rows_with_results"] = rows_;
        summary["rows_that_differ"] = differing_;
        summary["differences"] = differences_;
        summary["mismatches"] = summary["mismatches"].get<std::uint64_t>() + differing_;
    }

private:
    const Config& config_;
    std::uint64_t rows_ = 0;
    std::uint64_t differing_ = 0;
    std::vector<Json> differences_;
};

int compare(const Arguments& arguments, Fallback fallback) {
    const Plan plan = make_plan(arguments, fallback, {"both", "model", "rtl"});
    OutputFile output{arguments.text("--output").value_or("")};
    CaptureCheck capture{plan.config};
    const Consumer consumer{
        true,
        {},
        [&](const Sample& sample, const Result& result) { capture.take(sample, result); },
        [&](Json& summary) { capture.add_to(summary); }};
    return report_comparison(run_plan(plan, consumer), arguments, output);
}

}  // namespace

int compare_command(const Arguments& arguments) {
    const int status = compare(arguments, Fallback::checks);
    if (arguments.has("--vcd") && interrupt_signal() == 0) {
        tell_of_waveform(*arguments.text("--vcd"));
    }
    return status;
}

int wave_command(const Arguments& arguments) {
    Arguments traced = arguments;
    const std::string path = traced.options.try_emplace("--vcd", "cordic.vcd").first->second;
    const int status = compare(traced, Fallback::curve);
    if (interrupt_signal() == 0 && (arguments.has("--no-open") || !open_waveform(path))) {
        tell_of_waveform(path);
    }
    return status;
}

}  // namespace cordic::tb
