// The SystemC signals between the testbench and the designs.
#pragma once

#include <cordic/config.hpp>

#include <memory>
#include <systemc>

#include "harness/design.hpp"
#include "harness/verilated/core.hpp"

namespace cordic::tb {

template <typename T>
using Wire = sc_core::sc_signal<T>;

/// One set, which every design reads.
struct InputWires {
    Wire<bool> clk{"clk", true};  // the first edge is a falling one
    Wire<bool> rst, in_valid, out_ready;
    Wire<std::uint32_t> in_op, in_tag;
    Wire<Code> in_x, in_y, in_z;

    void write(const Inputs& inputs) {
        rst.write(inputs.rst);
        in_valid.write(inputs.in_valid);
        out_ready.write(inputs.out_ready);
        in_op.write(static_cast<std::uint32_t>(inputs.request.op));
        in_x.write(inputs.request.x);
        in_y.write(inputs.request.y);
        in_z.write(inputs.request.z);
        in_tag.write(inputs.tag);
    }
};

/// A set for each design.
struct OutputWires {
    Wire<bool> in_ready, out_valid, out_invalid, out_overflow;
    Wire<std::uint32_t> out_tag;
    Wire<Code> out_x, out_y, out_z;

    Outputs read() const {
        return {in_ready.read(),
                out_valid.read(),
                {out_x.read(), out_y.read(), out_z.read(), out_invalid.read(), out_overflow.read()},
                out_tag.read()};
    }
};

std::unique_ptr<Design> make_rtl_design(InputWires& inputs, const Constants& constants,
                                        CoreFactory factory);

}  // namespace cordic::tb
