// A Verilated core, wired to the testbench, with probes on its stage registers.
#include <fmt/format.h>

#include <map>

#include "harness/wires.hpp"

namespace cordic::tb {
namespace {

Code read_unsigned(const VerilatedCore::Register& word) {
    return word.bits <= 8    ? *static_cast<const std::uint8_t*>(word.data)
           : word.bits <= 16 ? *static_cast<const std::uint16_t*>(word.data)
           : word.bits <= 32 ? *static_cast<const std::uint32_t*>(word.data)
                             : *static_cast<const Code*>(word.data);
}

Code read_signed(const VerilatedCore::Register& word, bool inverted = false) {
    const Code held = Format{word.bits, 0}.wrap(read_unsigned(word));
    return inverted ? ~held : held;
}

/// Finds the registers that verilated/probes.vlt makes readable, by their places in the RTL.
class RtlProbes {
public:
    RtlProbes(const VerilatedCore& core, Constants constants) : constants_{std::move(constants)} {
        const auto find = [&](const std::string& scope, const char* name) {
            const Register found = core.find(("TOP.cordic." + scope).c_str(), name);
            found_all_ = found_all_ && found.data != nullptr;
            return found;
        };
        for (int position = 0; position <= constants_.stage_count; ++position) {
            const std::string at = serial_ ? "g_serial.u_serial.u_stage"
                                           : fmt::format("g_core.u_pipeline.g_state[{}]", position);
            if (position == 0 || position >= constants_.rtl_table_stages()) {
                const Register valid = serial_ ? Register{} : find(at, "valid_q");
                const Register clockwise = find(at, serial_ ? "mirrored_q" : "clockwise_q");
                blocks_[position] = {find(at, "x_q"), find(at, "y_q"), find(at, "z_q"),
                                     find(at, "t_q"), valid,           clockwise};
            }
        }
        if (serial_) {
            const std::string control = "g_serial.u_serial.u_control";
            count_ = find(control, "count_q");
            turning_ = find(control, "turning_q");
            turned_ = find(control, "turned_q");
        }
    }

    /// As Design::probe.
    std::optional<Probe> read(int position) const {
        if (!found_all_ || blocks_.count(position) == 0) {
            return std::nullopt;
        }
        const Registers& block = blocks_.at(position);
        const bool valid = serial_ ? serial_holds(position) : read_unsigned(block.valid) != 0;
        const bool clockwise = read_unsigned(block.clockwise) != 0;

        // Before a clockwise step the RTL may hold its words inverted, but the start table takes
        // true ones. Where y is mirrored, so is t, which is also held negated.
        const bool past_table = position >= constants_.rtl_table_stages();
        const bool mirrors_y = past_table && constants_.rtl_mirrors_y();
        const bool mirrors_z = past_table && constants_.rtl_mirrors_z();
        const Code y = read_signed(block.y, mirrors_y && clockwise);
        const Code z = read_signed(block.z, mirrors_z && clockwise);
        const Code t = constants_.config.enables_any(arc_ops)
                           ? read_signed(block.t, mirrors_y && !clockwise)
                           : 0;
        return Probe{valid, {read_signed(block.x), y, z, t, clockwise ? -1 : 1}};
    }

private:
    using Register = VerilatedCore::Register;

    struct Registers {
        Register x, y, z, t, valid, clockwise;
    };

    bool serial_holds(int position) const {
        return read_unsigned(turning_) != 0
                   ? read_unsigned(count_) == position + 1
                   : read_unsigned(turned_) != 0 && position == constants_.stage_count;
    }

    const Constants constants_;
    const bool serial_ = constants_.config.serial;
    bool found_all_ = true;
    std::map<int, Registers> blocks_;    ///< by position; the start table has none
    Register count_, turning_, turned_;  ///< the serial core's control
};

class RtlDesign : public sc_core::sc_module, public Design {
public:
    RtlDesign(const sc_core::sc_module_name& name, InputWires& in, const Constants& constants,
              CoreFactory factory)
        : sc_module{name},
          Design{"rtl"},
          value_{constants.config.value_format()},
          angle_{constants.config.angle_format()},
          in_{in},
          core_{factory()},
          probes_{*core_, constants} {
#if SC_VERSION_MAJOR < 3
        SC_HAS_PROCESS(RtlDesign);
#endif
        SC_METHOD(on_edge);
        sensitive << in.clk;
        dont_initialize();
    }

    Outputs outputs() const override {
        Outputs out = out_.read();
        out.halted = core_->halted();
        return out;
    }

    std::optional<Probe> probe(int position) const override {
        return probes_.read(position);
    }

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

    const Format value_;
    const Format angle_;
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
