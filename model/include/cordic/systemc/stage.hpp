// One micro-rotation, in one clock, as rtl/cordic_stage.v does it: always anticlockwise, and
// mirroring the problem in the x axis when that overshoots.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/signals.hpp>

namespace cordic::systemc {

class Stage : public sc_core::sc_module {
public:
    In<Iteration> in{"in"};
    Out<Iteration> out{"out"};

    Stage(const sc_core::sc_module_name& name, const Constants& constants, int shift);

    void advance();
    void reset();

private:
    /// Shifts a word right, with the first bit shifted out as the carry-in of its adder.
    struct Shifter {
        explicit Shifter(int places);
        Code operator()(Code word) const { return (word + half) >> shift; }

        int shift;
        Code half;
    };

    Shifter term_;
    Shifter trim_;
    Shifter growth_;
    Code first_;  ///< 1 in stage 0, else 0
    bool last_;   ///< leaves the result unmirrored
    Code angle_;
    Code arc_angle_;
};

}  // namespace cordic::systemc
