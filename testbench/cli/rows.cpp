// `cordic sim` and `cordic vectors`, which write a row for each sample.
#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "files/export_format.hpp"
#include "files/number_text.hpp"
#include "operations/names.hpp"

namespace cordic::tb {
namespace {

using AppendRow = std::function<void(std::string& out, const Entry&, const Result&)>;

void append_csv_row(std::string& out, const Config& config, bool raw, const Request& request,
                    const Result& result) {
    const auto cell = [&](std::string_view used, char port, Code code) {
        out += ',';
        if (used.find(port) != std::string_view::npos) {
            append_decimal(out, code,
                           raw ? Format{config.format(port).bits, 0} : config.format(port));
        }
    };
    const Signature uses = ports_of(config, request.op);
    out += op_text(config, request.op);
    for (const char port : {'x', 'y', 'z'}) {
        cell(uses.arguments, port, field(request, port));
    }
    for (const char port : {'x', 'y', 'z'}) {
        const Code code = field(result, port);
        cell(uses.results, port, raw ? code : unwrapped(config, request.op, port, code));
    }
    out += result.invalid ? ",invalid\n" : result.overflow ? ",overflow\n" : ",\n";
}

int write_rows(Plan& plan, const std::string& header, const AppendRow& append_row) {
    OutputFile output{plan.options.output};
    output.write(header);
    plan.rows = &output;
    std::string row;
    const Report report = run_plan(plan, [&](const Entry& entry, const Result& result, Report&) {
        row.clear();
        append_row(row, entry, result);
        plan.rows->write(row);
    });
    output.flush();
    const bool wrong = tell_of_mismatch(report);
    show_waveform(plan.options);
    if (wrong) {
        return exit_failed_check;  // and an output file stays as it was
    }
    output.commit();
    return exit_fine;
}

}  // namespace

int sim_command(const Options& options) {
    Plan plan{options, Fallback::table, Engine::model};
    return write_rows(plan, "op,x_in,y_in,z_in,x_out,y_out,z_out,flags\n",
                      [&](std::string& out, const Entry& entry, const Result& result) {
                          append_csv_row(out, plan.config, options.raw, entry.sample.request,
                                         result);
                      });
}

int vectors_command(const Options& options) {
    Plan plan{options, Fallback::checks, Engine::golden};
    return write_rows(plan, export_header(plan.config),
                      [&](std::string& out, const Entry& entry, const Result& /*design's*/) {
                          append_export_row(out, plan.config, entry.sample.request, entry.golden);
                      });
}

}  // namespace cordic::tb
