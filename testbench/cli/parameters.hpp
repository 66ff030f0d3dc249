// The core's parameters and the engine, as the command line chooses them.
#pragma once

#include <cordic/config.hpp>

#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "harness/simulator.hpp"

namespace cordic::tb {

inline const std::vector<std::string> parameter_flags{"--stages", "--frac-bits", "--guard-bits",
                                                      "--ops",    "--unit",      "--tag-bits"};

/// What is not given is as the RTL was built.
Config read_config(const Arguments& arguments);

/// Throws InputError unless the text names one of the operations.
Op read_op(const std::string& text);

/// --engine, which must be one of `names`; the first is the default. "golden" gives no design.
/// Throws InputError, with the CMake line, if the RTL was built with other parameters.
Engines read_engines(const Arguments& arguments, const Config& config,
                     const std::vector<std::string>& names);

/// "STAGES=16 FRAC_BITS=16 ...", with `prefix` before each name.
std::string describe_parameters(const Config& config, const std::string& prefix = "");

}  // namespace cordic::tb
