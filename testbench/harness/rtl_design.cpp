// A Verilated core, wired to the testbench.
#include "harness/rtl_probes.hpp"
#include "harness/wires.hpp"

namespace cordic::tb {
namespace {

class RtlDesign : public sc_core::sc_module, public Design {
public:
    RtlDesign(const sc_core::sc_module_name& name, InputWires& in, const Constants& constants,
              CoreFactory factory)
        : sc_module{name},
          Design{"rtl", Schedule{constants}},
          config_{constants.config},
          in_{in},
          core_{factory()},
          probes_{*core_, constants} {
        CORDIC_HAS_PROCESS(RtlDesign);
        SC_METHOD(on_edge);
        sensitive << in.clk;
        dont_initialize();
    }

    Outputs outputs() const override {
        Outputs out = out_.read();
        out.halted = core_->halted();
        return out;
    }

    std::optional<Probe> probe(int position) const override { return probes_.read(position); }

private:
    // The inputs change on the falling edge, so a path from one to an output shows in time.
    void on_edge() {
        ports_.clk = in_.clk.read();
        if (ports_.clk == 0) {
            ports_.rst = in_.rst.read();
            ports_.in_valid = in_.in_valid.read();
            ports_.out_ready = in_.out_ready.read();
            ports_.in_op = in_.in_op.read();
            ports_.in_x = value_.to_bits(in_.in_x.read());
            ports_.in_y = value_.to_bits(in_.in_y.read());
            ports_.in_z = angle_.to_bits(in_.in_z.read());
            ports_.in_tag = in_.in_tag.read();
        }
        core_->eval(ports_);
        out_.in_ready.write(ports_.in_ready != 0);
        out_.out_valid.write(ports_.out_valid != 0);
        out_.out_x.write(value_.wrap(static_cast<Code>(ports_.out_x)));
        out_.out_y.write(value_.wrap(static_cast<Code>(ports_.out_y)));
        out_.out_z.write(angle_.wrap(static_cast<Code>(ports_.out_z)));
        out_.out_invalid.write(ports_.out_invalid != 0);
        out_.out_overflow.write(ports_.out_overflow != 0);
        out_.out_tag.write(static_cast<std::uint32_t>(ports_.out_tag));
    }

    const Config config_;
    const Format value_ = config_.value_format();
    const Format angle_ = config_.angle_format();
    InputWires& in_;
    OutputWires out_;
    std::unique_ptr<VerilatedCore> core_;
    VerilatedCore::Ports ports_{};
    RtlProbes probes_;
};

}  // namespace

std::unique_ptr<Design> make_rtl_design(InputWires& inputs, const Constants& constants,
                                        CoreFactory factory) {
    return std::make_unique<RtlDesign>("rtl", inputs, constants, factory);
}

}  // namespace cordic::tb
