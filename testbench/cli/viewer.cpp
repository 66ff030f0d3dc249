// Starts GTKWave where there is a screen for it.
#include "cli/viewer.hpp"

#include <fmt/format.h>

#include <cctype>
#include <iostream>

#include "cli/commands.hpp"
#include "harness/save_file.hpp"
#include "system/process.hpp"

namespace cordic::tb {
namespace {

/// A file's name for a shell. A control character would not survive the terminal, so it is escaped.
std::string typed(const std::string& path) {
    std::string word;
    for (const char letter : shell_quoted(path)) {
        const auto byte = static_cast<unsigned char>(letter);
        word += std::iscntrl(byte) != 0 ? fmt::format("'$'\\{:03o}''", byte) : std::string{letter};
    }
    return word;
}

}  // namespace

bool open_waveform(const std::string& vcd_path) {
#ifndef __APPLE__  // where a window needs neither
    if (environment("DISPLAY").empty() && environment("WAYLAND_DISPLAY").empty()) {
        say("there is no display for GTKWave");
        return false;
    }
#endif
    const std::string dump = as_operand(vcd_path);
    const std::optional<Finished> viewer = run_program({"gtkwave", dump, save_file_path(dump)});
    if (!viewer) {
        say("cannot start gtkwave (Debian package gtkwave)");
    } else if (!viewer->succeeded) {
        std::cerr << viewer->output;
    }
    return viewer && viewer->succeeded;
}

void tell_of_waveform(const std::string& vcd_path) {
    const std::string dump = as_operand(vcd_path);
    say(fmt::format("to see the waveform: gtkwave {} {}", typed(dump),
                    typed(save_file_path(dump))));
}

}  // namespace cordic::tb
