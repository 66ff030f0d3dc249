// Turns a request into the start of an iteration, in two clocks, as rtl/cordic_prepare.v does.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/signals.hpp>

#include <array>

namespace cordic::systemc {

class Prepare : public sc_core::sc_module {
public:
    sc_core::sc_in<bool> in_valid{"in_valid"};
    sc_core::sc_in<std::uint32_t> in_op{"in_op"};
    sc_core::sc_in<Code> in_x{"in_x"};
    sc_core::sc_in<Code> in_y{"in_y"};
    sc_core::sc_in<Code> in_z{"in_z"};
    sc_core::sc_in<std::uint32_t> in_tag{"in_tag"};
    Out<Iteration> out{"out"};

    /// `constants` must outlive the module.
    Prepare(const sc_core::sc_module_name& name, const Constants& constants);

    void advance();
    void reset();

private:
    /// The registers between the two clocks.
    struct Classified {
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

    Classified classify() const;
    Iteration place(const Classified& held) const;

    const Constants& constants_;
    Format value_;
    Format angle_;
    std::array<Fold, 64> folds_{};
    Classified held_;
};

}  // namespace cordic::systemc
