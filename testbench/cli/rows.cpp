// `cordic sim` and `cordic vectors`, which write a row for each sample.
#include <unistd.h>

#include "cli/commands.hpp"
#include "cli/verdict.hpp"
#include "cli/viewer.hpp"
#include "files/export_format.hpp"
#include "files/number_text.hpp"
#include "operations/names.hpp"
#include "system/input_file.hpp"
#include "system/interrupt.hpp"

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
    const Options& options = plan.options;
    plan.rows_on_terminal =
        (options.output.empty() || options.output == "-") && isatty(STDOUT_FILENO) != 0;
    OutputFile output{options.output};
    output.writer().write(header);

    // Several workers each fill a file of their own, and those are joined in order.
    std::vector<TemporaryFile> parts(options.jobs > 1 ? options.jobs : 0);
    Writer* writer = &output.writer();
    std::string row;
    const Outcome outcome =
        run_plan(plan, {[&](std::size_t part, Report& /*report*/) {
                            writer = parts.empty() ? writer : &parts[part];
                        },
                        [&](const Entry& entry, const Result& result, Report& /*report*/) {
                            row.clear();
                            append_row(row, entry, result);
                            writer->write(row);
                        },
                        [&] {
                            if (!parts.empty()) {
                                writer->flush();
                            }
                        }});
    for (std::size_t i = 0; i < parts.size() && interrupt_signal() == 0; ++i) {
        InputFile rows{parts[i].path()};
        output.writer().append(rows, parts[i].path());
    }
    output.writer().flush();
    const bool wrong = tell_of_mismatch(outcome);
    if (options.vcd) {
        tell_of_waveform(*options.vcd);
    }
    if (wrong) {
        return exit_failed_check;  // and an output file stays as it was
    }
    output.commit();
    return exit_fine;
}

}  // namespace

int sim_command(const Options& options) {
    Plan plan = make_plan(options, Fallback::table, Engine::model);
    return write_rows(plan, "op,x_in,y_in,z_in,x_out,y_out,z_out,flags\n",
                      [&](std::string& out, const Entry& entry, const Result& result) {
                          append_csv_row(out, plan.config, options.stimulus.raw,
                                         entry.sample.request, result);
                      });
}

int vectors_command(const Options& options) {
    Plan plan = make_plan(options, Fallback::checks, Engine::golden);
    return write_rows(plan, export_header(plan.config),
                      [&](std::string& out, const Entry& entry, const Result& /*design's*/) {
                          append_export_row(out, plan.config, entry.sample.request, entry.golden);
                      });
}

}  // namespace cordic::tb
