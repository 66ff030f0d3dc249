// A report as JSON and back. A key that an earlier release did not write is optional to the reader.
#include <algorithm>

#include "analysis/json.hpp"
#include "analysis/report.hpp"
#include "analysis/sample_text.hpp"

namespace cordic::tb {
namespace {

template <typename T>
Json or_null(const std::optional<T>& value) {
    return value ? Json(*value) : Json();
}

template <typename T>
void read_optional(const Json& json, const char* key, std::optional<T>& value) {
    if (json.contains(key) && !json.at(key).is_null()) {
        value = json.at(key).get<T>();
    }
}

Json difference_json(const Config& config, const Difference& wrong) {
    const auto number = [](const std::string& decimal, Code code) {
        return Json{{"decimal", decimal}, {"code", code}};
    };
    Json json{{"problem", wrong.problem},
              {"line", or_null(wrong.line)},
              {"request_line", or_null(wrong.request_line)},
              {"op", wrong.request ? Json(op_text(config, wrong.request->op)) : Json()},
              {"inputs", Json::object()},
              {"field", wrong.port},
              {"expected", number(port_decimal(config, wrong, wrong.expected), wrong.expected)},
              {"actual", number(port_decimal(config, wrong, wrong.actual), wrong.actual)}};
    for (const char port : wrong.request ? ports_of(config, wrong.request->op).arguments : "") {
        const Code code = field(*wrong.request, port);
        json["inputs"][std::string{port}] = number(to_decimal(code, config.format(port)), code);
    }
    return json;
}

Difference read_difference(const Config& config, const Json& json) {
    Difference wrong;
    json.at("problem").get_to(wrong.problem);
    json.at("field").get_to(wrong.port);
    json.at("expected").at("code").get_to(wrong.expected);
    json.at("actual").at("code").get_to(wrong.actual);
    read_optional(json, "line", wrong.line);
    read_optional(json, "request_line", wrong.request_line);
    if (!json.at("op").is_null()) {
        wrong.request = read_request(config, json.at("op"), json.at("inputs"));
    }
    return wrong;
}

Json mismatch_json(const Config& config, const DesignMismatch& mismatch) {
    Json json{{"design", mismatch.design},
              {"cycle", mismatch.cycle},
              {"sample", or_null(mismatch.sample)}};
    json.update(difference_json(config, mismatch.difference));
    json.update({{"stage", mismatch.diagnosis.block},
                 {"stage_detail", mismatch.diagnosis.detail},
                 {"matched_before", mismatch.matched_before},
                 {"replay", mismatch.replay}});
    return json;
}

DesignMismatch read_mismatch(const Config& config, const Json& json) {
    DesignMismatch mismatch{read_difference(config, json),
                            json.at("design"),
                            read_count(json.at("cycle")),
                            {},
                            {json.at("stage"), json.at("stage_detail")},
                            read_count(json.at("matched_before")),
                            json.at("replay")};
    read_optional(json, "sample", mismatch.sample);
    return mismatch;
}

Config read_parameters(const Json& json) {
    const std::optional<AngleUnit> unit =
        parse_angle_unit(json.at("angle_unit").get<std::string>());
    require(unit.has_value(), "names an unknown unit");
    Config config{
        json.at("stages"),   json.at("frac_bits"),       json.at("guard_bits").get<int>(), 0, *unit,
        json.at("tag_bits"), json.value("serial", false)};
    for (const Json& name : json.at("ops")) {
        const std::optional<Op> op = parse_op(name.get<std::string>());
        require(op.has_value(), "names an unknown operation");
        config.ops |= op_set(*op);
    }
    config.validate();
    return config;
}

Identity read_identity(const Json& json) {
    Identity run;
    json.at("command").get_to(run.command);
    const auto engine =
        std::find(engine_names.begin(), engine_names.end(), json.at("engine").get<std::string>());
    require(engine != engine_names.end(), "names an unknown engine");
    run.engine = static_cast<Engine>(engine - engine_names.begin());
    run.config = read_parameters(json.at("parameters"));
    json.at("stimulus").get_to(run.stimulus);
    json.at("from_file").get_to(run.from_file);
    json.at("file_checksum").get_to(run.file_checksum);
    read_optional(json, "result_checksum", run.result_checksum);
    read_optional(json, "rtl_folder", run.rtl_folder);
    read_optional(json, "rtl_checksum", run.rtl_checksum);
    run.shards = read_count(json.at("shards"));
    read_optional(json, "samples_in_all_shards", run.samples_in_all_shards);
    return run;
}

Report read_report(const Json& json, bool with_plot_data) {
    const auto count = [&](const char* key) { return read_count(json.at(key)); };
    Report report;
    report.run = read_identity(json);
    const Config& config = report.run.config;
    report.shard = count("shard");
    json.at("complete").get_to(report.complete);
    report.samples = count("samples");
    report.cycles = count("cycles");
    report.model_mismatches = count("model_mismatches");
    report.rtl_mismatches = count("rtl_mismatches");
    if (!json.at("first_mismatch").is_null()) {
        report.first_mismatch = read_mismatch(config, json.at("first_mismatch"));
    }
    for (const auto& bin : json.at("bins").items()) {
        report.bins.emplace_back(bin.key(), read_count(bin.value()));
    }
    report.file.rows_with_results = count("rows_with_results");
    report.file.rows_that_differ = count("rows_that_differ");
    for (const Json& row : json.at("differences")) {
        report.file.differences.push_back(read_difference(config, row));
    }
    if (json.contains("columns_checked")) {
        for (const Json& name : json.at("columns_checked")) {
            report.file.columns |= result_column_bit(name.get<std::string>());
        }
        report.file.requests_without_result = count("requests_without_result");
        report.file.results_without_request = count("results_without_request");
        read_optional(json, "results_lag", report.file.lag);
    }
    require(count("mismatches") >= report.file.rows_that_differ, "has counts that do not add up");
    report.design_mismatches = count("mismatches") - report.file.rows_that_differ;
    if (report.run.command == "accuracy") {
        report.accuracy = Accuracy::from_json(config, with_plot_data, json);
    }
    const std::uint64_t rejected =
        report.accuracy        ? report.accuracy->rejected()
        : report.run.from_file ? 0
                               : json.at("bins").value("rejected operation", std::uint64_t{0});
    report.needless_rejects = json.value("needless_rejects", rejected);
    return report;
}

}  // namespace

Json parameters_json(const Config& config) {
    Json names;
    for (const Op op : members(config.ops)) {
        names.push_back(to_string(op));
    }
    return {{"stages", config.stages},
            {"frac_bits", config.frac_bits},
            {"guard_bits", config.guard()},
            {"ops", names},
            {"angle_unit", to_string(config.angle_unit)},
            {"tag_bits", config.tag_bits},
            {"serial", config.serial}};
}

std::string report_json(const Report& report, bool with_plot_data) {
    const Identity& run = report.run;
    Json json{{"command", run.command},
              {"passed", report.passed()},
              {"complete", report.complete},
              {"samples", report.samples},
              {"needless_rejects", report.needless_rejects},
              {"cycles", report.cycles},
              {"mismatches", report.mismatches()},
              {"model_mismatches", report.model_mismatches},
              {"rtl_mismatches", report.rtl_mismatches},
              {"first_mismatch",
               report.first_mismatch ? mismatch_json(run.config, *report.first_mismatch) : Json()},
              {"from_file", run.from_file},
              {"rows_with_results", report.file.rows_with_results},
              {"rows_that_differ", report.file.rows_that_differ},
              {"differences", Json::array()},
              {"columns_checked", report.file.column_names()},
              {"requests_without_result", report.file.requests_without_result},
              {"results_without_request", report.file.results_without_request},
              {"results_lag", or_null(report.file.lag)},
              {"engine", engine_names.at(static_cast<std::size_t>(run.engine))},
              {"parameters", parameters_json(run.config)},
              {"stimulus", run.stimulus},
              {"file_checksum", run.file_checksum},
              {"result_checksum", or_null(run.result_checksum)},
              {"rtl_folder", or_null(run.rtl_folder)},
              {"rtl_checksum", or_null(run.rtl_checksum)},
              {"shard", report.shard},
              {"shards", run.shards},
              {"samples_in_all_shards", or_null(run.samples_in_all_shards)},
              {"bins", Json::object()}};
    for (const Difference& wrong : report.file.differences) {
        json["differences"].push_back(difference_json(run.config, wrong));
    }
    for (const auto& [name, count] : report.bins) {
        json["bins"][name] = count;
    }
    if (report.accuracy) {
        json.update(report.accuracy->to_json(with_plot_data));
    }
    return to_text(json);
}

Report parse_report(std::istream& text, bool with_plot_data) {
    const Json json = Json::parse(text, nullptr, false);
    if (!json.is_object() || !json.contains("shard")) {
        throw InputError{"is not the JSON report of compare or accuracy; did that shard fail?"};
    }
    try {
        return read_report(json, with_plot_data);
    } catch (const std::exception& error) {
        throw InputError{std::string{"is damaged: "} + error.what()};
    }
}

}  // namespace cordic::tb
