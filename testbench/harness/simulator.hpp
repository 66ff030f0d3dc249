// The SystemC side of the testbench: the designs on one clock and one set of inputs.
#pragma once

#include <cordic/config.hpp>

#include <cstdint>
#include <functional>
#include <memory>

#include "harness/design.hpp"
#include "harness/verilated/core.hpp"

namespace cordic::tb {

class Testbench;

/// Cycle n begins at n times this with the falling edge, where the inputs change.
inline constexpr std::uint64_t clock_period_ns = 10;

/// Runs `body` as SystemC's sc_main, with no banner and no notes, and returns what it returns.
int run_as_sc_main(const std::function<int()>& body);

/// What the SystemC model is built from, for a core with these constants.
Constants model_constants(Constants constants);

struct Engines {
    bool model = false;
    CoreFactory rtl = nullptr;  ///< of a core with the run's parameters
};

/// Called after each clock edge, once the designs have settled.
using Observer = std::function<void(bool clk)>;

/// A process can make only one, since SystemC elaborates once. It can serve many runs.
class Simulator {
public:
    Simulator(const Constants& constants, Engines engines);
    ~Simulator();

    const Designs& designs() const { return designs_; }

    /// Clocks the designs until the testbench is done, and passes on what it throws.
    void run(Testbench& testbench, const Observer& observer = {});

private:
    class Clock;

    std::unique_ptr<Clock> clock_;
    Designs designs_;
};

}  // namespace cordic::tb
