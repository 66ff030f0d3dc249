// The pipeline, as rtl/cordic_pipeline.v: prepare, the stages, finish and the output buffer, which
// stalls them all at once. A process and a signal for each block would cost more than its
// arithmetic, so this runs the blocks' logic in a row, on one channel that holds their registers.
#include <cordic/systemc/finish.hpp>
#include <cordic/systemc/output_buffer.hpp>
#include <cordic/systemc/prepare.hpp>
#include <cordic/systemc/stage.hpp>

#include <algorithm>

#include "engine.hpp"

namespace cordic::systemc {
namespace {

class Pipeline final : public Engine, public sc_core::sc_prim_channel {
public:
    explicit Pipeline(const Constants& constants)
        : sc_prim_channel{"pipeline"},
          prepare_{constants},
          finish_{constants},
          iterations_d_(static_cast<std::size_t>(constants.stage_count) + 1),
          iterations_q_(iterations_d_) {
        for (int k = 0; k < constants.stage_count; ++k) {
            stages_.emplace_back(constants, k);
        }
    }

    void advance(const Offer& in, bool out_ready) override {
        const bool enable = output_buffer_.in_ready;
        output_buffer_.advance(done_q_, out_ready);
        if (enable) {
            iterations_d_.front() = prepare_.advance(in);
            for (std::size_t k = 0; k < stages_.size(); ++k) {
                stages_[k].advance(iterations_q_[k], iterations_d_[k + 1]);
            }
            done_q_ = finish_.advance(iterations_q_.back());
            request_update();
        }
    }

    void reset() override {
        prepare_.reset();
        std::fill(iterations_d_.begin(), iterations_d_.end(), Iteration{});
        finish_.reset();
        done_q_ = {};
        output_buffer_.reset();
        request_update();
    }

    bool in_ready() const override { return output_buffer_.in_ready; }
    const Finished& out() const override { return output_buffer_.out; }

    const Iteration& iteration(int k) const override {
        return iterations_q_.at(static_cast<std::size_t>(k));
    }

    void trace_registers(sc_core::sc_trace_file* file, const std::string& name) const override {
        prepare_.trace_registers(file, name + ".prepare");
        sc_trace(file, iterations_q_.front(), name + ".prepare", "_q");
        for (std::size_t k = 0; k < stages_.size(); ++k) {
            sc_trace(file, iterations_q_[k + 1], name + ".stage_" + std::to_string(k), "_q");
        }
        sc_trace(file, done_q_, name + ".finish.out");
        sc_trace(file, output_buffer_.spare_q, name + ".output_buffer.spare_q");
    }

private:
    // As with a signal, a process that runs at the clock edge still reads the old values.
    void update() override {
        std::copy(iterations_d_.begin(), iterations_d_.end(), iterations_q_.begin());
    }

    PrepareLogic prepare_;
    std::vector<StageLogic> stages_;
    FinishLogic finish_;
    OutputBufferLogic output_buffer_;

    std::vector<Iteration> iterations_d_;
    std::vector<Iteration> iterations_q_;  ///< entry k goes into stage k
    Finished done_q_;
};

}  // namespace

std::unique_ptr<Engine> make_pipeline(const Constants& constants) {
    return std::make_unique<Pipeline>(constants);
}

}  // namespace cordic::systemc
