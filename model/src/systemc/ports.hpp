// Core's ports, in the groups that it hands to its first block and to its last.
#pragma once

#include <cordic/systemc/core.hpp>

namespace cordic::systemc {

inline void bind_request_ports(Prepare& block, Core& core) {
    block.in_valid(core.in_valid);
    block.in_op(core.in_op);
    block.in_x(core.in_x);
    block.in_y(core.in_y);
    block.in_z(core.in_z);
    block.in_tag(core.in_tag);
}

inline void bind_result_ports(OutputBuffer& block, Core& core) {
    block.in_ready(core.in_ready);
    block.out_valid(core.out_valid);
    block.out_ready(core.out_ready);
    block.out_x(core.out_x);
    block.out_y(core.out_y);
    block.out_z(core.out_z);
    block.out_invalid(core.out_invalid);
    block.out_overflow(core.out_overflow);
    block.out_tag(core.out_tag);
}

/// All but the clock.
template <typename AnyCore, typename Visit>
void for_each_port(AnyCore& c, const Visit& visit) {
    const auto visit_all = [&](auto&... ports) { (visit(ports), ...); };
    visit_all(c.rst, c.in_valid, c.in_ready, c.in_op, c.in_x, c.in_y, c.in_z, c.in_tag, c.out_valid,
              c.out_ready, c.out_x, c.out_y, c.out_z, c.out_invalid, c.out_overflow, c.out_tag);
}

}  // namespace cordic::systemc
