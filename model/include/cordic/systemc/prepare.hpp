// Turns a request into the start of an iteration, in two or three steps, as rtl/cordic_prepare.v
// does.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/block.hpp>
#include <cordic/systemc/signals.hpp>

#include <array>

namespace cordic::systemc {

class PrepareLogic {
public:
    /// It takes the clocks that the parameters give it, or else from 0 to 3 of them.
    explicit PrepareLogic(const Constants& constants, std::optional<int> clocks = {});

    /// One clock. Returns what the last registers hold after it.
    Iteration advance(const Offer& in);
    void reset() { held_q_ = {}; }

    /// Traces the registers after the first clock, as `name`.held_x_q and so on.
    void trace_registers(sc_core::sc_trace_file* file, const std::string& name) const;

private:
    /// The registers between two clocks.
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
        bool odd_axis;
        Code above_axis;  ///< the first code that is not below it
    };

    Held classify(const Offer& in) const;
    void find_special(Code x, Code y, bool below_axis, bool odd_axis, Notes& notes) const;
    Iteration place(const Held& held) const;
    void place_circular(const Held& held, Iteration& start) const;

    Constants constants_;
    Format value_ = constants_.config.value_format();
    Format angle_ = constants_.config.angle_format();
    std::array<Fold, 64> folds_{};
    std::size_t delays_;          ///< its clocks after the first
    std::array<Held, 3> held_q_;  ///< the newest first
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

    Prepare(const sc_core::sc_module_name& name, const Constants& constants,
            std::optional<int> clocks = {});

    void advance() override;
    void reset() override;
    const PrepareLogic& logic() const { return logic_; }

private:
    void sense_inputs() override {
        sensitive << in_valid << in_op << in_x << in_y << in_z << in_tag;
    }

    PrepareLogic logic_;
};

/// Binds in_valid to in_tag, each to the port or signal of the same name.
template <typename Module, typename Outside>
void bind_request_ports(Module& module, Outside& to) {
    module.in_valid(to.in_valid);
    module.in_op(to.in_op);
    module.in_x(to.in_x);
    module.in_y(to.in_y);
    module.in_z(to.in_z);
    module.in_tag(to.in_tag);
}

}  // namespace cordic::systemc
