// A run as the options ask for it, checked and made ready before its first sample.
#pragma once

#include "cli/options.hpp"
#include "harness/driver.hpp"
#include "harness/rtl_builder.hpp"
#include "stimulus/stimulus.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {

/// What a command runs when the user names no stimulus.
enum class Fallback : std::uint8_t {
    table,     ///< a coarse sweep, for reading
    curve,     ///< a finer one, for a waveform
    checks,    ///< sweeps, corner cases and random samples, under varied timing
    accuracy,  ///< the same with enough samples to come close to the worst error
};

struct Plan {
    /// The `usual` engine gives way to one that can do what the options ask.
    Plan(const Options& asked, Fallback fallback, Engine usual);

    const Options& options;
    Config config;
    Engine engine;
    std::optional<Rtl> rtl;
    std::optional<Stimulus> stimulus;
    Traffic traffic;
    std::optional<Survey> survey;  ///< of the samples of all shards, if they are known beforehand
    Slice slice;                   ///< this shard's samples
    Report empty_report;           ///< as each part of the run begins it
    Writer* rows = nullptr;        ///< for a command that writes rows. A worker gets its own
};

/// Throws InputError if options do not go together, or if a file would be overwritten.
void refuse_clashes(const Options& options);

/// Unless the options say which operations the core has, it gains one that they name.
Config choose_config(const Options& options);

/// With no receiver for notes. Throws InputError if --map is malformed.
ReadOptions read_options(const Options& options, const Config& config);

Stimulus choose_stimulus(const Options& options, const Config& config, Fallback fallback);

}  // namespace cordic::tb
