// Forks the workers, and collects each one's text through a pipe.
#include "system/workers.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstring>
#include <deque>
#include <utility>

#include "system/error.hpp"
#include "system/interrupt.hpp"
#include "system/output_file.hpp"
#include "system/process.hpp"

namespace cordic::tb {
namespace {

constexpr int status_error = 2;  // the worker's text is then a message
constexpr int status_interrupted = 3;
constexpr int poll_milliseconds = 100;

/// Of the samples that all the workers have done, in memory that they share with their parent.
using Counter = std::atomic<std::uint64_t>;

/// The life of a worker.
int serve(const Work& work, std::size_t part, Counter& counter, int pipe, pid_t parent) try {
    int status = status_error;
    std::string text;
    try {
        std::uint64_t counted = 0;
        text = work(part, [&](std::uint64_t done) {
            counter += done - std::exchange(counted, done);
            if (getppid() != parent) {
                _exit(status_error);
            }
        });
        status = interrupt_signal() != 0 ? status_interrupted : 0;
    } catch (const std::exception& error) {
        text = error.what();
    }
    std::signal(SIGINT, SIG_IGN);
    std::signal(SIGTERM, SIG_IGN);
    Writer writer{pipe, "the pipe to the parent"};
    writer.write(text);
    writer.flush();
    return status;
} catch (...) {
    return 1;
}

/// The text of a worker that has ended. Throws unless it ended well.
std::string text_of(const Child& worker, std::size_t part, std::size_t parts) {
    const int status = worker.status;
    // A worker that was interrupted on its own must not pass for part of a whole run.
    const int code = WIFEXITED(status) && !worker.output.empty() ? WEXITSTATUS(status) : -1;
    if (code == 0 || (code == status_interrupted && interrupt_signal() != 0)) {
        return worker.output;
    }
    throw_if_interrupted();
    refuse_if(code == status_error, "{}", worker.output);
    throw InputError{
        fmt::format("worker {} of {} died ({}), so its samples were not checked", part + 1, parts,
                    WIFSIGNALED(status) ? strsignal(WTERMSIG(status))
                                        : fmt::format("exit status {}", WEXITSTATUS(status)))};
}

}  // namespace

std::vector<std::string> run_workers(std::size_t parts, const Work& work,
                                     const ProgressReport& progress) {
    // One page serves all of this process's runs.
    static void* const shared =
        mmap(nullptr, sizeof(Counter), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED) {  // NOLINT(performance-no-int-to-ptr): the system's macro
        throw cannot("share memory with the workers");
    }
    Counter& done = *new (shared) Counter{0};

    std::deque<Child> workers;
    std::vector<pollfd> pipes;
    for (std::size_t part = 0; part < parts; ++part) {
        workers.emplace_back(
            [&, parent = getpid()](int pipe) { return serve(work, part, done, pipe, parent); });
        pipes.push_back({workers.back().pipe, POLLIN, 0});
    }

    std::vector<std::string> texts(parts);
    for (std::size_t running = parts; running > 0;) {
        const bool news = poll(pipes.data(), parts, poll_milliseconds) > 0;
        for (std::size_t part = 0; part < parts; ++part) {
            if (interrupt_signal() != 0 && workers[part].pipe >= 0) {
                kill(workers[part].pid, SIGTERM);
            }
            if (news && pipes[part].revents != 0 && !workers[part].read()) {
                pipes[part].fd = -1;
                texts[part] = text_of(workers[part], part, parts);
                --running;
            }
        }
        progress(done);
    }
    return texts;
}

}  // namespace cordic::tb
