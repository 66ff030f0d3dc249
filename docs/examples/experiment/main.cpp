// An experiment on a stage: what does it cost to truncate where the stage rounds?
// Two 16-bit oscillators take every angle side by side, and each keeps its worst error.
#include <cordic/parameters.hpp>
#include <cordic/systemc.hpp>

#include <cmath>
#include <cstdio>

using namespace cordic;
using namespace cordic::systemc;

/// The textbook step, with plain shifts.
class TruncatingStage : public Stage {
public:
    using Stage::Stage;

    Words turn(const Words& now, int d, int k, Code angle) const override {
        return {now.x - d * (now.y >> k), now.y + d * (now.x >> k), now.z - d * angle};
    }
};

/// Sine and cosine in Q1.15, of an angle whose 16 bits are one turn.
const Config config = parse_parameters(
    "OPS=sincos INT_BITS=1 FRAC_BITS=15 ANGLE_BITS=16 ANGLE_UNIT=turns STAGES=17 GUARD_BITS=3");

/// How far the core's result is from the truth for this phase, in LSB.
double error_of(const Core& core, int phase) {
    const double radians = 2 * M_PI * phase / 65536;
    return std::max(std::abs(static_cast<double>(core.out_x.read()) - 32768 * std::cos(radians)),
                    std::abs(static_cast<double>(core.out_y.read()) - 32768 * std::sin(radians)));
}

int sc_main(int /*argc*/, char** /*argv*/) {
    sc_core::sc_clock clk{"clk", 10, sc_core::SC_NS, 0.5, 5, sc_core::SC_NS};
    sc_core::sc_signal<sc_dt::sc_uint<16>> phase;
    Core rounding{"rounding", config};
    Core truncating{"truncating", config, make_stage<TruncatingStage>};
    for (Core* core : {&rounding, &truncating}) {
        core->clk(clk);  // with the handshake left open, a core takes a sample in every clock
        core->in_z(phase);
    }

    double worst_rounding = 0;
    double worst_truncating = 0;
    for (int clocks = 0, results = 0; clocks < 65536 + 100; ++clocks) {
        sc_core::sc_start(clk.period());
        phase = clocks;  // for the next edge; at the first one the cores are not yet ready
        if (rounding.out_valid) {
            worst_rounding = std::max(worst_rounding, error_of(rounding, results));
            worst_truncating = std::max(worst_truncating, error_of(truncating, results));
            ++results;
        }
    }
    std::printf("worst error over every angle: %.2f LSB rounding, %.2f LSB truncating\n",
                worst_rounding, worst_truncating);
    return 0;
}
