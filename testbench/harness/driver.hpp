// Drives the inputs as a source and a sink that idle, stall and reset at random.
#pragma once

#include <array>

#include "harness/design.hpp"
#include "harness/scoreboard.hpp"
#include "operations/random.hpp"
#include "system/interrupt.hpp"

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
    /// Each `stream` has its own timing. They count down from the top, since those of the random
    /// samples count up from 0.
    Driver(const Traffic& traffic, std::uint64_t stream)
        : traffic_{traffic}, random_{traffic.seed, ~stream} {}

    /// Sets the inputs for `cycle`. The first cycle is a reset.
    void drive(std::uint64_t cycle, Scoreboard& scoreboard) {
        // An interrupted run has to drain, however unlikely its chances make that.
        const Chances chances = interrupt_signal() != 0 ? Chances{}
                                : traffic_.varied ? phases[cycle / phase_clocks % phases.size()]
                                                  : traffic_.chances;

        const bool reset =
            resets_since_result_ < most_resets_without_result && random_.chance(chances.reset);
        resets_since_result_ += reset ? 1 : 0;
        inputs_.rst = cycle == 0 || reset;
        inputs_.out_ready = !random_.chance(chances.stall);

        // An offer stands until it is taken.
        if (!offering_ && cycle > 0 && !random_.chance(chances.idle)) {
            if ((offered_ = scoreboard.waiting()) != nullptr) {
                inputs_.request = offered_->sample.request;
                inputs_.tag = offered_->tag;
                offering_ = true;
            }
        }
        inputs_.in_valid = offering_;
    }

    /// The offered sample went in, or a reset took it back.
    void end_offer() { offering_ = false; }
    /// A result came out.
    void note_progress() { resets_since_result_ = 0; }

    const Inputs& inputs() const { return inputs_; }
    /// The sample on the inputs, or null.
    const Entry* offered() const { return inputs_.in_valid ? offered_ : nullptr; }

private:
    static constexpr std::uint64_t phase_clocks = 256;
    static constexpr std::array<Chances, 8> phases{{{0, 0, 0},
                                                    {0.2, 0.3, 0},
                                                    {0, 0, 0.01},
                                                    {0, 0.5, 0.01},
                                                    {0, 0, 0},
                                                    {0.5, 0, 0},
                                                    {0.1, 0.9, 0.005},
                                                    {0.9, 0.5, 0.01}}};

    /// Then resets wait for a result, so that a run ends whatever their chance.
    static constexpr int most_resets_without_result = 3;

    Traffic traffic_;
    Random random_;
    Inputs inputs_;
    const Entry* offered_ = nullptr;
    bool offering_ = false;
    int resets_since_result_ = 0;
};

}  // namespace cordic::tb
