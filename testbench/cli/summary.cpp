#include "cli/summary.hpp"

#include <nlohmann/json.hpp>

#include "cli/parameters.hpp"
#include "files/number_text.hpp"

namespace cordic::tb {
namespace {

void add(Json& total, const Json& more) {
    total = (total.is_null() ? 0 : total.get<std::uint64_t>()) + more.get<std::uint64_t>();
}

}  // namespace

std::string to_text(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

Json parameters_to_json(const Config& config) {
    return {{"stages", config.stages},
            {"frac_bits", config.frac_bits},
            {"guard_bits", config.guard()},
            {"ops", split(op_names(config.ops), ',')},
            {"angle_unit", to_string(config.angle_unit)},
            {"tag_bits", config.tag_bits}};
}

Config parameters_from_json(const Json& json) {
    Config config;
    config.stages = json.at("stages");
    config.frac_bits = json.at("frac_bits");
    config.guard_bits = json.at("guard_bits").get<int>();
    config.ops = 0;
    for (const Json& name : json.at("ops")) {
        config.ops |= op_set(read_op(name));
    }
    config.angle_unit = parse_angle_unit(json.at("angle_unit").get<std::string>()).value();
    config.tag_bits = json.at("tag_bits");
    config.validate();
    return config;
}

Json new_summary(const Plan& plan) {
    std::vector<std::string> flags = sample_flags;
    flags.insert(flags.end(), timing_flags.begin(), timing_flags.end());
    flags.insert(flags.end(), {"--skip", "--limit"});
    const Engines& engines = plan.engines;
    return {{"command", plan.arguments.command},
            {"passed", false},
            {"complete", true},
            {"samples", 0},
            {"cycles", 0},
            {"mismatches", 0},
            {"model_mismatches", 0},
            {"rtl_mismatches", 0},
            {"first_mismatch", nullptr},
            {"from_file", !plan.arguments.operands.empty()},
            {"rows_with_results", 0},
            {"rows_that_differ", 0},
            {"differences", Json::array()},
            {"engine",
             engines.model ? (engines.rtl ? "both" : "model") : (engines.rtl ? "rtl" : "golden")},
            {"parameters", parameters_to_json(plan.config)},
            {"stimulus", plan.arguments.quoted(flags)},
            {"file_checksum", std::to_string(plan.stimulus->checksum())},
            {"shard", plan.shard.index},
            {"shards", plan.shard.count},
            {"samples_in_all_shards", plan.whole ? Json(*plan.whole) : Json()},
            {"bins", Json::object()}};
}

Json add_summaries(const std::vector<Json>& parts) {
    Json total = parts.front();
    for (std::size_t i = 1; i < parts.size(); ++i) {
        const Json& part = parts[i];
        if (total.at("first_mismatch").is_null() && !part.at("first_mismatch").is_null()) {
            total["first_mismatch"] = part["first_mismatch"];
            add(total["first_mismatch"]["matched_before"], total["samples"]);
        }
        for (const char* key : {"samples", "cycles", "mismatches", "model_mismatches",
                                "rtl_mismatches", "rows_with_results", "rows_that_differ"}) {
            add(total.at(key), part.at(key));
        }
        for (const auto& bin : part.at("bins").items()) {
            add(total["bins"][bin.key()], bin.value());
        }
        for (const Json& difference : part.at("differences")) {
            if (total.at("differences").size() < listed_differences) {
                total["differences"].push_back(difference);
            }
        }
        total["complete"] = total.at("complete") == true && part.at("complete") == true;
    }
    return total;
}

}  // namespace cordic::tb
