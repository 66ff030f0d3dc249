// The samples that the command line asks for.
#pragma once

#include <cordic/config.hpp>

#include <memory>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "stimulus/stimulus.hpp"

namespace cordic::tb {

/// With the operands, these decide which samples there are.
inline const std::vector<std::string> sample_flags{
    "--op", "--sweep", "--random", "--seed", "--exhaustive", "--raw", "--radix", "--decimal"};

/// What a command runs when the user names no stimulus.
enum class Fallback : std::uint8_t {
    table,     ///< a coarse sweep, for reading
    curve,     ///< a finer one, for a waveform
    checks,    ///< sweeps, corner cases and random samples, under varied timing
    accuracy,  ///< the same with enough samples to come close to the worst error
};

bool names_stimulus(const Arguments& arguments);

std::uint64_t read_seed(const Arguments& arguments);

std::unique_ptr<Stimulus> read_stimulus(const Arguments& arguments, const Config& config,
                                        Fallback fallback);

}  // namespace cordic::tb
