// A run as the options ask for it, checked and made ready before its first sample.
#pragma once

#include "cli/options.hpp"
#include "harness/driver.hpp"
#include "harness/rtl_builder.hpp"
#include "stimulus/stimulus.hpp"

namespace cordic::tb {

/// What a command runs when the user names no stimulus.
enum class Fallback : std::uint8_t {
    table,     ///< a coarse sweep, for reading
    curve,     ///< a finer one, for a waveform
    checks,    ///< sweeps, corner cases and random samples, under varied timing
    accuracy,  ///< the same with enough samples to come close to the worst error
};

struct Plan {
    Options options;
    Config config;
    Engine engine = Engine::golden;
    std::optional<Rtl> rtl;
    std::unique_ptr<Stimulus> stimulus;
    Traffic traffic;
    std::optional<Survey> survey;   ///< of the samples of all shards, if they are known beforehand
    Slice slice;                    ///< this shard's samples
    bool rows_on_terminal = false;  ///< then a progress line would get in their way
};

/// Unless the options say which operations the core has, it gains one that they name.
Config choose_config(const Options& options);

/// Sets the engine and the RTL. `usual` gives way to one that can do what the options ask.
void choose_engine(Plan& plan, Engine usual);

std::unique_ptr<Stimulus> choose_stimulus(const StimulusOptions& options, const Config& config,
                                          Fallback fallback);

Plan make_plan(const Options& options, Fallback fallback, Engine usual);

/// Throws InputError if a file to be written is also read, or written twice.
void check_files_differ(const Options& options);

}  // namespace cordic::tb
