// Ctrl-C and its kin, as a flag that long loops look at, so that they can stop cleanly.
#pragma once

namespace cordic::tb {

/// Thrown to unwind, and so remove temporary files, before the process exits with 128 + `signal`.
struct Stopped {
    int signal;
};

/// From here on SIGINT, SIGTERM and SIGHUP only set the flag, and a failed write returns an error.
void catch_interrupts();

/// The signal that asked the process to stop, or 0.
int interrupt_signal();

/// Throws Stopped if there was such a signal.
void throw_if_interrupted();

}  // namespace cordic::tb
