// Carries out a plan: in one process or several, on the designs or on the golden model alone.
#pragma once

#include <functional>

#include "cli/plan.hpp"
#include "harness/testbench.hpp"

namespace cordic::tb {

/// What a command does with the results. Each worker process has its own copy.
struct Consumer {
    std::function<void(std::size_t part, Report&)> begin;  ///< may be empty, as `end` may
    std::function<void(const Entry&, const Result&, Report&)> take;
    std::function<void()> end;
};

struct Outcome {
    Report report;            ///< not complete after an interrupt or bad input
    std::string input_error;  ///< what ended the samples early; those before it were all run
};

/// Every design's results are held to the golden model's. Throws InputError if there is no sample.
Outcome run_plan(const Plan& plan, const Consumer& consumer);

/// A shell command that meets the mismatch again and traces it. `slice` is the run that found it.
std::string replay_command(const Plan& plan, Slice slice, const Mismatch& mismatch,
                           bool repeats_calmly);

}  // namespace cordic::tb
