#include "cli/plan.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "cli/commands.hpp"
#include "cli/parameters.hpp"
#include "harness/save_file.hpp"
#include "harness/trace.hpp"

namespace cordic::tb {
namespace {

namespace fs = std::filesystem;

constexpr std::uint64_t most_jobs = 512;
constexpr double large_trace_bytes = 100e6;

Shard read_shard(const std::string& text) {
    const std::vector<std::string> parts = split(text, '/');
    const Shard shard{parse_count(parts.front()).value_or(0),
                      parse_count(parts.back()).value_or(0)};
    if (parts.size() != 2 || shard.index < 1 || shard.index > shard.count) {
        throw InputError{
            fmt::format("--shard must be I/N with I from 1 to N, such as 2/8, not '{}'", text)};
    }
    return shard;
}

void choose_slice(Plan& plan) {
    const Arguments& arguments = plan.arguments;
    plan.slice = {arguments.count("--skip", 0, INT64_MAX).value_or(0),
                  arguments.count("--limit", 1, INT64_MAX).value_or(Slice::unlimited)};
    const bool must_know = plan.shard.count > 1 || plan.jobs > 1 ||
                           (arguments.has("--vcd") && !arguments.has("--limit"));
    if (const auto size = plan.stimulus->size(!must_know)) {
        plan.whole = plan.slice.count =
            std::min(plan.slice.count, *size - std::min(plan.slice.first, *size));
        plan.slice = plan.slice.part(plan.shard.index - 1, plan.shard.count);
    }
}

void warn_of_large_trace(const Plan& plan) {
    const double bytes = trace_bytes(plan.config, plan.engines.model && plan.engines.rtl ? 2 : 1,
                                     static_cast<double>(plan.slice.count));
    if (bytes > large_trace_bytes) {
        say(fmt::format(
            "warning: a trace of {} samples takes about {:.1f} GB; --skip and --limit trace a part",
            plan.slice.count, bytes / 1e9));
    }
}

}  // namespace

void check_files_differ(const Arguments& arguments) {
    std::vector<std::string> paths = arguments.operands;
    for (const char* flag : {"--output", "--plot", "--vcd"}) {
        if (const auto path = arguments.text(flag)) {
            paths.push_back(*path);
        }
    }
    if (arguments.has("--vcd")) {
        paths.push_back(save_file_path(paths.back()));
    }
    std::vector<fs::path> seen;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        const std::string& path = paths[i];
        std::error_code error;
        const fs::path place = fs::weakly_canonical(fs::absolute(path, error), error);
        if (path == "-" || error || fs::is_other(place, error)) {
            continue;
        }
        if (i >= arguments.operands.size() &&
            std::find(seen.begin(), seen.end(), place) != seen.end()) {
            throw InputError{fmt::format(
                "this run would use {} twice and overwrite it; choose another name", path)};
        }
        seen.push_back(place);
    }
}

Plan make_plan(const Arguments& arguments, Fallback fallback,
               std::vector<std::string> engine_names) {
    Plan plan;
    plan.arguments = arguments;
    plan.config = read_config(arguments);

    const bool timed = std::any_of(timing_flags.begin(), timing_flags.end(),
                                   [&](const std::string& flag) { return arguments.has(flag); });
    const bool traced = arguments.has("--vcd");
    if ((timed || traced) && engine_names.front() == "golden") {
        std::swap(engine_names.front(),
                  *std::find(engine_names.begin(), engine_names.end(), "model"));
    }
    plan.engines = read_engines(arguments, plan.config, engine_names);
    if (traced && !plan.engines.model && !plan.engines.rtl) {
        throw InputError{"--vcd needs --engine model or rtl: the golden model has no clock"};
    }
    plan.traffic = {
        {arguments.chance("--idle").value_or(0), arguments.chance("--stall").value_or(0),
         arguments.chance("--reset").value_or(0)},
        fallback == Fallback::checks && !timed && !names_stimulus(arguments),
        read_seed(arguments)};

    plan.shard = read_shard(arguments.text("--shard").value_or("1/1"));
    plan.jobs = arguments.count("--jobs", 1, most_jobs).value_or(1);
    if (traced && plan.jobs > 1) {
        throw InputError{"--vcd traces one process, so it cannot go with --jobs"};
    }
    check_files_differ(arguments);

    plan.stimulus = read_stimulus(arguments, plan.config, fallback);
    choose_slice(plan);
    if (traced) {
        warn_of_large_trace(plan);
    }
    return plan;
}

}  // namespace cordic::tb
