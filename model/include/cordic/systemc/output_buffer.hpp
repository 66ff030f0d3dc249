// Drives the output ports, and stalls the pipeline through in_ready one clock after the sink
// stalls. A spare register catches the result that arrives meanwhile. See
// rtl/cordic_output_buffer.v.
#pragma once

#include <cordic/systemc/block.hpp>
#include <cordic/systemc/signals.hpp>

namespace cordic::systemc {

struct OutputBufferLogic {
    void advance(const Finished& in, bool out_ready);
    void reset() { in_ready = out.valid = spare_q.valid = false; }

    bool in_ready = false;
    Finished out;
    Finished spare_q;
};

/// Its in_ready is the enable of the blocks before it, so its own enable is usually left open.
class OutputBuffer : public Block {
public:
    sc_core::sc_in<Finished> in{"in"};
    sc_core::sc_out<bool> in_ready{"in_ready"};

    sc_core::sc_out<bool> out_valid{"out_valid"};
    sc_core::sc_in<bool> out_ready{"out_ready"};
    sc_core::sc_out<Code> out_x{"out_x"};
    sc_core::sc_out<Code> out_y{"out_y"};
    sc_core::sc_out<Code> out_z{"out_z"};
    sc_core::sc_out<bool> out_invalid{"out_invalid"};
    sc_core::sc_out<bool> out_overflow{"out_overflow"};
    sc_core::sc_out<std::uint32_t> out_tag{"out_tag"};

    explicit OutputBuffer(const sc_core::sc_module_name& name) : Block{name} {}

    void advance() override;
    void reset() override;
    /// Another name for advance().
    void clock() { advance(); }
    const OutputBufferLogic& registers() const { return logic_; }

protected:
    void drive_ports();

    OutputBufferLogic logic_;
};

/// Binds each output to the port or signal of the same name.
template <typename Module, typename Outside>
void bind_output_ports(Module& module, Outside& to) {
    module.in_ready(to.in_ready);
    module.out_valid(to.out_valid);
    module.out_x(to.out_x);
    module.out_y(to.out_y);
    module.out_z(to.out_z);
    module.out_invalid(to.out_invalid);
    module.out_overflow(to.out_overflow);
    module.out_tag(to.out_tag);
}

}  // namespace cordic::systemc
