// Tells of a mismatch: as JSON for the summary, and from that as text.
#pragma once

#include <optional>
#include <string>

#include "cli/plan.hpp"
#include "cli/summary.hpp"
#include "harness/diagnosis.hpp"

namespace cordic::tb {

/// `slice` is the run in which `design` showed the mismatch.
Json describe_mismatch(const Plan& plan, Slice slice, const std::string& design,
                       const Mismatch& mismatch, const Diagnosis& diagnosis);

/// How the results in a sample's row of a vector file differ from the core's.
Json describe_difference(const Config& config, const Sample& sample, const Fault& fault);

/// The summary's first mismatch and its differing rows; empty if it has neither.
std::string mismatch_text(const Json& summary);

}  // namespace cordic::tb
