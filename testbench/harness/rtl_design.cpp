// The Verilated RTL, wired to the testbench. This is the only file that depends on the parameters
// that the RTL was built with.
#include <Vcordic.h>
#include <verilated.h>
#include <verilated_syms.h>
#if VM_COVERAGE
#include <verilated_cov.h>
#endif

#include <array>

#include "harness/simulator.hpp"
#include "harness/wires.hpp"

namespace cordic::tb {
namespace {

/// The registers that probes.vlt makes readable.
enum Register : std::uint8_t { valid_q, mirrored_q, x_q, y_q, z_q, t_q };
constexpr std::array register_names{"valid_q", "mirrored_q", "x_q", "y_q", "z_q", "t_q"};
using Registers = std::array<const VerilatedVar*, register_names.size()>;

Code read_signed(const VerilatedVar& variable) {
    const void* const data = variable.datap();
    const QData bits = variable.vltype() == VLVT_UINT8    ? *static_cast<const CData*>(data)
                       : variable.vltype() == VLVT_UINT16 ? *static_cast<const SData*>(data)
                       : variable.vltype() == VLVT_UINT32 ? *static_cast<const IData*>(data)
                                                          : *static_cast<const QData*>(data);
    return Format{variable.packed().elements(), 0}.wrap(static_cast<Code>(bits));
}

template <typename Port>
void set_port(Port& port, std::uint64_t bits) {
    port = static_cast<Port>(bits);
}

class RtlDesign : public sc_core::sc_module, public Design {
public:
    RtlDesign(const sc_core::sc_module_name& name, InputWires& in) : sc_module{name}, in_{in} {
        find_registers();
        SC_METHOD(on_edge);
        sensitive << in.clk;
        dont_initialize();
    }

    ~RtlDesign() override {
        rtl_.final();
#if VM_COVERAGE
        context_->coveragep()->write("coverage.dat");
#endif
    }

    std::string label() const override {
        return "rtl";
    }
    Outputs outputs() const override {
        return out_.read();
    }

    std::optional<Probe> probe(int position) const override {
        if (static_cast<std::size_t>(position) >= registers_.size()) {
            return std::nullopt;
        }
        const auto read = [&](Register which) {
            return read_signed(*registers_[static_cast<std::size_t>(position)][which]);
        };
        return unmirror(read(valid_q) != 0, read(mirrored_q) != 0,
                        config_.enables_any(rotation_ops | arc_ops),
                        {read(x_q), read(y_q), read(z_q), read(t_q)});
    }

private:
    SC_HAS_PROCESS(RtlDesign);

    static std::unique_ptr<VerilatedContext> single_threaded_context() {
        auto context = std::make_unique<VerilatedContext>();
        context->threads(1);
        return context;
    }

    void find_registers() {
        for (int position = 0; position <= config_.stages; ++position) {
            const std::string block = position == 0
                                          ? "u_prepare"
                                          : "g_stage[" + std::to_string(position - 1) + "].u_stage";
            const VerilatedScope* const scope =
                context_->scopeFind(("TOP.cordic.g_core.u_pipeline." + block).c_str());
            Registers found{};
            for (std::size_t i = 0; i < found.size(); ++i) {
                found[i] = scope != nullptr ? scope->varFind(register_names[i]) : nullptr;
                if (found[i] == nullptr) {
                    return;
                }
            }
            registers_.push_back(found);
        }
    }

    // The inputs change on the falling edge, so a path from one to an output shows in time.
    void on_edge() {
        rtl_.clk = in_.clk.read();
        if (rtl_.clk == 0) {
            rtl_.rst = in_.rst.read();
            rtl_.in_valid = in_.in_valid.read();
            rtl_.out_ready = in_.out_ready.read();
            set_port(rtl_.in_op, in_.in_op.read());
            set_port(rtl_.in_x, value_.to_bits(in_.in_x.read()));
            set_port(rtl_.in_y, value_.to_bits(in_.in_y.read()));
            set_port(rtl_.in_z, angle_.to_bits(in_.in_z.read()));
            set_port(rtl_.in_tag, in_.in_tag.read());
        }
        rtl_.eval();
        out_.in_ready.write(rtl_.in_ready != 0);
        out_.out_valid.write(rtl_.out_valid != 0);
        out_.out_x.write(value_.wrap(static_cast<Code>(rtl_.out_x)));
        out_.out_y.write(value_.wrap(static_cast<Code>(rtl_.out_y)));
        out_.out_z.write(angle_.wrap(static_cast<Code>(rtl_.out_z)));
        out_.out_invalid.write(rtl_.out_invalid != 0);
        out_.out_overflow.write(rtl_.out_overflow != 0);
        out_.out_tag.write(rtl_.out_tag);
    }

    const Config config_ = rtl_config();
    const Format value_ = config_.value_format();
    const Format angle_ = config_.angle_format();
    InputWires& in_;
    OutputWires out_;
    std::unique_ptr<VerilatedContext> context_ = single_threaded_context();
    Vcordic rtl_{context_.get()};
    std::vector<Registers> registers_;
};

}  // namespace

Config rtl_config() {
    Config config;
    config.stages = CORDIC_RTL_STAGES;
    config.frac_bits = CORDIC_RTL_FRAC_BITS;
#ifdef CORDIC_RTL_GUARD_BITS
    config.guard_bits = CORDIC_RTL_GUARD_BITS;
#endif
    config.ops = CORDIC_RTL_OPS;
    config.angle_unit = static_cast<AngleUnit>(CORDIC_RTL_ANGLE_UNIT);
    config.tag_bits = CORDIC_RTL_TAG_BITS;
#ifdef CORDIC_RTL_SERIAL
    config.serial = true;
#endif
    return config;
}

std::unique_ptr<Design> make_rtl_design(InputWires& inputs) {
    return std::make_unique<RtlDesign>("rtl", inputs);
}

}  // namespace cordic::tb
