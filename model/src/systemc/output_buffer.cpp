// The output buffer's registers, and the module around them.
#include <cordic/systemc/output_buffer.hpp>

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
    drive_ports();
}

void OutputBuffer::reset() {
    logic_.reset();
    drive_ports();
}

// Between results, the data ports keep the last one.
void OutputBuffer::drive_ports() {
    const Finished& out = logic_.out;
    in_ready.write(logic_.in_ready);
    out_valid.write(out.valid);
    if (out.valid) {
        out_x.write(out.result.x);
        out_y.write(out.result.y);
        out_z.write(out.result.z);
        out_invalid.write(out.result.invalid);
        out_overflow.write(out.result.overflow);
        out_tag.write(out.tag);
    }
}

}  // namespace cordic::systemc
