#include "cli/mismatch_report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/parameters.hpp"
#include "files/number_text.hpp"
#include "system/input_file.hpp"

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

/// A shell command that prints the samples as a vector file.
std::string print_command(const std::vector<Entry>& entries) {
    std::string command = "printf '%s\\n' op,x,y,z";
    for (const Entry& entry : entries) {
        const Request& in = entry.sample.request;
        command += fmt::format(" {},{},{},{}", to_string(in.op), in.x, in.y, in.z);
    }
    return command;
}

/// A fault that shows without stalls needs only its neighbours; any other, the run up to there.
std::string replay_command(const Plan& plan, Slice slice, const Mismatch& mismatch,
                           const Diagnosis& diagnosis) {
    Arguments replay = plan.arguments;
    std::vector<std::string> flags = parameter_flags;
    flags.insert(flags.end(), {"--engine", "--no-open", "--skip", "--limit", "--vcd"});
    flags.insert(flags.begin(), timing_flags.begin(), timing_flags.end());
    flags.insert(flags.begin(), sample_flags.begin(), sample_flags.end());
    if (diagnosis.repeats_calmly) {
        slice = {mismatch.neighbours.front().index, mismatch.neighbours.size()};
        for (const std::string& flag : timing_flags) {
            replay.options.erase(flag);
        }
        if (plan.traffic.varied) {
            replay.options["--stall"] = "0";
        }
    } else {
        slice.count = std::min(slice.count, mismatch.matched_before + Scoreboard::capacity / 4);
    }

    // What came through a pipe is gone, so the command has to bring its own samples.
    const bool piped = !replay.operands.empty() && !is_rereadable(replay.operands.front());
    std::string before;
    if (piped && diagnosis.repeats_calmly) {
        before = print_command(mismatch.neighbours) + " | ";
        slice.first = 0;
        replay.operands = {"-"};
        replay.options["--raw"];
        replay.options.erase("--radix");
    }
    replay.options["--skip"] = std::to_string(slice.first);
    replay.options["--limit"] = std::to_string(slice.count);
    replay.options["--vcd"] = "mismatch.vcd";
    return fmt::format("{}{} {} {}{}", before, shell_quoted(replay.program), replay.command,
                       replay.quoted(flags),
                       piped && before.empty() ? "  # with the same input" : "");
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
