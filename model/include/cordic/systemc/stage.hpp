// One stage of the pipeline. Stage k turns the vector (x, y) by atan 2^-k, one way or the other,
// and takes that angle from z. stage.cpp has the recurrence.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/block.hpp>
#include <cordic/systemc/link.hpp>
#include <cordic/systemc/signals.hpp>

namespace cordic::systemc {

/// A vector and an angle, as true values.
struct Words {
    Code x;
    Code y;
    Code z;
};

/// A stage's arithmetic, in plain C++.
class StageLogic {
public:
    /// Throws std::out_of_range unless 0 <= k < STAGES.
    StageLogic(const Constants& constants, int k);
    virtual ~StageLogic() = default;

    /// Sets the stage's registers from those of the block before it.
    void advance(const Iteration& now, Iteration& next) const { step(k_, now, next); }

protected:
    /// Turns by `angle`: anticlockwise for d = +1, and clockwise for d = -1.
    /// Override it to try an arithmetic of your own, as docs/examples/experiment does.
    virtual Words turn(const Words& now, int d, int k, Code angle) const;

    /// Does what stage k does.
    void step(int k, const Iteration& before, Iteration& after) const;

    int k_;

private:
    State on_circle(const State& now, int k, bool drives_z) const;
    State on_arc(const State& now, int k) const;
    State on_hyperbola(const State& now, int k, bool drives_z) const;

    Constants constants_;
};

/// The same between ports.
class Stage : public Block, public StageLogic {
public:
    sc_core::sc_in<Iteration> in{"in"};
    LinkOut<Iteration> out{"out"};

    Stage(const sc_core::sc_module_name& name, const Constants& constants, int k);

    void advance() override;
    void reset() override { out.write({}); }

    /// The one stage of a serial core stands for each in turn: this signal says for which.
    void take_k_from(const sc_core::sc_signal_in_if<int>& counter) { counter_ = &counter; }

private:
    void sense_inputs() override { sensitive << in; }

    const sc_core::sc_signal_in_if<int>* counter_ = nullptr;
};

}  // namespace cordic::systemc
