// Ctrl-C and its kin, as a flag that long loops look at, so that they can stop cleanly.
#pragma once

#include <unistd.h>

#include <csignal>

namespace cordic::tb {

/// Thrown to unwind, and so remove temporary files, before the process exits with 128 + `signal`.
struct Stopped {
    int signal;
};

inline volatile std::sig_atomic_t received_signal = 0;

/// From here on SIGINT, SIGTERM and SIGHUP only set the flag, and a failed write returns an error.
inline void catch_interrupts() {
    // Without SA_RESTART, so that a read or write that waits on a terminal or a pipe returns.
    // An alarm each second from then on does the same for one that begins to wait later.
    struct sigaction action {};
    action.sa_handler = [](int signal) {
        received_signal = signal == SIGALRM && received_signal != 0 ? received_signal : signal;
        alarm(1);
    };
    sigaction(SIGALRM, &action, nullptr);
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
    if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) {  // nohup stays in force
        sigaction(SIGHUP, &action, nullptr);
    }
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

/// The signal that asked the process to stop, or 0.
inline int interrupt_signal() {
    return received_signal;
}

inline void throw_if_interrupted() {
    if (received_signal != 0) {
        throw Stopped{received_signal};
    }
}

}  // namespace cordic::tb
