// Reads and drives the ports that Core has in common with its first and its last block.
#pragma once

#include <cordic/systemc/signals.hpp>

namespace cordic::systemc {

template <typename Module>
Offer read_request_ports(const Module& module) {
    if (!module.in_valid.read()) {
        return {};
    }
    return {true,
            module.in_op.read(),
            module.in_x.read(),
            module.in_y.read(),
            module.in_z.read(),
            module.in_tag.read()};
}

/// Between results, the data ports keep the last one.
template <typename Module>
void drive_result_ports(Module& module, bool in_ready, const Finished& out) {
    module.in_ready.write(in_ready);
    module.out_valid.write(out.valid);
    if (out.valid) {
        module.out_x.write(out.result.x);
        module.out_y.write(out.result.y);
        module.out_z.write(out.result.z);
        module.out_invalid.write(out.result.invalid);
        module.out_overflow.write(out.result.overflow);
        module.out_tag.write(out.tag);
    }
}

}  // namespace cordic::systemc
