#include <cordic/systemc/output_buffer.hpp>

namespace cordic::systemc {

void OutputBuffer::clock() {
    const Finished& waiting = in_ready.read() ? in->read() : spare_;
    if (out_valid.read() && !out_ready.read()) {
        spare_ = waiting;
    } else {
        present(waiting);
        spare_.valid = false;
    }
    in_ready.write(!spare_.valid);
}

void OutputBuffer::reset() {
    spare_.valid = false;
    in_ready.write(false);
    out_valid.write(false);
}

void OutputBuffer::present(const Finished& next) {
    out_valid.write(next.valid);
    if (next.valid) {
        out_x.write(next.result.x);
        out_y.write(next.result.y);
        out_z.write(next.result.z);
        out_invalid.write(next.result.invalid);
        out_overflow.write(next.result.overflow);
        out_tag.write(next.tag);
    }
}

}  // namespace cordic::systemc
