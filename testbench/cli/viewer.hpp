// Hands a trace to GTKWave.
#pragma once

#include <string>

namespace cordic::tb {

/// Runs GTKWave until the user closes it. If that cannot be done, says why and returns false.
bool open_waveform(const std::string& vcd_path);

/// Says where the trace is and how to open it.
void tell_of_waveform(const std::string& vcd_path);

}  // namespace cordic::tb
