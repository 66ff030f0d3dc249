// The GTKWave save file that lays out a trace.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "harness/testbench.hpp"

namespace cordic::tb {

/// A sample that the scope `followed` shows, and for how long.
struct Showcase {
    Op op;
    std::uint64_t begin_ns;
    std::uint64_t end_ns;
};

/// The VCD scope of a design's probe: "prepare", "stage_00" and so on.
std::string scope_name(int position);

/// That of a serial core's one stage, which also has the signal "turns".
inline constexpr const char* serial_scope = "stage";

/// That of the lines of text which follow one sample, and their length.
inline constexpr const char* followed_scope = "followed";
inline constexpr std::size_t line_letters = 64;

/// The word that the stages drive to zero; in an arc, z, which settles on the result.
constexpr char residue_letter(Op op) {
    return contains(vectoring_ops | ops_in_mode(Mode::hyperbolic_vectoring), op) ? 'y' : 'z';
}

/// Whether z holds an angle between the stages, in each of these operations.
constexpr bool z_is_angle(OpSet ops) {
    return (ops & (hyperbolic_ops | linear_ops)) == 0;
}

/// The path with the suffix .gtkw in place of its own.
std::string save_file_path(const std::string& vcd_path);

/// For a run that is over. It leaves out the fields that none of `ops` uses.
std::string save_file_text(const std::string& vcd_path, const Testbench& run, OpSet ops,
                           const std::optional<Showcase>& showcase);

}  // namespace cordic::tb
