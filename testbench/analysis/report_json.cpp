// A report as JSON and back.
#include <fmt/ranges.h>

#include <algorithm>

#include "analysis/json.hpp"
#include "analysis/report.hpp"
#include "analysis/sample_text.hpp"

namespace cordic::tb {
namespace {

// Each struct's members that are stored as they are, by key, for the writer and the reader alike.
// A key that was added since the first release may be missing.
enum Age : std::uint8_t { first, added };

constexpr auto report_members = [](auto& r, auto&& visit) {
    visit("command", r.run.command, first);
    visit("complete", r.complete, first);
    visit("samples", r.samples, first);
    visit("needless_rejects", r.needless_rejects, added);
    visit("outside_domain", r.outside_domain, added);
    visit("overflows", r.overflows, added);
    visit("cycles", r.cycles, first);
    visit("model_mismatches", r.model_mismatches, first);
    visit("rtl_mismatches", r.rtl_mismatches, first);
    visit("from_file", r.run.from_file, first);
    visit("rows_with_results", r.file.rows_with_results, first);
    visit("rows_that_differ", r.file.rows_that_differ, first);
    for (std::size_t i = 0; i < item_names.size(); ++i) {
        visit(item_names[i].key, r.file.account.counts[i], added);
    }
    visit("other_columns", r.file.other_columns, added);
    visit("silent_from_line", r.file.silent_from, added);
    visit("obstacle", r.file.obstacle, added);
    visit("likely_cause", r.file.cause, added);
    visit("results_lag", r.file.lag, added);
    visit("from_capture", r.file.is_capture, added);
    visit("stimulus", r.run.stimulus, first);
    visit("file_checksum", r.run.file_checksum, first);
    visit("result_checksum", r.run.result_checksum, added);
    visit("rtl_folder", r.run.rtl_folder, added);
    visit("rtl_checksum", r.run.rtl_checksum, added);
    visit("shard", r.shard, first);
    visit("shards", r.run.shards, first);
    visit("samples_in_all_shards", r.run.samples_in_all_shards, first);
};

constexpr auto difference_members = [](auto& d, auto&& visit) {
    visit("problem", d.problem, first);
    visit("line", d.line, first);
    visit("request_line", d.request_line, added);
    visit("field", d.port, first);
};

constexpr auto mismatch_members = [](auto& m, auto&& visit) {
    visit("design", m.design, first);
    visit("cycle", m.cycle, first);
    visit("sample", m.sample, first);
    visit("stage", m.diagnosis.block, first);
    visit("stage_detail", m.diagnosis.detail, first);
    visit("matched_before", m.matched_before, first);
    visit("replay", m.replay, first);
};

struct Write {
    template <typename T>
    void operator()(const char* key, const T& member, Age /*age*/) const {
        json[key] = member;
    }
    template <typename T>
    void operator()(const char* key, const std::optional<T>& member, Age /*age*/) const {
        json[key] = member ? Json(*member) : Json();
    }

    Json& json;
};

struct Read {
    template <typename T>
    void operator()(const char* key, T& member, Age age) const {
        if (age == first || json.contains(key)) {
            get(json.at(key), member);
        }
    }

    static void get(const Json& value, std::uint64_t& count) { count = read_count(value); }
    template <typename T>
    static void get(const Json& value, T& member) {
        value.get_to(member);
    }
    template <typename T>
    static void get(const Json& value, std::optional<T>& member) {
        if (!value.is_null()) {
            get(value, member.emplace());
        }
    }

