// Turns the options into a core, an engine and a slice of the samples, and refuses what clashes.
#include "cli/plan.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>

#include "cli/commands.hpp"
#include "harness/save_file.hpp"
#include "harness/trace.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

namespace fs = std::filesystem;

void choose_slice(Plan& plan) {
    const Options& options = plan.options;
    const Shard shard = options.shard.value_or(Shard{1, 1});
    plan.slice = {options.stimulus.skip, options.stimulus.limit.value_or(Slice::unlimited)};
    plan.survey = plan.stimulus->survey(
        plan.slice.first + plan.slice.count,
        shard.count > 1 || options.jobs > 1 || (options.vcd && !options.stimulus.limit));
    if (plan.survey) {
        plan.slice.count = plan.survey->size -= std::min(plan.slice.first, plan.survey->size);
        plan.slice = plan.slice.part(shard.index - 1, shard.count);
    }
}

/// The options of the parameters that a message names: "--int-bits, --frac-bits".
std::string options_named_in(const std::string& message) {
    std::vector<const char*> flags;
    for (const ParameterRow& row : parameter_table()) {
        if (message.find(row.name) != std::string::npos) {
            flags.push_back(row.flag);
        }
    }
    return fmt::format("{}", fmt::join(flags, ", "));
}

}  // namespace

Config choose_config(const Options& options) {
    const OpSet named = options.stimulus.op ? op_set(*options.stimulus.op) : 0;
    Config config = rtl_config();
    config.ops |= named & ~default_ops;
    try {
        for (const ParameterRow& row : parameter_table()) {
            if (const std::optional<int> given = options.parameters[row.name]) {
                row.set(config, *given);
            }
        }
        config.validate();
    } catch (const std::invalid_argument& error) {
        throw InputError{fmt::format("{}: {}", options_named_in(error.what()), error.what())};
    }
    return config;
}

void choose_engine(Plan& plan, Engine usual) {
    const Options& options = plan.options;
    const bool needs_clock = options.stimulus.timed() || options.vcd;
    plan.engine = options.engine.value_or(options.rtl && usual != Engine::both     ? Engine::rtl
                                          : needs_clock && usual == Engine::golden ? Engine::model
                                                                                   : usual);
    if (options.vcd && plan.engine == Engine::golden) {
        throw InputError{fmt::format("{} needs {} model or rtl: the golden model has no clock",
                                     flag::vcd, flag::engine)};
    }
    if (plan.engine == Engine::rtl || plan.engine == Engine::both) {
        plan.rtl = provide_rtl(plan.config, options.rtl.value_or(""), say);
    } else if (options.rtl) {
        throw InputError{
            fmt::format("{} is of no use with an {} that runs no RTL", flag::rtl, flag::engine)};
    }
}

void check_files_differ(const Options& options) {
    std::vector<std::string> paths = options.stimulus.operands;
    const std::size_t inputs = paths.size();
    paths.insert(paths.end(), {options.output, options.plot.value_or(""), options.vcd.value_or(""),
                               options.vcd ? save_file_path(*options.vcd) : ""});
    std::vector<fs::path> seen;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        const std::string& path = paths[i];
        std::error_code error;
        const fs::path place = fs::weakly_canonical(fs::absolute(path, error), error);
        if (path.empty() || path == "-" || error || fs::is_other(place, error)) {
            continue;
        }
        if (i >= inputs && std::find(seen.begin(), seen.end(), place) != seen.end()) {
            throw InputError{fmt::format(
                "this run would use {} twice and overwrite it; choose another name", path)};
        }
        seen.push_back(place);
    }
}

Plan make_plan(const Options& options, Fallback fallback, Engine usual) {
    if (options.vcd && options.jobs > 1) {
        throw InputError{
            fmt::format("{} traces one process, so it cannot go with {}", flag::vcd, flag::jobs)};
    }
    check_files_differ(options);

    const StimulusOptions& asked = options.stimulus;
    Plan plan;
    plan.options = options;
    plan.config = choose_config(options);
    plan.traffic = {{asked.idle.value_or(0), asked.stall.value_or(0), asked.reset.value_or(0)},
                    fallback == Fallback::checks && !asked.timed() && !asked.generated() &&
                        asked.operands.empty(),
                    asked.seed};
    plan.stimulus = choose_stimulus(asked, plan.config, fallback);
    choose_slice(plan);
    choose_engine(plan, usual);

    const double bytes = trace_bytes(plan.config, plan.engine == Engine::both ? 2 : 1,
                                     static_cast<double>(plan.slice.count));
    if (options.vcd && bytes > 100e6) {
        say(fmt::format(
            "warning: a trace of {} samples takes about {:.1f} GB; {} and {} trace a part",
            plan.slice.count, bytes / 1e9, flag::skip, flag::limit));
    }
    return plan;
}

}  // namespace cordic::tb
