// Turns the options into a core, an engine and a slice of the samples, and refuses what clashes.
#include "cli/plan.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "cli/commands.hpp"
#include "harness/save_file.hpp"
#include "harness/trace.hpp"

namespace cordic::tb {
namespace {

namespace fs = std::filesystem;

/// The regular file that a path leads to, or would make. Empty for a pipe, a device or the like.
fs::path place_of(const std::string& path) {
    std::error_code error;
    const fs::path place = fs::weakly_canonical(fs::absolute(path, error), error);
    return path.empty() || path == "-" || error || fs::is_other(place, error) ? "" : place;
}

void refuse_overwriting(const Options& options) {
    std::set<fs::path> used;
    for (const std::string& input : options.operands) {
        used.insert(place_of(input));
    }
    for (const std::string& output :
         {options.output, options.plot.value_or(""), options.vcd.value_or(""),
          options.vcd ? save_file_path(*options.vcd) : ""}) {
        const fs::path place = place_of(output);
        refuse_if(!place.empty() && !used.insert(place).second,
                  "this run would use {} twice and overwrite it; choose another name", output);
    }
}

Engine choose_engine(const Options& options, Engine usual) {
    const bool needs_clock = options.timed() || options.vcd;
    return options.engine.value_or(options.rtl && usual != Engine::both     ? Engine::rtl
                                   : needs_clock && usual == Engine::golden ? Engine::model
                                                                            : usual);
}

Identity identity(const Plan& plan) {
    const Options& options = plan.options;
    Options samples;
    samples.stimulus() = options;
    const Survey survey = plan.survey.value_or(Survey{});
    return {options.command,
            plan.engine,
            plan.config,
            command_line(samples),
            !options.operands.empty(),
            std::to_string(survey.input_checksum),
            std::to_string(survey.result_checksum),
            options.rtl,
            plan.rtl ? std::optional{std::to_string(plan.rtl->checksum)} : std::nullopt,
            options.shard ? options.shard->count : 1,
            plan.survey ? std::optional{survey.size} : std::nullopt};
}

}  // namespace

void refuse_clashes(const Options& o) {
    refuse_if(o.shard && (o.spectrum || o.search),
              "--shard cannot split --spectrum or --search; run those on their own");
    refuse_if(o.vcd && o.jobs > 1, "--vcd traces one process, so it cannot go with --jobs");
    refuse_if(o.vcd && o.engine == Engine::golden,
              "--vcd needs --engine model or rtl: the golden model has no clock");
    refuse_if(o.rtl && (o.engine == Engine::golden || o.engine == Engine::model),
              "--rtl is of no use with an --engine that runs no RTL");

    const bool file = !o.operands.empty();
    const char* const generator = o.sweep ? "--sweep" : o.random ? "--random" : "--exhaustive";
    refuse_if(file && o.generated(), "give a file or {}, not both", generator);
    for (const auto& [flag, given] : {std::pair{"--radix", o.reading.radix.has_value()},
                                      {"--decimal", o.reading.mark.has_value()},
                                      {"--word-bits", o.reading.word_bits.has_value()},
                                      {"--map", o.map.has_value()},
                                      {"--scope", !o.reading.scope.empty()},
                                      {"--period", o.reading.period.has_value()}}) {
        refuse_if(given && !file, "{} says how to read a file, but no file is given", flag);
    }
    refuse_overwriting(o);
}

Config choose_config(const Options& options) {
    Config config = rtl_config();
    config.ops |= options.op ? op_set(*options.op) & ~default_ops : 0;
    try {
        for (const auto& [name, value] : options.parameters) {
            if (value) {
                parameter_named(name).set(config, *value);
            }
        }
        config.validate();
        return config;
    } catch (const std::invalid_argument& error) {
        std::vector<const char*> flags;  // of the parameters that the message names
        for (const ParameterRow& row : parameter_table()) {
            if (std::string_view{error.what()}.find(row.name) != std::string_view::npos) {
                flags.push_back(row.flag);
            }
        }
        throw InputError{fmt::format("{}: {}", fmt::join(flags, ", "), error.what())};
    }
}

Plan::Plan(const Options& asked, Fallback fallback, Engine usual)
    : options{asked}, engine{choose_engine(asked, usual)} {
    refuse_clashes(options);
    config = choose_config(options);
    stimulus = choose_stimulus(options, config, fallback);
    traffic = {{options.idle.value_or(0), options.stall.value_or(0), options.reset.value_or(0)},
               fallback == Fallback::checks && !options.timed() && !options.generated() &&
                   options.operands.empty(),
               options.seed};

    const Shard shard = options.shard.value_or(Shard{1, 1});
    const bool needs_size = shard.count > 1 || options.jobs > 1 || (options.vcd && !options.limit);
    slice = {options.skip, options.limit.value_or(Slice::unlimited)};
    survey = stimulus->survey(slice.first + slice.count, needs_size);
    if (survey) {
        slice.count = survey->size -= std::min(slice.first, survey->size);
        slice = slice.part(shard.index - 1, shard.count);
    }

    if (engine == Engine::rtl || engine == Engine::both) {
        rtl = provide_rtl(config, options.rtl.value_or(""), say);
    }
    empty_report.run = identity(*this);
    empty_report.shard = shard.index;

    const double bytes =
        trace_bytes(config, engine == Engine::both ? 2 : 1, static_cast<double>(slice.count));
    if (options.vcd && bytes > 100e6) {
        say(fmt::format(
            "warning: a trace of {} samples takes about {:.1f} GB; --skip and --limit trace a part",
            slice.count, bytes / 1e9));
    }
}

}  // namespace cordic::tb
