// `cordic merge`: adds up the shards of a run, and fails unless each is there once and whole.
#include <algorithm>
#include <map>

#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "system/input_file.hpp"

namespace cordic::tb {
namespace {

Report read_report(const std::string& path) {
    InputFile file{path};
    try {
        Report report = parse_report(file, false);
        refuse_if(!report.complete && report.failure().empty(),
                  "is of shard {}, which was interrupted", report.shard);
        refuse_if(report.shard < 1 || report.shard > report.run.shards,
                  "is of a shard that is not among 1 to {}", report.run.shards);
        return report;
    } catch (const InputError& error) {
        throw InputError{path + ' ' + error.what()};
    }
}

/// Undoes `shell_quoted`, for a line of words.
std::vector<std::string> shell_words(const std::string& line) {
    std::vector<std::string> words{""};
    bool quoted = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (line[i] == '\'') {
            quoted = !quoted;
        } else if (!quoted && line[i] == ' ') {
            words.emplace_back();
        } else {
            words.back() += !quoted && line[i] == '\\' ? line[++i] : line[i];
        }
    }
    return words;
}

/// The options in today's spelling, and without the file's name, for which its checksum stands.
std::string respelt(const std::string& stimulus) {
    Options options;
    const std::vector<Option> known = bind_options(options, {});
    const std::vector<std::string> words = shell_words(stimulus);
    for (auto word = words.begin(); word != words.end(); ++word) {
        const auto option = std::find_if(known.begin(), known.end(),
                                         [&](const Option& each) { return *word == each.flag; });
        if (option != known.end() && (option->value.empty() || word + 1 != words.end())) {
            option->read(option->value.empty() ? "1" : *++word);
        }
    }
    return command_line(options);
}

/// What all shards must agree in, by its key in the JSON. An older report may lack some of it.
std::vector<std::pair<const char*, std::optional<std::string>>> traits(const Identity& run) {
    return {{"command", run.command},
            {"engine", std::to_string(static_cast<int>(run.engine))},
            {"parameters", describe_parameters(run.config)},
            {"stimulus", respelt(run.stimulus)},
            {"file_checksum", run.file_checksum},
            {"result_checksum", run.result_checksum},
            {"rtl_checksum", run.rtl_checksum},
            {"shards", std::to_string(run.shards)},
            {"samples_in_all_shards", std::to_string(run.samples_in_all_shards.value_or(0))}};
}

}  // namespace

int merge_command(const Options& options) {
    refuse_if(options.operands.empty(), "merge needs the JSON report of each shard");
    refuse_clashes(options);
    // Each with the path of the first report that has it.
    std::map<std::string, std::pair<std::string, std::string>> agreed;
    std::map<std::uint64_t, std::pair<std::string, Report>> shards;
    for (const std::string& path : options.operands) {
        const Report report = read_report(path);
        for (const auto& [key, value] : traits(report.run)) {
            if (value) {
                const auto& [first_path, first_value] =
                    agreed.try_emplace(key, path, *value).first->second;
                refuse_if(value != first_value, "{} and {} are from different runs: \"{}\" differs",
                          first_path, path, key);
            }
        }
        const auto [place, fresh] = shards.try_emplace(report.shard, path, report);
        refuse_if(!fresh, "shard {} is repeated: {} and {}", report.shard, place->second.first,
                  path);
    }

    Report total = shards.begin()->second.second;
    for (std::uint64_t index = 1; index <= total.run.shards; ++index) {
        refuse_if(shards.count(index) == 0, "shard {} of {} is missing", index, total.run.shards);
        if (index > 1) {
            total += shards[index].second;
        }
    }
    const std::uint64_t whole = total.run.samples_in_all_shards.value_or(total.samples);
    refuse_if(total.complete && whole != total.samples,
              "the shards hold {} samples, but the run has {}", total.samples, whole);
    total.run.shards = 1;
    OutputFile output{options.output};
    return conclude(total, options, output);
}

}  // namespace cordic::tb
