// Finds the block in which a mismatch began, by running its sample again under the probes.
// So a run that passes pays nothing for diagnosis.
#pragma once

#include <optional>
#include <string>

#include "harness/simulator.hpp"
#include "harness/testbench.hpp"

namespace cordic::tb {

/// How the registers at `position` differ from the golden model's state, if they do.
std::optional<std::string> probe_difference(const Golden& golden, const Request& request,
                                            int position, const Probe& probe);

struct Diagnosis {
    std::string block;   ///< "prepare", "stage 3", "finish or output buffer", "timing" or "unknown"
    std::string detail;  ///< what is wrong there
    bool repeats_calmly = false;  ///< the neighbours alone show it, with no idling or stall
};

Diagnosis diagnose(Simulator& simulator, const Golden& golden, const Mismatch& mismatch);

}  // namespace cordic::tb
