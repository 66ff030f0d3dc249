// Carries out a plan, in one process or several, and tells the user how it ended.
#pragma once

#include <functional>

#include "cli/plan.hpp"
#include "harness/testbench.hpp"

namespace cordic::tb {

/// What a command does with each result. Each worker process has its own copy.
using Take = std::function<void(const Entry&, const Result&, Report&)>;

/// Every design's results are held to the golden model's. Throws InputError if there is no sample.
Report run_plan(Plan& plan, const Take& take);

/// A shell command that meets the mismatch again and traces it. `slice` is the run that found it.
std::string replay_command(const Plan& plan, Slice slice, const Mismatch& mismatch,
                           bool repeats_calmly);

/// For the commands whose output is the report: writes it, and returns the exit status.
int conclude(const Report& report, const Options& options, OutputFile& output);

/// For the others: if a design was wrong, says how on standard error and returns true. If not, but
/// the run was cut short, throws.
bool tell_of_mismatch(const Report& report);

/// If the run left a trace, says how to open it; `wave` opens it where it can.
void show_waveform(const Options& options);

}  // namespace cordic::tb
