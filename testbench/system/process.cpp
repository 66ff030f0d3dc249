// Starts a program in a process group of its own, and collects what it prints through a pipe.
#include "system/process.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>

#include "system/interrupt.hpp"

namespace cordic::tb {
namespace {

constexpr int not_started = 127;  // as a shell has it

[[noreturn]] void become(std::vector<std::string>& words, const std::string& folder, int output) {
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words) {
        pointers.push_back(word.data());
    }
    pointers.push_back(nullptr);
    setpgid(0, 0);
    std::signal(SIGTERM, SIG_DFL);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    if (chdir(folder.c_str()) == 0) {
        execvp(pointers.front(), pointers.data());
    }
    _exit(not_started);
}

}  // namespace

std::optional<Finished> run_program(std::vector<std::string> words, const std::string& folder) {
    std::array<int, 2> ends{};
    const pid_t pid = pipe(ends.data()) == 0 ? fork() : -1;
    if (pid < 0) {
        return std::nullopt;
    }
    close(ends[pid == 0 ? 0 : 1]);
    if (pid == 0) {
        become(words, folder, ends[1]);
    }
    setpgid(pid, pid);
    std::string output;
    std::array<char, 1 << 12> block{};
    for (ssize_t size = 1; size > 0 || (size < 0 && errno == EINTR);) {
        if (interrupt_signal() != 0) {
            kill(-pid, SIGTERM);
        }
        size = read(ends[0], block.data(), block.size());
        output.append(block.data(), size > 0 ? static_cast<std::size_t>(size) : 0);
    }
    close(ends[0]);
    int status = 0;
    while (waitpid(pid, &status, 0) < 0 && errno == EINTR) {
    }
    throw_if_interrupted();
    if (WIFEXITED(status) && WEXITSTATUS(status) == not_started && output.empty()) {
        return std::nullopt;
    }
    return Finished{status == 0, output};
}

std::string environment(const char* variable, const std::string& otherwise) {
    const char* const value = std::getenv(variable);
    return value != nullptr && *value != '\0' ? value : otherwise;
}

}  // namespace cordic::tb
