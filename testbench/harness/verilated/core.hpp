// A Verilated core of any parameters, behind an interface that needs no header of Verilator's or of
// ours. So it can be built on its own and loaded while the command runs.
#pragma once

#include <cstdint>

namespace cordic::tb {

class VerilatedCore {
public:
    using Bits = std::uint64_t;

    struct Ports {
        Bits clk, rst, in_valid, in_op, in_x, in_y, in_z, in_tag, out_ready;
        Bits in_ready, out_valid, out_x, out_y, out_z, out_invalid, out_overflow, out_tag;
    };

    struct Register {
        const void* data = nullptr;  ///< an unsigned integer of the least size that holds it
        int bits = 0;
    };

    virtual ~VerilatedCore() = default;

    /// True once the design has called $finish or $stop.
    virtual bool halted() const = 0;

    /// Takes the inputs, lets the design settle, and sets the outputs.
    virtual void eval(Ports& ports) = 0;

    /// One that probes.vlt makes readable, such as "x_q" of
    /// "TOP.cordic.g_core.u_pipeline.g_state[0]". It has no data if the design has no such
    /// register.
    virtual Register find(const char* scope, const char* name) const = 0;
};

/// The caller owns the core.
extern "C" __attribute__((visibility("default"))) VerilatedCore* cordic_new_verilated_core();
using CoreFactory = decltype(&cordic_new_verilated_core);

}  // namespace cordic::tb
