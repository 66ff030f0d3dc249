#include "cli/mismatch_report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/parameters.hpp"
#include "files/number_text.hpp"

namespace cordic::tb {
namespace {

Json number(const std::string& decimal, Code code) {
    return {{"decimal", decimal}, {"code", code}};
}

Json port_value(const Config& config, Op op, std::string_view port, Code code) {
    if (port == "out_z") {
        return number(to_decimal(config.unwrap_angle(op, code), config.angle_format()), code);
    }
    const bool value = port == "out_x" || port == "out_y";
    return number(value ? to_decimal(code, config.value_format()) : std::to_string(code), code);
}

Json describe(const Config& config, const Sample* sample, const Fault& fault) {
    const Op op = sample != nullptr ? sample->request.op : Op::sincos;
    Json json{
        {"problem", fault.problem}, {"line", nullptr}, {"op", nullptr}, {"inputs", Json::object()}};
    if (sample != nullptr) {
        json["line"] = sample->line > 0 ? Json(sample->line) : Json();
        json["op"] = to_string(op);
        for (const char letter : signature(op).arguments) {
            const Code code = field(sample->request, letter);
            json["inputs"][std::string{letter}] =
                number(to_decimal(code, config.format(letter)), code);
        }
    }
    json["field"] = fault.port;
    json["expected"] = port_value(config, op, fault.port, fault.expected);
    json["actual"] = port_value(config, op, fault.port, fault.actual);
    return json;
}

/// A fault that shows without stalls needs only its neighbours; any other, the run up to there.
std::string replay_command(const Plan& plan, Slice slice, const Mismatch& mismatch,
                           const Diagnosis& diagnosis) {
    std::vector<std::string> flags = sample_flags;
    flags.insert(flags.end(), parameter_flags.begin(), parameter_flags.end());
    flags.emplace_back("--engine");
    std::string timing;
    if (diagnosis.repeats_calmly) {
        slice = {mismatch.neighbours.front().index, mismatch.neighbours.size()};
        timing = plan.traffic.varied ? " --stall 0" : "";
    } else {
        flags.insert(flags.end(), timing_flags.begin(), timing_flags.end());
        slice.count = std::min(slice.count, mismatch.matched_before + Scoreboard::capacity / 4);
    }
    const std::string given = plan.arguments.quoted(flags);
    return fmt::format("{} compare {}{}--skip {} --limit {}{} --vcd mismatch.vcd",
                       shell_quoted(plan.arguments.program), given, given.empty() ? "" : " ",
                       slice.first, slice.count, timing);
}

std::string text(const Json& value) {
    return value.is_string() ? value.get<std::string>() : value.dump();
}

std::string number_text(const Json& value) {
    return fmt::format("{} (code {})", text(value.at("decimal")), text(value.at("code")));
}

std::string request_text(const Json& json) {
    std::vector<std::string> inputs;
    for (const auto& input : json.at("inputs").items()) {
        inputs.push_back(fmt::format(" {} = {}", input.key(), number_text(input.value())));
    }
    return fmt::format("{}{}", text(json.at("op")), fmt::join(inputs, ","));
}

std::string design_mismatch_text(const Json& m) {
    std::string out = fmt::format("MISMATCH in the {} at cycle {}: {}\n", text(m.at("design")),
                                  text(m.at("cycle")), text(m.at("problem")));
    const auto row = [&](const char* label, const std::string& value) {
        out += fmt::format("  {:<12}{}\n", label, value);
    };
    if (!m.at("sample").is_null()) {
        row("sample",
            text(m["sample"]) + (m.at("line").is_null() ? "" : ", line " + text(m["line"])));
        row("inputs", request_text(m));
    }
    row("field", text(m.at("field")));
    row("expected", number_text(m.at("expected")));
    row("actual", number_text(m.at("actual")));
    row("begins in", text(m.at("stage")) + ": " + text(m.at("stage_detail")));
    row("matched", text(m.at("matched_before")) + " samples before it");
    row("replay", text(m.at("replay")));
    return out;
}

}  // namespace

Json describe_mismatch(const Plan& plan, Slice slice, const std::string& design,
                       const Mismatch& mismatch, const Diagnosis& diagnosis) {
    Json json{{"design", design},
              {"cycle", mismatch.cycle},
              {"sample", mismatch.entry ? Json(mismatch.entry->index) : Json()}};
    json.update(
        describe(plan.config, mismatch.entry ? &mismatch.entry->sample : nullptr, mismatch.fault));
    json["stage"] = diagnosis.block;
    json["stage_detail"] = diagnosis.detail;
    json["matched_before"] = mismatch.matched_before;
    json["replay"] = replay_command(plan, slice, mismatch, diagnosis);
    return json;
}

Json describe_difference(const Config& config, const Sample& sample, const Fault& fault) {
    return describe(config, &sample, fault);
}

std::string mismatch_text(const Json& summary) {
    const Json& first = summary.at("first_mismatch");
    std::string out = first.is_null() ? "" : design_mismatch_text(first);
    for (const Json& row : summary.at("differences")) {
        const std::string port = text(row.at("field")).substr(std::string_view{"out_"}.size());
        out += fmt::format(
            "MISMATCH at line {}, {}: the file has {} but the core gives {}, for {}\n",
            text(row.at("line")),
            port.size() == 1 ? "column " + port + "_out" : "column flags, " + port,
            number_text(row.at("actual")), number_text(row.at("expected")), request_text(row));
    }
    const std::uint64_t unlisted =
        summary.at("rows_that_differ").get<std::uint64_t>() - summary.at("differences").size();
    return unlisted > 0 ? out + fmt::format("and {} more rows differ\n", unlisted) : out;
}

}  // namespace cordic::tb
