// `cordic choose`: the smallest core that keeps an error, as options and as Verilog.
#include <fmt/format.h>

#include "analysis/sizing.hpp"
#include "cli/commands.hpp"
#include "cli/plan.hpp"
#include "operations/names.hpp"
#include "system/flags.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

std::string method(const WorstError& error) {
    return fmt::format("{}{}", error.tried ? "by trying every input" : "by the derived bound",
                       error.op == Op::tan ? ", within 45 degrees of 0" : "");
}

std::string errors_text(const SizedCore& core) {
    std::string text;
    for (const WorstError& error : core.errors) {
        text += fmt::format("  {:<{}}{}  {:.3f} LSB  {}\n", to_string(error.op),
                            name_letters(core.config) + 2, error.port,
                            std::ceil(1000 * error.lsb) / 1000, method(error));
    }
    return text;
}

/// With commas between them, and four to a line.
std::string listing(const std::vector<std::string>& items, const std::string& line_start) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        text += (i == 0 ? "" : i % 4 == 0 ? ",\n" + line_start : ", ") + items[i];
    }
    return text;
}

std::string instance_text(const Config& config) {
    std::vector<std::string> parameters;
    for (const auto& [name, value] : config.parameters()) {
        parameters.push_back(fmt::format(".{}({})", name, value));
    }
    std::vector<std::string> codes;
    for (const Op op : members(config.ops)) {
        codes.push_back(fmt::format("{}'d{} for {}", op_bits, static_cast<int>(op), to_string(op)));
    }
    return fmt::format(R"(// in_op is {}.
// x and y have {} bits, z has {}, and a tag {}.
cordic #(
    {}
) u_cordic (
    .clk(clk), .rst(rst),
    .in_valid(in_valid), .in_ready(in_ready), .in_op(in_op),
    .in_x(in_x), .in_y(in_y), .in_z(in_z), .in_tag(in_tag),
    .out_valid(out_valid), .out_ready(out_ready),
    .out_x(out_x), .out_y(out_y), .out_z(out_z),
    .out_invalid(out_invalid), .out_overflow(out_overflow), .out_tag(out_tag)
);
)",
                       listing(codes, "//   "), config.value_format().bits,
                       config.angle_format().bits, config.tag_bits, listing(parameters, "    "));
}

std::string choice_text(const SizedCore& core, const ParameterOptions& parameters) {
    const Constants constants{core.config};
    Options options;
    options.parameters = parameters;
    return fmt::format(
        "chosen      {} stages and {} guard bits\n"
        "latency     {}{} clocks\n"
        "options     {}\n\nworst errors\n{}\n{}",
        core.config.stages, core.config.guard(), core.config.serial ? "at most " : "",
        constants.latency(), command_line(options), errors_text(core), instance_text(core.config));
}

}  // namespace

int choose_command(const Options& options) {
    if (!options.error) {
        throw InputError{fmt::format(
            "choose needs the error that you can bear in LSB, such as: {} 1.5", flag::error)};
    }
    const ParameterOptions& given = options.parameters;
    const std::vector<Config> sizes =
        sizes_of(choose_config(options), given["STAGES"], given["GUARD_BITS"]);
    const std::optional<SizedCore> core = smallest_within(sizes, *options.error);
    if (!core) {
        const auto [best, least] = most_exact(sizes);
        const WorstError& worst = worst_of(best);
        throw InputError{
            fmt::format("an error of {} LSB is out of reach; the least is {} LSB, in {}'s {} {}",
                        *options.error, least, to_string(worst.op), worst.port, method(worst))};
    }
    Options chosen = options;
    chosen.parameters["STAGES"] = core->config.stages;
    chosen.parameters["GUARD_BITS"] = core->config.guard();
    if (options.json) {
        return info_command(chosen);
    }
    write_output(choice_text(*core, chosen.parameters), options.output);
    return exit_fine;
}

}  // namespace cordic::tb
