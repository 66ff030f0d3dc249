// Turns the state after the last stage into results and flags, in as many clocks as
// rtl/cordic_finish.v takes. It does all the arithmetic in the first of them.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/signals.hpp>

#include <vector>

namespace cordic::systemc {

class Finish : public sc_core::sc_module {
public:
    In<Iteration> in{"in"};
    Out<Finished> out{"out"};

    /// `constants` must outlive the module.
    Finish(const sc_core::sc_module_name& name, const Constants& constants);

    void advance();
    void reset();

private:
    Finished finish(const Iteration& last) const;
    Code unit_value(Code word, bool on_axis) const;
    Code scaled_value(Code word, int nibbles, bool& overflow) const;
    Code angle(Code word, const Notes& notes) const;

    const Constants& constants_;
    Format value_;
    Format angle_;
    std::vector<Finished> registers_;  ///< a ring, one entry a clock
    std::size_t newest_ = 0;
};

}  // namespace cordic::systemc
