// An experiment on a stage: what does it cost to truncate where the stage rounds?
// Two 16-bit oscillators take every angle side by side, and each keeps its worst error.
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
Config oscillator_config() {
    Config config;
    config.ops = op_set(Op::sincos);
    config.int_bits = 1;
    config.frac_bits = 15;
    config.stages = 17;
    config.guard_bits = 3;
    config.angle_bits = 16;
    config.angle_unit = AngleUnit::turns;
    return config;
}

class Oscillator : public sc_core::sc_module {
public:
    double worst_lsb = 0;

    Oscillator(const sc_core::sc_module_name& name, sc_core::sc_clock& clk, const StageMaker& maker)
        : sc_module{name}, core_{"core", oscillator_config(), maker} {
        core_.clk(clk);  // with the handshake left open, the core takes a sample in every clock
        core_.in_z(phase_);
#if SC_VERSION_MAJOR < 3
        SC_HAS_PROCESS(Oscillator);
#endif
        SC_METHOD(on_clock);
        sensitive << clk.posedge_event();
        dont_initialize();
    }

private:
    void on_clock() {
        if (core_.in_ready) {
            phase_ = phase_.read() + 1;
        }
        if (core_.out_valid) {
            const double radians = 2 * M_PI * results_++ / 65536;
            measure(core_.out_x, std::cos(radians));
            measure(core_.out_y, std::sin(radians));
        }
    }

    void measure(Code result, double exact) {
        worst_lsb = std::max(worst_lsb, std::abs(static_cast<double>(result) - 32768 * exact));
    }

    Core core_;
    sc_core::sc_signal<sc_dt::sc_uint<16>> phase_;
    int results_ = 0;
};

int sc_main(int /*argc*/, char** /*argv*/) {
    sc_core::sc_clock clk{"clk", 10, sc_core::SC_NS};
    Oscillator rounding{"rounding", clk, make_stage<Stage>};
    Oscillator truncating{"truncating", clk, make_stage<TruncatingStage>};
    sc_core::sc_start(clk.period() * (65536 + 100));
    std::printf("worst error over every angle: %.2f LSB rounding, %.2f LSB truncating\n",
                rounding.worst_lsb, truncating.worst_lsb);
    return 0;
}
