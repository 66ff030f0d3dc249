// Starts GTKWave where there is a screen for it.
#include <fmt/format.h>

#include <cctype>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "harness/save_file.hpp"
#include "system/interrupt.hpp"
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

/// Runs GTKWave until the user closes it. If that cannot be done, says why and returns false.
bool open_waveform(const std::string& dump) {
#ifndef __APPLE__  // where a window needs neither
    if (environment("DISPLAY").empty() && environment("WAYLAND_DISPLAY").empty()) {
        say("there is no display for GTKWave");
        return false;
    }
#endif
    const std::optional<Finished> viewer = run_program({"gtkwave", dump, save_file_path(dump)});
    if (!viewer) {
        say("cannot start gtkwave (Debian package gtkwave)");
    } else if (!viewer->succeeded) {
        std::cerr << viewer->output;
    }
    return viewer && viewer->succeeded;
}

}  // namespace

void show_waveform(const Options& options) {
    if (!options.vcd || interrupt_signal() != 0) {
        return;
    }
    const std::string dump = as_operand(*options.vcd);
    if (options.command != "wave" || options.no_open || !open_waveform(dump)) {
        say("to see the waveform: gtkwave " + typed(dump) + ' ' + typed(save_file_path(dump)));
    }
}

}  // namespace cordic::tb
