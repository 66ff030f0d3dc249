// The SystemC model, wired to the testbench.
#pragma once

#include <cordic/systemc.hpp>

#include "harness/wires.hpp"

namespace cordic::tb {

class ModelDesign : public Design {
public:
    ModelDesign(InputWires& in, const Constants& constants)
        : Design{"model", Schedule{constants}}, core_{"model", constants} {
        core_.clk(in.clk);
        core_.rst(in.rst);
        core_.out_ready(in.out_ready);
        bind_request_ports(core_, in);
        bind_output_ports(core_, out_);
    }

    Outputs outputs() const override { return out_.read(); }

    std::optional<Probe> probe(int position) const override {
        const systemc::Iteration& held = core_.iteration(position);
        return Probe{held.valid, true_values(held)};
    }

private:
    OutputWires out_;
    systemc::Core core_;
};

}  // namespace cordic::tb
