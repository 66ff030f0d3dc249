// Writes the command line that shows a mismatch again, in as short a run as will do.
#include <fmt/format.h>

#include "cli/run.hpp"
#include "system/input_file.hpp"

namespace cordic::tb {

std::string replay_command(const Plan& plan, Slice slice, const Mismatch& mismatch,
                           bool repeats_calmly) {
    const Options& run = plan.options;
    Options replay;
    replay.stimulus() = run;
    replay.parameters = run.parameters;
    replay.engine = run.engine;
    replay.rtl = run.rtl;
    replay.no_open = run.no_open;
    replay.vcd = "mismatch.vcd";

    // A fault that shows without stalls needs only its neighbours; any other, the run up to there.
    if (repeats_calmly) {
        slice = {mismatch.neighbours.front().index, mismatch.neighbours.size()};
        replay.idle = replay.reset = std::nullopt;
        replay.stall = plan.traffic.varied ? std::optional{0.0} : std::nullopt;
    } else {
        slice.count = std::min(slice.count, mismatch.matched_before + Scoreboard::capacity / 4);
    }
    replay.skip = slice.first;
    replay.limit = slice.count;

    // What came through a pipe is gone, and `eval` has no file: the command brings its own samples.
    const bool eval = run.sample.has_value();
    const bool gone = eval || (!replay.operands.empty() && !is_rereadable(replay.operands.front()));
    std::string before;
    if (gone && !mismatch.neighbours.empty() && (repeats_calmly || eval)) {
        before = "printf '%s\\n' op,x,y,z";
        for (const Entry& entry : mismatch.neighbours) {
            const Request& in = entry.sample.request;
            before += fmt::format(" {},{},{},{}", to_string(in.op), in.x, in.y, in.z);
        }
        before += " | ";
        replay.stimulus() = {};
        replay.operands = {"-"};
        replay.op = run.op;
        replay.raw = true;
    }
    return fmt::format("{}{} {} {}{}", before, shell_quoted(run.program),
                       eval ? "sim" : run.command, command_line(replay),
                       gone && before.empty() ? "  # with the same input" : "");
}

}  // namespace cordic::tb
