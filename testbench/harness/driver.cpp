// Draws each clock's idling, stall and reset, and offers the next sample.
#include "harness/driver.hpp"

#include <array>

#include "system/interrupt.hpp"

namespace cordic::tb {
namespace {

constexpr std::uint64_t phase_clocks = 256;
constexpr std::array<Chances, 8> phases{{{0, 0, 0},
                                         {0.2, 0.3, 0},
                                         {0, 0, 0.01},
                                         {0, 0.5, 0.01},
                                         {0, 0, 0},
                                         {0.5, 0, 0},
                                         {0.1, 0.9, 0.005},
                                         {0.9, 0.5, 0.01}}};

/// Then resets wait for a result, so that a run ends whatever their chance.
constexpr int most_resets_without_result = 3;

}  // namespace

// The streams count down from the top, since those of the random samples count up from 0.
Driver::Driver(const Traffic& traffic, std::uint64_t stream)
    : traffic_{traffic}, random_{traffic.seed, ~stream} {}

void Driver::drive(std::uint64_t cycle, Scoreboard& scoreboard) {
    // An interrupted run has to drain, however unlikely its chances make that.
    const Chances chances = interrupt_signal() != 0 ? Chances{}
                            : traffic_.varied       ? phases[cycle / phase_clocks % phases.size()]
                                                    : traffic_.chances;

    const bool reset =
        resets_since_result_ < most_resets_without_result && random_.chance(chances.reset);
    resets_since_result_ += reset ? 1 : 0;
    inputs_.rst = cycle == 0 || reset;
    inputs_.out_ready = !random_.chance(chances.stall);

    // An offer stands until it is taken.
    if (!offering_ && cycle > 0 && !random_.chance(chances.idle)) {
        if (const Entry* const entry = scoreboard.waiting()) {
            inputs_.request = entry->sample.request;
            inputs_.tag = entry->tag;
            offering_ = true;
        }
    }
    inputs_.in_valid = offering_;
}

}  // namespace cordic::tb
