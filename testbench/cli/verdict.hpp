// The end of a run: what is written of its report, and the exit status that goes with it.
#pragma once

#include "cli/run.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {

/// For the commands whose output is the report.
int conclude(const Outcome& outcome, const Options& options, OutputFile& output);

/// For the others: if a design was wrong, says how on standard error and returns true. If not, but
/// the run was cut short, throws.
bool tell_of_mismatch(const Outcome& outcome);

}  // namespace cordic::tb
