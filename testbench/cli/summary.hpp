// The summary of a run, which is also the --json report. The summaries of a run's parts, whether
// they come from --jobs or from --shard, add up in the same way.
#pragma once

#include <cordic/config.hpp>

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "cli/plan.hpp"

namespace cordic::tb {

using Json = nlohmann::ordered_json;

/// How many of a file's differing rows a summary lists.
inline constexpr std::size_t listed_differences = 10;

/// Indented, with a line end. Bytes that are not UTF-8, as in a file's name, are replaced.
std::string to_text(const Json& json);

Json parameters_to_json(const Config& config);
Config parameters_from_json(const Json& json);

/// Says what the run is, and counts nothing yet.
Json new_summary(const Plan& plan);

/// Takes the parts in the order of their samples.
Json add_summaries(const std::vector<Json>& parts);

}  // namespace cordic::tb
