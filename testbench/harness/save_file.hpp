// The GTKWave save file that lays out a trace.
#pragma once

#include <cordic/config.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace cordic::tb {

struct WaveLayout {
    std::string vcd_path;
    Config config;
    int stages;
    OpSet ops;  ///< those in the run; the layout leaves out the fields that none of them uses
    std::vector<std::string> designs;
    std::uint64_t end_ns;
    std::optional<std::uint64_t> marker_ns;
};

/// The VCD scope of a design's probe: "prepare", "stage_00" and so on.
std::string scope_name(int position);

/// That of a serial core's one stage, which also has the signal "turns".
inline constexpr const char* serial_scope = "stage";

/// The path with the suffix .gtkw in place of its own.
std::string save_file_path(const std::string& vcd_path);

std::string save_file_text(const WaveLayout& layout);

}  // namespace cordic::tb
