// Runs the parts of a job in processes of their own, since SystemC has one kernel to a process.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace cordic::tb {

/// Takes the number of samples done so far.
using ProgressReport = std::function<void(std::uint64_t)>;

/// Does the part with this number, from 0, and returns what it has to tell.
using Work = std::function<std::string(std::size_t part, const ProgressReport&)>;

/// Returns each part's text, in order; `progress` gets the sum of theirs. An interrupt is passed on
/// to the workers. If one of them throws or dies, the others are ended and this throws InputError.
std::vector<std::string> run_workers(std::size_t parts, const Work& work,
                                     const ProgressReport& progress);

}  // namespace cordic::tb
