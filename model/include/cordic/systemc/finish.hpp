// Turns the state after the last stage into results and flags, in as many clocks as
// rtl/cordic_finish.v takes. It does all the arithmetic in the first of them.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/block.hpp>
#include <cordic/systemc/signals.hpp>

#include <vector>

namespace cordic::systemc {

class FinishLogic {
public:
    /// It takes the clocks that the parameters give it, unless told another number.
    explicit FinishLogic(const Constants& constants, std::optional<int> clocks = {});

    /// One clock. Returns what the last registers hold after it.
    const Finished& advance(const Iteration& last);
    void reset();

    /// The arithmetic alone.
    Finished finish(const Iteration& last) const;

private:
    Code unit_value(Code word, bool on_axis) const;
    Code scaled_value(Code word, int nibbles, bool& overflow) const;
    Code limited_value(Code word, bool& overflow) const;
    Result hyperbolic_or_linear(const Iteration& last) const;
    Code angle(Code word, const Notes& notes) const;

    Constants constants_;
    Format value_ = constants_.config.value_format();
    Format angle_ = constants_.config.angle_format();
    std::vector<Finished> delay_q_;  ///< a ring, one entry a clock
    std::size_t newest_ = 0;
};

class Finish : public Block {
public:
    sc_core::sc_in<Iteration> in{"in"};
    sc_core::sc_out<Finished> out{"out"};

    Finish(const sc_core::sc_module_name& name, const Constants& constants,
           std::optional<int> clocks = {});

    void advance() override;
    void reset() override;

private:
    void sense_inputs() override { sensitive << in; }

    FinishLogic logic_;
};

}  // namespace cordic::systemc
