// Drives the inputs as a source and a sink that idle, stall and reset at random.
#pragma once

#include <cstdint>

#include "harness/pins.hpp"
#include "harness/scoreboard.hpp"
#include "operations/random.hpp"

namespace cordic::tb {

/// Chances per clock, each below 1.
struct Chances {
    double idle = 0;
    double stall = 0;
    double reset = 0;
};

struct Traffic {
    Chances chances;
    bool varied = false;  ///< in place of `chances`, go through calm and rough phases
    std::uint64_t seed = 1;
};

class Driver {
public:
    /// Each `stream` has its own timing.
    Driver(const Traffic& traffic, std::uint64_t stream);

    /// Sets the inputs for `cycle`. The first cycle is a reset.
    void drive(std::uint64_t cycle, Scoreboard& scoreboard);
    /// The offered sample went in, or a reset took it back.
    void end_offer() { offering_ = false; }
    /// A result came out.
    void note_progress() { resets_since_result_ = 0; }

    const Inputs& inputs() const { return inputs_; }

private:
    Traffic traffic_;
    Random random_;
    Inputs inputs_;
    bool offering_ = false;
    int resets_since_result_ = 0;
};

}  // namespace cordic::tb
