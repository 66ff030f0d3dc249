// Records a run as one VCD file, with a GTKWave save file beside it.
//
// Each design has a scope with its ports, and below that one for prepare and for each stage.
// A word `x` has a twin `x_real`, the number that it stands for. The scope `followed` is the
// Follower's.
#pragma once

#include <string>

#include "harness/simulator.hpp"
#include "harness/testbench.hpp"

namespace cordic::tb {

/// Roughly the size of the VCD file.
double trace_bytes(const Config& config, std::size_t designs, double samples);

/// The run must be the process's first. After an interrupt, neither file appears. Throws InputError
/// if one cannot be written.
void run_traced(Simulator& simulator, Testbench& testbench, const std::string& path);

}  // namespace cordic::tb
