// A fault that was found is always reported, however the run then ended. A pass needs a whole run
// that checked something.
#include <iostream>

#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "system/interrupt.hpp"

namespace cordic::tb {
namespace {

void mention_bad_input(const Report& report) {
    if (!report.input_error.empty() && interrupt_signal() == 0) {
        refuse_if(report.failure().empty(), "{}", report.input_error);
        say(report.input_error);
    }
}

}  // namespace

int conclude(const Report& report, const Options& options, OutputFile& output) {
    mention_bad_input(report);
    const bool failed = !report.failure().empty();
    // Whether a shard that decides nothing is all that the run has, only the merge can tell.
    const std::string undecided = report.why_undecided();
    if (!failed && report.complete && !undecided.empty() && report.run.shards == 1) {
        throw InputError{(report.accuracy                      ? "nothing was measured: "
                          : report.file.rows_with_results == 0 ? "nothing was compared: "
                                                               : "not all was compared: ") +
                         undecided};
    }
    const std::string text =
        options.json ? report_json(report, false) : report_text(report, options.bins);
    if (interrupt_signal() != 0 || !report.input_error.empty()) {
        write_output(text);  // the output file stays as it was
        return failed ? exit_failed_check : exit_signal_base + interrupt_signal();
    }
    output.commit(text);
    refuse_if(!failed && report.samples == 0,
              "this shard has no samples, so it checked nothing; use fewer shards");
    return failed || !report.complete ? exit_failed_check : exit_fine;
}

bool tell_of_mismatch(const Report& report) {
    mention_bad_input(report);
    std::cerr << mismatch_text(report);
    if (report.mismatches() == 0) {
        throw_if_interrupted();
    }
    return report.mismatches() != 0;
}

}  // namespace cordic::tb
