// The signal handlers behind the interrupt flag.
#include "system/interrupt.hpp"

#include <unistd.h>

#include <csignal>

namespace cordic::tb {
namespace {

volatile std::sig_atomic_t received = 0;

}  // namespace

void catch_interrupts() {
    // Without SA_RESTART, so that a read or write that waits on a terminal or a pipe returns.
    // An alarm each second from then on does the same for one that begins to wait later.
    struct sigaction action {};
    action.sa_handler = [](int signal) {
        received = signal == SIGALRM && received != 0 ? received : signal;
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

int interrupt_signal() {
    return received;
}

void throw_if_interrupted() {
    if (received != 0) {
        throw Stopped{received};
    }
}

}  // namespace cordic::tb
