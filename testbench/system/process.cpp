// Forks, and collects what the child writes. A program gets a process group of its own.
#include "system/process.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <utility>

#include "system/error.hpp"
#include "system/interrupt.hpp"

namespace cordic::tb {
namespace {

constexpr int not_started = 127;  // as a shell has it

/// Returns only if the program cannot be started.
int become(std::vector<std::string>& words, const std::string& folder, int output) {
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
    return not_started;
}

}  // namespace

Child::Child(const std::function<int(int)>& life) {
    std::array<int, 2> ends{};
    pid = ::pipe(ends.data()) == 0 ? fork() : -1;
    if (pid < 0) {
        throw cannot("start another process");
    }
    close(ends[pid == 0 ? 0 : 1]);
    if (pid == 0) {
        _exit(life(ends[1]));
    }
    pipe = ends[0];
}

Child::~Child() {
    if (pipe >= 0) {
        kill(pid, SIGKILL);
        reap();
    }
}

bool Child::read() {
    std::array<char, 1 << 14> block{};
    const ssize_t size = ::read(pipe, block.data(), block.size());
    if (size > 0) {
        output.append(block.data(), static_cast<std::size_t>(size));
    } else if (size == 0 || errno != EINTR) {
        reap();
    }
    return pipe >= 0;
}

void Child::reap() {
    close(std::exchange(pipe, -1));
    while (waitpid(pid, &status, 0) < 0 && errno == EINTR) {
    }
}

std::optional<Finished> run_program(std::vector<std::string> words, const std::string& folder) {
    Child child{[&](int pipe) { return become(words, folder, pipe); }};
    setpgid(child.pid, child.pid);
    do {
        if (interrupt_signal() != 0) {
            kill(-child.pid, SIGTERM);
        }
    } while (child.read());
    throw_if_interrupted();
    if (WIFEXITED(child.status) && WEXITSTATUS(child.status) == not_started &&
        child.output.empty()) {
        return std::nullopt;
    }
    return Finished{child.status == 0, child.output};
}

std::string environment(const char* variable, const std::string& otherwise) {
    const char* const value = std::getenv(variable);
    return value != nullptr && *value != '\0' ? value : otherwise;
}

}  // namespace cordic::tb
