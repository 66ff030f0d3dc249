// What the blocks of the SystemC model have in common: a clock, a reset and an enable.
//
// Each block comes as two classes. StageLogic, say, is the arithmetic in plain C++, and Stage is a
// module that puts it between ports. Core runs the same logic without signals in between.
#pragma once

#include <systemc>

namespace cordic::systemc {

class Block : public sc_core::sc_module {
public:
    /// Binds as sc_in<bool> does, but may be left open.
    using Control =
        sc_core::sc_port<sc_core::sc_signal_in_if<bool>, 1, sc_core::SC_ZERO_OR_MORE_BOUND>;

    Control clk{"clk"};        ///< rising edge; if open, your process calls advance() and reset()
    Control rst{"rst"};        ///< synchronous, active high, whatever `enable` is; low if open
    Control enable{"enable"};  ///< while low, every register keeps its value; high if open

    /// What a rising edge does while the block is enabled.
    virtual void advance() = 0;
    /// What a rising edge does during a reset.
    virtual void reset() = 0;

protected:
    explicit Block(const sc_core::sc_module_name& name);

    void end_of_elaboration() override;

private:
    void on_clock();
};

}  // namespace cordic::systemc
