// Forks the workers, and collects each one's text through a pipe.
#include "system/workers.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>

#include "system/error.hpp"
#include "system/flags.hpp"
#include "system/interrupt.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

constexpr int status_error = 2;  // the worker's text is then a message
constexpr int status_interrupted = 3;
constexpr int poll_milliseconds = 100;

[[noreturn]] void fail_to_start() {
    throw InputError{
        fmt::format("{}: cannot start a worker: {}", flag::jobs, std::strerror(errno))};
}

struct alignas(64) Counter {  // a cache line each
    std::atomic<std::uint64_t> done{0};
};

/// The life of a worker. It leaves by _exit, since the objects on its stack are the parent's.
[[noreturn]] void serve(const Work& work, std::size_t part, Counter& counter, int pipe,
                        pid_t parent) {
    int status = 0;
    try {
        std::string text;
        try {
            text = work(part, [&](std::uint64_t done) {
                counter.done.store(done, std::memory_order_relaxed);
                if (getppid() != parent) {
                    _exit(status_error);
                }
            });
            status = interrupt_signal() != 0 ? status_interrupted : 0;
        } catch (const std::exception& error) {
            text = error.what();
            status = status_error;
        }
        std::signal(SIGINT, SIG_IGN);
        std::signal(SIGTERM, SIG_IGN);
        Writer writer{pipe, "the pipe to the parent"};
        writer.write(text);
        writer.flush();
    } catch (...) {
        status = 1;
    }
    _exit(status);
}

class Pool {
public:
    explicit Pool(std::size_t parts)
        : texts_(parts),
          memory_{mmap(nullptr, parts * sizeof(Counter), PROT_READ | PROT_WRITE,
                       MAP_SHARED | MAP_ANONYMOUS, -1, 0)} {
        if (memory_ == MAP_FAILED) {  // NOLINT(performance-no-int-to-ptr): the system's macro
            fail_to_start();
        }
    }
    Pool(const Pool&) = delete;
    Pool& operator=(const Pool&) = delete;

    ~Pool() {
        signal_all(SIGKILL);
        for (std::size_t part = 0; part < pids_.size(); ++part) {
            if (pipes_[part].fd >= 0) {
                reap(part);
            }
        }
        munmap(memory_, texts_.size() * sizeof(Counter));
    }

    void start(const Work& work) {
        const std::size_t part = pids_.size();
        const pid_t parent = getpid();
        std::array<int, 2> ends{};
        if (pipe(ends.data()) != 0) {
            fail_to_start();
        }
        counters_.push_back(new (static_cast<Counter*>(memory_) + part) Counter);
        const pid_t pid = fork();
        if (pid < 0) {
            fail_to_start();
        }
        close(ends[pid == 0 ? 0 : 1]);
        if (pid == 0) {
            serve(work, part, *counters_.back(), ends[1], parent);
        }
        pids_.push_back(pid);
        pipes_.push_back({ends[0], POLLIN, 0});
    }

    std::vector<std::string> collect(const ProgressReport& progress) {
        bool passed_on = false;
        for (std::size_t running = pids_.size(); running > 0;) {
            if (interrupt_signal() != 0 && !passed_on) {
                signal_all(SIGTERM);
                passed_on = true;
            }
            const bool news = poll(pipes_.data(), pipes_.size(), poll_milliseconds) > 0;
            std::uint64_t done = 0;
            for (std::size_t part = 0; part < pids_.size(); ++part) {
                if (news && pipes_[part].revents != 0 && !read_from(part)) {
                    judge(part, reap(part));
                    --running;
                }
                done += counters_[part]->done.load(std::memory_order_relaxed);
            }
            progress(done);
        }
        return texts_;
    }

private:
    void signal_all(int signal) const {
        for (std::size_t part = 0; part < pids_.size(); ++part) {
            if (pipes_[part].fd >= 0) {
                kill(pids_[part], signal);
            }
        }
    }

    /// False at the end of the worker's text.
    bool read_from(std::size_t part) {
        std::array<char, 1 << 14> block{};
        const ssize_t size = read(pipes_[part].fd, block.data(), block.size());
        if (size > 0) {
            texts_[part].append(block.data(), static_cast<std::size_t>(size));
        }
        return size > 0 || (size < 0 && errno == EINTR);
    }

    int reap(std::size_t part) {
        close(pipes_[part].fd);
        pipes_[part].fd = -1;
        int status = 0;
        while (waitpid(pids_[part], &status, 0) < 0 && errno == EINTR) {
        }
        return status;
    }

    void judge(std::size_t part, int status) const {
        // A worker that was interrupted on its own must not pass for part of a whole run.
        const int code = WIFEXITED(status) && !texts_[part].empty() ? WEXITSTATUS(status) : -1;
        if (code == 0 || (code == status_interrupted && interrupt_signal() != 0)) {
            return;
        }
        throw_if_interrupted();
        if (code == status_error) {
            throw InputError{texts_[part]};
        }
        throw InputError{fmt::format(
            "worker {} of {} died ({}), so its samples were not checked", part + 1, pids_.size(),
            WIFSIGNALED(status) ? strsignal(WTERMSIG(status))
                                : fmt::format("exit status {}", WEXITSTATUS(status)))};
    }

    std::vector<std::string> texts_;
    void* memory_;
    std::vector<Counter*> counters_;
    std::vector<pid_t> pids_;
    std::vector<pollfd> pipes_;
};

}  // namespace

std::vector<std::string> run_workers(std::size_t parts, const Work& work,
                                     const ProgressReport& progress) {
    Pool pool{parts};
    for (std::size_t part = 0; part < parts; ++part) {
        pool.start(work);
    }
    return pool.collect(progress);
}

}  // namespace cordic::tb
