// Drives the output ports, and stalls the pipeline through in_ready one clock after the sink
// stalls. A spare register catches the result that arrives meanwhile.
#pragma once

#include <cordic/systemc/signals.hpp>

namespace cordic::systemc {

class OutputBuffer : public sc_core::sc_module {
public:
    In<Finished> in{"in"};
    sc_core::sc_out<bool> in_ready{"in_ready"};

    sc_core::sc_out<bool> out_valid{"out_valid"};
    sc_core::sc_in<bool> out_ready{"out_ready"};
    sc_core::sc_out<Code> out_x{"out_x"};
    sc_core::sc_out<Code> out_y{"out_y"};
    sc_core::sc_out<Code> out_z{"out_z"};
    sc_core::sc_out<bool> out_invalid{"out_invalid"};
    sc_core::sc_out<bool> out_overflow{"out_overflow"};
    sc_core::sc_out<std::uint32_t> out_tag{"out_tag"};

    explicit OutputBuffer(const sc_core::sc_module_name& name) : sc_module{name} {}

    /// Unlike the other blocks, this one works on every clock.
    void clock();
    void reset();

private:
    void present(const Finished& next);

    Finished spare_;
};

}  // namespace cordic::systemc
