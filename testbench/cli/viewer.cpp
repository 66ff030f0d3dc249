#include "cli/viewer.hpp"

#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "cli/commands.hpp"
#include "harness/save_file.hpp"

namespace cordic::tb {
namespace {

bool is_set(const char* variable) {
    const char* const value = std::getenv(variable);
    return value != nullptr && *value != '\0';
}

/// So that GTKWave does not take it for an option.
std::string as_operand(const std::string& path) {
    return path.front() == '-' ? "./" + path : path;
}

}  // namespace

bool open_waveform(const std::string& vcd_path) {
    if (!is_set("DISPLAY") && !is_set("WAYLAND_DISPLAY")) {
        say("there is no display for GTKWave");
        return false;
    }
    std::string program = "gtkwave";
    std::string dump = as_operand(vcd_path);
    std::string save = save_file_path(dump);
    const std::array<char*, 4> words{program.data(), dump.data(), save.data(), nullptr};

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
    pid_t pid = 0;
    const int error = posix_spawnp(&pid, program.c_str(), &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        say(fmt::format("cannot start gtkwave (Debian package gtkwave): {}", std::strerror(error)));
        return false;
    }
    int status = 0;
    return waitpid(pid, &status, 0) == pid && status == 0;
}

void tell_of_waveform(const std::string& vcd_path) {
    const std::string dump = as_operand(vcd_path);
    say(fmt::format("to see the waveform: gtkwave {} {}", shell_quoted(dump),
                    shell_quoted(save_file_path(dump))));
}

}  // namespace cordic::tb
