#include "system/interrupt.hpp"

#include <csignal>

namespace cordic::tb {
namespace {

volatile std::sig_atomic_t received = 0;

}  // namespace

void catch_interrupts() {
    // Without SA_RESTART, so that a read from an idle terminal or pipe returns.
    struct sigaction action {};
    action.sa_handler = [](int signal) { received = signal; };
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
