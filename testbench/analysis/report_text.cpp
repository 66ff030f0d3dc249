// A report as text for a terminal.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analysis/report.hpp"
#include "analysis/sample_text.hpp"

namespace cordic::tb {
namespace {

std::string row(const char* label, const std::string& text) {
    return fmt::format("{:<12}{}\n", label, text);
}

std::string number_text(const Config& config, const Difference& wrong, Code code) {
    return fmt::format("{} (code {})", port_decimal(config, wrong, code), code);
}

std::string design_text(const Config& config, const DesignMismatch& mismatch) {
    const Difference& wrong = mismatch.difference;
    std::string text = fmt::format("MISMATCH in the {} at cycle {}: {}\n", mismatch.design,
                                   mismatch.cycle, wrong.problem);
    const auto add = [&](const char* label, const std::string& value) {
        text += "  " + row(label, value);
    };
    if (mismatch.sample && wrong.request) {
        add("sample", std::to_string(*mismatch.sample) +
                          (wrong.line ? fmt::format(", line {}", *wrong.line) : ""));
        add("inputs", request_text(config, *wrong.request));
    }
    add("field", wrong.port);
    add("expected", number_text(config, wrong, wrong.expected));
    add("actual", number_text(config, wrong, wrong.actual));
    add("begins in", mismatch.diagnosis.block + ": " + mismatch.diagnosis.detail);
    add("matched", fmt::format("{} samples before it", mismatch.matched_before));
    add("replay", mismatch.replay);
    return text;
}

std::string columns_text(const FileCheck& file) {
    return fmt::format("{}", fmt::join(file.column_names(), ", "));
}

std::string file_text(const FileCheck& file) {
    std::string text = row("file", fmt::format("{} of these have results of their own to check",
                                               file.rows_with_results));
    text += file.columns != 0 ? row("columns", columns_text(file)) : "";
    const std::uint64_t requests = file.account[Item::unanswered_request];
    const std::uint64_t results = file.account[Item::stray_result];
    if (requests + results != 0) {
        text += row("unpaired",
                    fmt::format("{} requests and {} results have no partner", requests, results));
    }
    if (const std::uint64_t clocks = file.account[Item::checked_clock];
        file.is_capture && clocks != 0) {
        text += row("clocks", fmt::format("{} of the file's were checked", clocks));
    }
    return text;
}

std::string row_text(const Config& config, const FileCheck& file, const Difference& wrong) {
    if (wrong.port.empty()) {
        return fmt::format("MISMATCH at line {}: {}\n", wrong.line.value_or(0), wrong.problem);
    }
    const std::string port = wrong.port.substr(wrong.port.find('_') + 1);
    const auto has = [&](std::string_view name) {
        return (file.columns & result_column_bit(name)) != 0;
    };
    const std::string column = has(wrong.port)       ? wrong.port
                               : has("m_axis_tdata") ? "m_axis_tdata, " + port
                               : port.size() == 1    ? port + "_out"
                                                     : "flags, " + port;
    return fmt::format(
        "MISMATCH at line {}, column {}: the file has {} but the core gives {}, for {}{}\n",
        wrong.line.value_or(0), column, number_text(config, wrong, wrong.actual),
        number_text(config, wrong, wrong.expected),
        request_text(config, wrong.request.value_or(Request{})),
        wrong.request_line ? fmt::format(" on line {}", *wrong.request_line) : "");
}

/// What a passing verdict says of a file. The first release's reports name no columns.
std::string file_verdict(const FileCheck& file) {
    const std::string columns = file.columns != 0 ? " in " + columns_text(file) : "";
    return file.rows_with_results != 0 ? ", and so do the file's results" + columns
           : file.columns != 0         ? ", and so does the file" + columns
                                       : "; the file had no results";
}

/// What a passing run has not held to anything, or only to its flags.
std::string exceptions_text(const Report& report) {
    std::vector<std::string> parts;
    const auto add = [&](std::uint64_t count, std::string_view thing, std::string_view why) {
        if (count != 0) {
            parts.push_back(fmt::format("{} {}{} {}", count, thing, count > 1 ? "s" : "", why));
        }
    };
    const FileCheck& file = report.file;
    add(report.needless_rejects, "sample", "whose operation the core rejects");
    add(report.outside_domain, "sample", "outside the domain");
    add(report.overflows, "sample", "that overflowed");
    Account left_out = file.account;
    const std::uint64_t answered = report.samples - left_out[Item::unanswered_request];
    add(file.columns != 0 ? answered - file.rows_with_results : 0, "row", "with no value to check");
    left_out[Item::checked_clock] = 0;
    left_out[Item::unanswered_request] -= left_out[Item::excused_request];
    for (std::size_t i = 0; i < item_names.size(); ++i) {
        add(left_out.counts[i], item_names[i].thing, item_names[i].why);
    }
    add(file.other_columns, "column", "with no port's name");
    return parts.empty() ? "" : fmt::format("; this leaves out {}", fmt::join(parts, ", "));
}

std::string comparison_text(const Report& report, bool each_bin) {
    std::string text = row("samples", std::to_string(report.samples)) +
                       row("cycles", std::to_string(report.cycles));
    text += report.run.from_file ? file_text(report.file) : "";
    std::size_t hit = 0;
    std::string list;
    for (const auto& [name, count] : report.bins) {
        hit += count != 0 ? 1U : 0U;
        list += each_bin ? fmt::format("  {:<22}{:>12}\n", name, count) : "";
    }
    return text + row("bins", fmt::format("{} of {} hit", hit, report.bins.size())) + list +
           row("mismatches", std::to_string(report.mismatches()));
}

std::string verdict(const Report& report) {
    if (const std::string failure = report.failure(); !failure.empty()) {
        const bool both = report.model_mismatches != 0 && report.rtl_mismatches != 0;
        return fmt::format("FAIL: {}{}{}", failure, both ? "; --engine shows each alone" : "",
                           report.complete ? "" : "; the run stopped early");
    }
    if (!report.complete) {
        return fmt::format("INTERRUPTED: nothing was wrong in the {} samples checked so far",
                           report.samples);
    }
    if (!report.passed()) {
        return report.samples == 0 ? "EMPTY: no sample was checked"
                                   : "UNDECIDED: in this shard, " + report.why_undecided();
    }
    if (report.accuracy) {
        return "PASS: every result is within its bound" + exceptions_text(report);
    }
    return fmt::format(
        "PASS: {} the golden model bit for bit{}{}",
        report.run.engine == Engine::both  ? "the SystemC model and the RTL both match"
        : report.run.engine == Engine::rtl ? "the RTL matches"
                                           : "the SystemC model matches",
        report.run.from_file ? file_verdict(report.file) : "", exceptions_text(report));
}

}  // namespace

std::string mismatch_text(const Report& report) {
    const Config& config = report.run.config;
    std::string text = report.first_mismatch ? design_text(config, *report.first_mismatch) : "";
    for (const Difference& wrong : report.file.differences) {
        text += row_text(config, report.file, wrong);
    }
    const std::uint64_t unlisted = report.file.rows_that_differ - report.file.differences.size();
    text += unlisted > 0 ? fmt::format("and {} more rows differ\n", unlisted) : "";
    text += report.file.cause.empty() ? "" : report.file.cause + '\n';
    if (report.file.rows_that_differ != 0 && report.file.lag.value_or(0) != 0 &&
        report.file.cause.empty()) {
        text +=
            "Beside other requests, these results are right. Capture in_valid and out_valid in "
            "a row for every clock, not only the transfers, and pass the core's parameters.\n";
    }
    return text;
}

std::string report_text(const Report& report, bool each_bin) {
    std::string text = row("parameters", describe_parameters(report.run.config));
    if (report.run.rtl_folder) {
        text += row("rtl", *report.run.rtl_folder);
    }
    if (report.run.shards != 1) {
        text += row("shard", fmt::format("{} of {}", report.shard, report.run.shards));
    }
    text += report.accuracy ? report.accuracy->table() : comparison_text(report, each_bin);
    return text + mismatch_text(report) + verdict(report) + '\n';
}

}  // namespace cordic::tb
