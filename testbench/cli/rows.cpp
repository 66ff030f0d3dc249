// `cordic sim` and `cordic vectors`, which write a row for each sample.
#include <unistd.h>

#include <iostream>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/mismatch_report.hpp"
#include "cli/run.hpp"
#include "cli/viewer.hpp"
#include "files/export_format.hpp"
#include "files/number_text.hpp"
#include "system/input_file.hpp"
#include "system/interrupt.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

using AppendRow = std::function<void(std::string& out, const Request&, const Result&)>;

void append_csv_row(std::string& out, const Config& config, bool raw, const Request& request,
                    const Result& result) {
    const auto cell = [&](std::string_view used, char letter, Code code) {
        out += ',';
        if (used.find(letter) != std::string_view::npos) {
            append_decimal(out, code,
                           raw ? Format{config.format(letter).bits, 0} : config.format(letter));
        }
    };
    const Signature uses = signature(request.op);
    out += to_string(request.op);
    for (const char letter : {'x', 'y', 'z'}) {
        cell(uses.arguments, letter, field(request, letter));
    }
    cell(uses.results, 'x', result.x);
    cell(uses.results, 'y', result.y);
    cell(uses.results, 'z', raw ? result.z : config.unwrap_angle(request.op, result.z));
    out += result.invalid ? ",invalid\n" : result.overflow ? ",overflow\n" : ",\n";
}

int write_rows(Plan& plan, const std::string& header, const AppendRow& append_row) {
    const std::string path = plan.arguments.text("--output").value_or("-");
    plan.rows_on_terminal = path == "-" && isatty(STDOUT_FILENO) != 0;
    OutputFile output{path};

    // With --jobs, each worker fills a file of its own, and those are joined in order.
    std::vector<TemporaryFile> parts(plan.jobs > 1 ? plan.jobs : 0);
    Writer* writer = &output.writer();
    if (parts.empty()) {
        writer->write(header);
    }
    std::string row;
    const Consumer consumer{
        false, [&](std::size_t part) { writer = parts.empty() ? writer : &parts[part]; },
        [&](const Sample& sample, const Result& result) {
            row.clear();
            append_row(row, sample.request, result);
            writer->write(row);
        },
        [&](Json& /*summary*/) {
            if (!parts.empty()) {
                writer->flush();
            }
        }};
    const Json summary = add_summaries(run_plan(plan, consumer));
    if (interrupt_signal() != 0 && parts.empty()) {
        writer->flush();
    }
    throw_if_interrupted();
    if (summary["mismatches"] != 0) {
        std::cerr << mismatch_text(summary);
        return exit_failed_check;
    }

    if (!parts.empty()) {
        output.writer().write(header);
    }
    for (const TemporaryFile& part : parts) {
        InputFile rows{part.path()};
        output.writer().append(rows, part.path());
    }
    output.commit();
    if (const auto vcd = plan.arguments.text("--vcd")) {
        tell_of_waveform(*vcd);
    }
    return exit_fine;
}

}  // namespace

int sim_command(const Arguments& arguments) {
    Plan plan = make_plan(arguments, Fallback::table, {"model", "rtl", "golden"});
    const bool raw = arguments.has("--raw");
    return write_rows(plan, "op,x_in,y_in,z_in,x_out,y_out,z_out,flags\n",
                      [&](std::string& out, const Request& request, const Result& result) {
                          append_csv_row(out, plan.config, raw, request, result);
                      });
}

int vectors_command(const Arguments& arguments) {
    Plan plan = make_plan(arguments, Fallback::checks, {"golden", "model"});
    return write_rows(plan, export_header(plan.config),
                      [&](std::string& out, const Request& request, const Result& result) {
                          append_export_row(out, plan.config, request, result);
                      });
}

}  // namespace cordic::tb
