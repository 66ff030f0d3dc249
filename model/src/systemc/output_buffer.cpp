// The output buffer's registers, and the module around them.
#include <cordic/systemc/output_buffer.hpp>

#include "ports.hpp"

namespace cordic::systemc {

void OutputBufferLogic::advance(const Finished& in, bool out_ready) {
    const Finished& waiting = in_ready ? in : spare_q;
    if (out.valid && !out_ready) {
        spare_q = waiting;
    } else {
        out = waiting;
        spare_q.valid = false;
    }
    in_ready = !spare_q.valid;
}

void OutputBuffer::advance() {
    logic_.advance(in.read(), out_ready.read());
    drive_result_ports(*this, logic_.in_ready, logic_.out);
}

void OutputBuffer::reset() {
    logic_.reset();
    drive_result_ports(*this, logic_.in_ready, logic_.out);
}

}  // namespace cordic::systemc