    const Json& json;
};

Json difference_json(const Config& config, const Difference& wrong) {
    const auto number = [](const std::string& decimal, Code code) {
        return Json{{"decimal", decimal}, {"code", code}};
    };
    Json json{{"op", wrong.request ? Json(op_text(config, wrong.request->op)) : Json()},
              {"inputs", Json::object()},
              {"expected", number(port_decimal(config, wrong, wrong.expected), wrong.expected)},
              {"actual", number(port_decimal(config, wrong, wrong.actual), wrong.actual)}};
    for (const char port : wrong.request ? ports_of(config, wrong.request->op).arguments : "") {
        const Code code = field(*wrong.request, port);
        json["inputs"][std::string{port}] = number(to_decimal(code, config.format(port)), code);
    }
    difference_members(wrong, Write{json});
    return json;
}

Difference read_difference(const Config& config, const Json& json) {
    Difference wrong;
    difference_members(wrong, Read{json});
    json.at("expected").at("code").get_to(wrong.expected);
    json.at("actual").at("code").get_to(wrong.actual);
    if (!json.at("op").is_null()) {
        wrong.request = read_request(config, json.at("op"), json.at("inputs"));
    }
    return wrong;
}

/// Each is a number, a switch, a word or a list of words.
Config read_parameters(const Json& json) {
    std::string text;
    for (const ParameterRow& row : parameter_table()) {
        if (row.release == 1 || json.contains(row.key())) {
            std::vector<std::string> words;
            for (const Json& word : json.at(row.key())) {
                words.push_back(word.is_string() ? word.get<std::string>()
                                                 : std::to_string(word.get<int>()));
            }
            text += fmt::format("{}={} ", row.name, fmt::join(words, ","));
        }
    }
    return parse_parameters(text);
}

Report read_report(const Json& json, bool with_plot_data) {
    Report report;
    report_members(report, Read{json});
    const auto engine =
        std::find(engine_names.begin(), engine_names.end(), json.at("engine").get<std::string>());
    require(engine != engine_names.end(), "names an unknown engine");
    report.run.engine = static_cast<Engine>(engine - engine_names.begin());
    const Config& config = report.run.config = read_parameters(json.at("parameters"));

    const std::uint64_t mismatches = read_count(json.at("mismatches"));
    require(mismatches >= report.file.rows_that_differ, "has counts that do not add up");
    report.design_mismatches = mismatches - report.file.rows_that_differ;
    if (const Json& mismatch = json.at("first_mismatch"); !mismatch.is_null()) {
        report.first_mismatch.emplace().difference = read_difference(config, mismatch);
        mismatch_members(*report.first_mismatch, Read{mismatch});
    }
    for (const Json& row : json.at("differences")) {
        report.file.differences.push_back(read_difference(config, row));
    }
    for (const Json& name : json.value("columns_checked", Json::array())) {
        report.file.columns |= result_column_bit(name.get<std::string>());
    }
    for (const auto& bin : json.at("bins").items()) {
        report.bins.emplace_back(bin.key(), read_count(bin.value()));
    }
    if (report.run.command == "accuracy") {
        report.accuracy = Accuracy::from_json(config, with_plot_data, json);
        report.needless_rejects = report.accuracy->rejected();
    } else if (!json.contains("needless_rejects") && !report.run.from_file) {
        report.needless_rejects = read_count(json.at("bins").at("rejected operation"));
    }
    return report;
}

}  // namespace

Json parameters_json(const Config& config) {
    Json json;
    for (const ParameterRow& row : parameter_table()) {
        const int value = row.get(config);
        Json& entry = json[row.key()];
        if (row.is_op_set()) {
            for (const Op op : members(config.ops)) {
                entry.push_back(to_string(op));
            }
        } else {
            entry = row.is_switch()     ? Json(value != 0)
                    : row.words.empty() ? Json(value)
                                        : Json(row.text(value));
        }
    }
    return json;
}

std::string report_json(const Report& report, bool with_plot_data) {
    const Identity& run = report.run;
    Json json{{"passed", report.passed()},
              {"mismatches", report.mismatches()},
              {"engine", engine_names.at(static_cast<std::size_t>(run.engine))},
              {"parameters", parameters_json(run.config)}};
    report_members(report, Write{json});
    json.update({{"columns_checked", report.file.column_names()},
                 {"first_mismatch", nullptr},
                 {"differences", Json::array()},
                 {"bins", Json::object()}});
    if (const auto& mismatch = report.first_mismatch) {
        mismatch_members(*mismatch, Write{json["first_mismatch"] =
                                              difference_json(run.config, mismatch->difference)});
    }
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
    refuse_if(!json.contains("shard"),
              "is not the JSON report of compare or accuracy; did that shard fail?");
    try {
        return read_report(json, with_plot_data);
    } catch (const std::exception& error) {
        throw InputError{std::string{"is damaged: "} + error.what()};
    }
}

}  // namespace cordic::tb
