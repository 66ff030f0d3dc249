// Turns a request into the start of an iteration, in two clocks, as rtl/cordic_prepare.v does.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/block.hpp>
#include <cordic/systemc/signals.hpp>

#include <array>

namespace cordic::systemc {

class PrepareLogic {
public:
    explicit PrepareLogic(const Constants& constants);

    /// One clock. Returns what the last registers hold after it.
    Iteration advance(const Offer& in);
    void reset() { held_q_ = {}; }

    /// Traces the registers between the two clocks, as `name`.held_x_q and so on.
    void trace_registers(sc_core::sc_trace_file* file, const std::string& name) const;

private:
    /// The registers between the two clocks.
    struct Held {
        bool valid = false;
        bool half_turn = false;
        Code x = 0;
        Code y = 0;
        Code z = 0;
        Notes notes;
    };

    /// For one value of the angle's top six bits.
    struct Fold {
        bool half_turn;
        Code offset;
        Code axis;  ///< the multiple of 90 degrees nearest to these angles
    };

    Held classify(const Offer& in) const;
    Iteration place(const Held& held) const;

    Constants constants_;
    Format value_;
    Format angle_;
    std::array<Fold, 64> folds_{};
    Held held_q_;
};

class Prepare : public Block {
public:
    sc_core::sc_in<bool> in_valid{"in_valid"};
    sc_core::sc_in<std::uint32_t> in_op{"in_op"};
    sc_core::sc_in<Code> in_x{"in_x"};
    sc_core::sc_in<Code> in_y{"in_y"};
    sc_core::sc_in<Code> in_z{"in_z"};
    sc_core::sc_in<std::uint32_t> in_tag{"in_tag"};
    sc_core::sc_out<Iteration> out{"out"};

    Prepare(const sc_core::sc_module_name& name, const Constants& constants)
        : Block{name}, logic_{constants} {}

    void advance() override;
    void reset() override;

private:
    PrepareLogic logic_;
};

}  // namespace cordic::systemc
