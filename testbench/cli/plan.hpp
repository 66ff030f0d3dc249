// All that the command line says about a run, read and checked before the run begins.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "cli/arguments.hpp"
#include "cli/stimulus_options.hpp"
#include "harness/driver.hpp"
#include "harness/simulator.hpp"

namespace cordic::tb {

inline const std::vector<std::string> timing_flags{"--idle", "--stall", "--reset"};

struct Shard {
    std::uint64_t index = 1;
    std::uint64_t count = 1;
};

struct Plan {
    Arguments arguments;
    Config config;
    Engines engines;  ///< with neither, the golden model stands in
    std::unique_ptr<Stimulus> stimulus;
    Traffic traffic;
    Shard shard;
    std::size_t jobs = 1;
    Slice slice;                         ///< this shard's samples
    std::optional<std::uint64_t> whole;  ///< the samples of all shards, if known beforehand
    bool rows_on_terminal = false;       ///< then a progress line would get in their way
};

/// Throws InputError if a file to be written is also read, or written twice.
void check_files_differ(const Arguments& arguments);

/// `engine_names` are as for read_engines. An option that needs a clock makes "model" the default.
Plan make_plan(const Arguments& arguments, Fallback fallback,
               std::vector<std::string> engine_names);

}  // namespace cordic::tb
