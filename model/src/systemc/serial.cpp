// The serial core, as rtl/cordic_serial.v: one set of registers takes a sample through every step.
// The arithmetic is that of the pipeline's blocks. As there, finish does all of its own at once, so
// the words hold still in the clocks in which the RTL removes the gain or takes linear steps.
#include <cordic/systemc/finish.hpp>
#include <cordic/systemc/prepare.hpp>
#include <cordic/systemc/stage.hpp>

#include <stdexcept>

#include "engine.hpp"

namespace cordic::systemc {
namespace {

class Serial final : public Engine, public sc_core::sc_prim_channel {
public:
    explicit Serial(const Constants& constants)
        : sc_prim_channel{"serial"},
          constants_{constants},
          prepare_{constants},
          finish_{constants} {
        for (int k = 0; k < constants.stage_count; ++k) {
            turns_.emplace_back(constants, k);
        }
    }

    void advance(const Offer& in, bool out_ready) override {
        const bool taken = in.valid && in_ready_;
        const Iteration start = prepare_.advance(taken ? in : Offer{});
        if (out_.valid && out_ready) {
            out_.valid = false;
            occupied_q_ = false;
        }
        occupied_q_ = occupied_q_ || taken;
        in_ready_ = !occupied_q_;

        if (start.valid) {
            d_ = {start, constants_.skipped_turns(start.notes.op)};
            end_ = d_.position + constants_.serial_steps(start.notes.op);
        } else if (q_.words.valid) {
            step();
        }
        request_update();
    }

    void reset() override {
        prepare_.reset();
        d_ = {};
        occupied_q_ = false;
        in_ready_ = false;
        out_.valid = false;
        request_update();
    }

    bool in_ready() const override { return in_ready_; }
    const Finished& out() const override { return out_; }

    const Iteration& iteration(int k) const override {
        if (k < 0 || k > static_cast<int>(turns_.size())) {
            throw std::out_of_range{"there is no step " + std::to_string(k)};
        }
        return q_.position == k ? q_.words : nothing_;
    }

    void trace_registers(sc_core::sc_trace_file* file, const std::string& name) const override {
        prepare_.trace_registers(file, name + ".prepare");
        sc_trace(file, q_.words, name + ".stage", "_q");
        sc_core::sc_trace(file, q_.position, name + ".stage.position");
        sc_trace(file, out_, name + ".finish.out");
    }

private:
    struct Registers {
        Iteration words;
        int position = 0;  ///< the steps that they have been through
    };

    void step() {
        const auto k = static_cast<std::size_t>(q_.position);
        if (k < turns_.size()) {
            turns_[k].advance(q_.words, d_.words);
        } else if (q_.position == end_) {
            out_ = finish_.finish(q_.words);
            d_.words.valid = false;
        }
        ++d_.position;
    }

    // As with a signal, a process that runs at the clock edge still reads the old values.
    void update() override { q_ = d_; }

    Constants constants_;
    PrepareLogic prepare_;
    std::vector<StageLogic> turns_;  ///< the one stage, with each turn's shifts and angles
    FinishLogic finish_;
    const Iteration nothing_{};

    Registers d_;
    Registers q_;
    int end_ = 0;              ///< the position at which the sample is finished
    bool occupied_q_ = false;  ///< from a sample's transfer in to its transfer out
    bool in_ready_ = false;
    Finished out_;
};

}  // namespace

std::unique_ptr<Engine> make_serial(const Constants& constants) {
    return std::make_unique<Serial>(constants);
}

}  // namespace cordic::systemc
