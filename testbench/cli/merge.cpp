// `cordic merge`: adds up the shards of a run, and fails unless each is there once and whole.
#include <fmt/core.h>

#include <map>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/verdict.hpp"
#include "system/input_file.hpp"

namespace cordic::tb {
namespace {

struct Report {  // NOLINT(bugprone-exception-escape): Json's destructor may allocate
    std::string path;
    Json json;
};

Report read_report(const std::string& path) {
    InputFile file{path};
    Json json = Json::parse(file, nullptr, false);
    if (!json.is_object() || (json["command"] != "compare" && json["command"] != "accuracy") ||
        !json["shard"].is_number_unsigned() || !json["shards"].is_number_unsigned()) {
        throw InputError{fmt::format(
            "{} is not the --json report of compare or accuracy; did that shard fail?", path)};
    }
    if (json["complete"] != true && json["mismatches"] == 0) {
        throw InputError{fmt::format("{}: shard {} was interrupted", path, json["shard"].dump())};
    }
    return {path, json};
}

/// The reports in the order of their shards.
std::vector<Json> read_shards(const std::vector<std::string>& paths) {
    std::map<std::uint64_t, Report> shards;
    for (const std::string& path : paths) {
        Report report = read_report(path);
        Report& other = shards.empty() ? report : shards.begin()->second;
        for (const char* key : {"command", "engine", "parameters", "stimulus", "file_checksum",
                                "shards", "samples_in_all_shards"}) {
            if (report.json[key] != other.json[key]) {
                throw InputError{fmt::format("{} and {} are from different runs: \"{}\" differs",
                                             other.path, path, key)};
            }
        }
        const auto [place, fresh] = shards.emplace(report.json["shard"], report);
        if (!fresh) {
            throw InputError{fmt::format("shard {} is repeated: {} and {}", place->first,
                                         place->second.path, path)};
        }
    }
    const std::uint64_t count = shards.begin()->second.json["shards"];
    std::vector<Json> parts;
    for (std::uint64_t index = 1; index <= count; ++index) {
        if (shards.count(index) == 0) {
            throw InputError{fmt::format("shard {} of {} is missing", index, count)};
        }
        parts.push_back(shards[index].json);
    }
    if (parts.size() != shards.size()) {
        throw InputError{fmt::format("a report's shard is not among 1 to {}", count)};
    }
    return parts;
}

int merge(const Arguments& arguments) {
    check_files_differ(arguments);
    std::vector<Json> parts = read_shards(arguments.operands);
    const Json total = add_summaries(parts);
    const Json& whole = total.at("samples_in_all_shards");
    if (total.at("complete") == true && !whole.is_null() && whole != total.at("samples")) {
        throw InputError{fmt::format("the shards hold {} samples, but the run has {}",
                                     total["samples"].dump(), whole.dump())};
    }
    parts.front()["shard"] = parts.front()["shards"] = 1;
    OutputFile output{arguments.text("--output").value_or("")};
    if (total["command"] == "compare") {
        return report_comparison(parts, arguments, output);
    }
    Accuracy accuracy{parameters_from_json(total.at("parameters")), false};
    return report_accuracy(parts, accuracy, arguments, output);
}

}  // namespace

int merge_command(const Arguments& arguments) {
    if (arguments.operands.empty()) {
        throw InputError{"merge needs the --json report of each shard"};
    }
    try {
        return merge(arguments);
    } catch (const Json::exception& error) {
        throw InputError{fmt::format("a report is damaged: {}", error.what())};
    }
}

}  // namespace cordic::tb
