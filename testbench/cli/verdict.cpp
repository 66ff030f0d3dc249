#include "cli/verdict.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/mismatch_report.hpp"
#include "cli/parameters.hpp"
#include "system/interrupt.hpp"

namespace cordic::tb {
namespace {

std::uint64_t count(const Json& summary, const char* key) {
    return summary.at(key).get<std::uint64_t>();
}

std::string heading(const Json& summary) {
    std::string text =
        "parameters  " + describe_parameters(parameters_from_json(summary.at("parameters"))) + '\n';
    if (summary.at("shards") != 1) {
        text += fmt::format("shard       {} of {}\n", count(summary, "shard"),
                            count(summary, "shards"));
    }
    return text;
}

std::string bins_text(const Json& bins, bool each) {
    std::size_t hit = 0;
    std::string list;
    for (const auto& bin : bins.items()) {
        hit += bin.value() != 0 ? 1U : 0U;
        list += fmt::format("  {:<22}{:>12}\n", bin.key(), bin.value().get<std::uint64_t>());
    }
    return fmt::format("bins        {} of {} hit\n{}", hit, bins.size(), each ? list : "");
}

std::string comparison_text(const Json& summary, bool each_bin) {
    std::string text = heading(summary);
    text += fmt::format("samples     {}\ncycles      {}\n", count(summary, "samples"),
                        count(summary, "cycles"));
    if (summary.at("from_file") == true) {
        text += fmt::format("file        {} of these have results of their own to check\n",
                            count(summary, "rows_with_results"));
    }
    text += bins_text(summary.at("bins"), each_bin);
    return text + fmt::format("mismatches  {}\n", count(summary, "mismatches"));
}

/// Writes the report. `failure` is empty if nothing was wrong in what was checked.
int conclude(Json& summary, std::string text, const std::string& success,
             const std::string& failure, const Arguments& arguments, OutputFile& output) {
    const bool empty = count(summary, "samples") == 0;
    const bool complete = summary.at("complete") == true;
    summary["passed"] = failure.empty() && complete && !empty;
    text += mismatch_text(summary);
    text += !failure.empty() ? "FAIL: " + failure + (complete ? "" : "; the run stopped early")
            : !complete
                ? fmt::format("INTERRUPTED: nothing was wrong in the {} samples checked so far",
                              count(summary, "samples"))
            : empty ? "EMPTY: no sample was checked"
                    : "PASS: " + success;
    text = arguments.has("--json") ? to_text(summary) : text + '\n';

    if (interrupt_signal() != 0) {
        write_output(text);  // an -o file stays as it was
        return failure.empty() ? exit_signal_base + interrupt_signal() : exit_failed_check;
    }
    output.writer().write(text);
    output.commit();
    if (failure.empty() && empty) {
        throw InputError{"this shard has no samples, so it checked nothing; use fewer shards"};
    }
    return summary["passed"] == true ? exit_fine : exit_failed_check;
}

}  // namespace

int report_comparison(const std::vector<Json>& parts, const Arguments& arguments,
                      OutputFile& output) {
    Json summary = add_summaries(parts);
    const std::string designs = summary.at("engine") == "both"
                                    ? "the SystemC model and the RTL both match"
                                : summary.at("engine") == "rtl" ? "the RTL matches"
                                                                : "the SystemC model matches";
    const std::string file =
        summary.at("rows_with_results") != 0 ? ", and so do the file's results" : "";
    const bool model = summary.at("model_mismatches") != 0;
    const bool rtl = summary.at("rtl_mismatches") != 0;
    const std::string failure = model && rtl ? "both designs are wrong; --engine shows each alone"
                                : model      ? "the SystemC model is wrong"
                                : rtl        ? "the RTL is wrong"
                                : summary.at("mismatches") != 0
                                    ? "the file's results differ from the core's"
                                    : "";
    return conclude(summary, comparison_text(summary, arguments.has("--bins")),
                    designs + " the golden model bit for bit" + file, failure, arguments, output);
}

int report_accuracy(const std::vector<Json>& parts, Accuracy& accuracy, const Arguments& arguments,
                    OutputFile& output) {
    Json summary = add_summaries(parts);
    for (const Json& part : parts) {
        accuracy.merge(part);
    }
    summary["operations"] = accuracy.to_json(false).at("operations");
    const Json& operations = summary["operations"];
    if (operations.size() == 1 && operations.contains("rejected") &&
        operations["rejected"]["broken_promises"] == 0) {
        throw InputError{"nothing was measured: the core rejects the operation of every sample"};
    }
    const std::string failure = summary.at("mismatches") != 0 ? "the design broke the handshake"
                                : accuracy.samples() > 0 && !accuracy.passed()
                                    ? "a result breaks its bound or a promise"
                                    : "";
    return conclude(summary, heading(summary) + accuracy.table(),
                    "every result is within its bound", failure, arguments, output);
}

}  // namespace cordic::tb
