// The `cordic` command: turns every way that a run can end into a message and an exit status.
#include <csignal>
#include <iostream>

#include "cli/commands.hpp"
#include "harness/simulator.hpp"
#include "system/interrupt.hpp"

namespace cordic::tb {

void say(const std::string& message) {
    std::string line = "cordic: ";
    for (const char letter : message) {
        line += letter == '\n' ? "\\n" : letter == '\r' ? "\\r" : std::string{letter};
    }
    std::cerr << line + '\n';
}

namespace {

int run(const std::vector<std::string>& words) {
    try {
        return dispatch(words);
    } catch (const Stopped& stopped) {
        if (stopped.signal == SIGPIPE) {
            return exit_signal_base + SIGPIPE;
        }
    } catch (const std::exception& error) {
        if (interrupt_signal() == 0) {  // else the error is only the interrupted read or write
            say(error.what());
            return exit_bad_input;
        }
    }
    say("interrupted");
    return exit_signal_base + interrupt_signal();
}

}  // namespace
}  // namespace cordic::tb

int main(int argc, char** argv) {
    cordic::tb::catch_interrupts();
    return cordic::tb::run_as_sc_main([&] { return cordic::tb::run({argv, argv + argc}); });
}
