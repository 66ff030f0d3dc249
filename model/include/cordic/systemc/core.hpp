// The core as a SystemC module. It has the ports of rtl/cordic.v and matches them in every cycle.
//
//     cordic::systemc::Core core{"core", cordic::Config{}};
//     core.clk(clk);
//     core.in_z(angle);  // and so on; docs/examples/systemc is a whole program
//
// x, y and z are sign-extended codes. Like a port, an input takes only the bits of its width.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/finish.hpp>
#include <cordic/systemc/output_buffer.hpp>
#include <cordic/systemc/prepare.hpp>
#include <cordic/systemc/signals.hpp>
#include <cordic/systemc/stage.hpp>

#include <memory>

namespace cordic::systemc {

class Engine;

class Core : public sc_core::sc_module {
public:
    sc_core::sc_in<bool> clk{"clk"};
    sc_core::sc_in<bool> rst{"rst"};

    sc_core::sc_in<bool> in_valid{"in_valid"};
    sc_core::sc_out<bool> in_ready{"in_ready"};
    sc_core::sc_in<std::uint32_t> in_op{"in_op"};
    sc_core::sc_in<Code> in_x{"in_x"};
    sc_core::sc_in<Code> in_y{"in_y"};
    sc_core::sc_in<Code> in_z{"in_z"};
    sc_core::sc_in<std::uint32_t> in_tag{"in_tag"};

    sc_core::sc_out<bool> out_valid{"out_valid"};
    sc_core::sc_in<bool> out_ready{"out_ready"};
    sc_core::sc_out<Code> out_x{"out_x"};
    sc_core::sc_out<Code> out_y{"out_y"};
    sc_core::sc_out<Code> out_z{"out_z"};
    sc_core::sc_out<bool> out_invalid{"out_invalid"};
    sc_core::sc_out<bool> out_overflow{"out_overflow"};
    sc_core::sc_out<std::uint32_t> out_tag{"out_tag"};

    /// Throws std::invalid_argument if a parameter is out of range.
    explicit Core(const sc_core::sc_module_name& name, const Config& config = {});
    /// With tables of your own, to try another rounding, say.
    Core(const sc_core::sc_module_name& name, Constants constants);
    ~Core() override;

    const Constants& constants() const { return constants_; }

    /// The registers that feed stage k; for k = STAGES, those that feed finish. Like a signal,
    /// they change a delta cycle after the clock edge. Throws std::out_of_range for another k.
    /// A serial core has one set of registers: they are `valid` for the k that they hold.
    const Iteration& iteration(int k) const;

    /// Adds the registers to a waveform, under the RTL's names: core.stage_3.x_q and so on.
    void trace_registers(sc_core::sc_trace_file* file) const;

private:
    void on_clock();

    Constants constants_;
    std::unique_ptr<Engine> engine_;
};

}  // namespace cordic::systemc
