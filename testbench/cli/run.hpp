// Carries out a plan: in one process or several, on the designs or on the golden model.
#pragma once

#include <functional>

#include "cli/plan.hpp"
#include "cli/summary.hpp"
#include "harness/testbench.hpp"

namespace cordic::tb {

/// What a command does with the results. With --jobs, each process has its own copy.
struct Consumer {
    bool check_results = false;  ///< against the golden model
    std::function<void(std::size_t part)> begin;
    ResultSink take;
    /// May add to the part's summary.
    std::function<void(Json& summary)> end;
};

/// Returns the summary of each part, in order. An interrupt ends the stimulus early, and the
/// summaries then say that they are not complete. Throws InputError if there is no sample at all.
std::vector<Json> run_plan(const Plan& plan, const Consumer& consumer);

}  // namespace cordic::tb
