// The end of `compare`, `accuracy` and `merge`: the report, and the exit status that goes with it.
#pragma once

#include <vector>

#include "analysis/accuracy.hpp"
#include "cli/arguments.hpp"
#include "cli/summary.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {

int report_comparison(const std::vector<Json>& parts, const Arguments& arguments,
                      OutputFile& output);

/// Adds the parts' measurements to `accuracy` on the way.
int report_accuracy(const std::vector<Json>& parts, Accuracy& accuracy, const Arguments& arguments,
                    OutputFile& output);

}  // namespace cordic::tb
