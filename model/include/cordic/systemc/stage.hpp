// One micro-rotation, in one clock, as rtl/cordic_stage.v does it: always anticlockwise, and
// mirroring the problem in the x axis when that overshoots.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/block.hpp>
#include <cordic/systemc/signals.hpp>

namespace cordic::systemc {

class StageLogic {
public:
    /// Throws std::out_of_range unless 0 <= shift < STAGES.
    StageLogic(const Constants& constants, int shift);

    /// Sets the stage's registers from those of the block before it, which must be another object.
    /// Returning them would add a copy that costs more than the arithmetic.
    void advance(const Iteration& now, Iteration& next) const;

private:
    /// Shifts a word right, with the first bit shifted out as the carry-in of its adder.
    struct Shifter {
        explicit Shifter(int places);
        Code operator()(Code word) const { return (word + half) >> shift; }

        int shift;
        Code half;
    };

    void turn(const Iteration& now, Iteration& next) const;
    void move_on_hyperbola(const Iteration& now, Iteration& next) const;

    Code angle_;
    Code arc_angle_;
    Code hyperbolic_angle_;
    Shifter term_;
    Shifter trim_;
    Shifter growth_;
    Shifter hyperbolic_term_;
    Code first_;  ///< 1 in stage 0, else 0
    bool last_;   ///< leaves the result unmirrored
};

class Stage : public Block {
public:
    sc_core::sc_in<Iteration> in{"in"};
    sc_core::sc_out<Iteration> out{"out"};

    Stage(const sc_core::sc_module_name& name, const Constants& constants, int shift)
        : Block{name}, logic_{constants, shift} {}

    void advance() override;
    void reset() override { out.write({}); }

private:
    StageLogic logic_;
};

}  // namespace cordic::systemc
