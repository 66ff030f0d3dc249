// One testbench for the SystemC model and for what `verilator --sc --pins-sc-uint` makes of the
// RTL. Their ports have the same names, and both bind to sc_uint. That holds the bare bits of a
// word, so the testbench sign-extends what it reads.
//
// Usage: model_or_rtl_example [model|rtl]     Without an argument it runs both, side by side.
#include <Vcordic.h>

#include <cordic/golden.hpp>
#include <cordic/systemc.hpp>

#include <iostream>
#include <optional>

using sc_core::sc_signal;
using sc_dt::sc_uint;

template <typename Dut>
class Testbench : public sc_core::sc_module {
public:
    sc_signal<bool> rst{"rst", true};
    sc_signal<bool> in_valid, in_ready, out_valid, out_ready, out_invalid, out_overflow;
    sc_signal<sc_uint<5>> in_op;
    sc_signal<sc_uint<8>> in_tag, out_tag;
    sc_signal<sc_uint<24>> in_x, in_y, out_x, out_y;
    sc_signal<sc_uint<26>> in_z, out_z;

    Testbench(const sc_core::sc_module_name& name, sc_core::sc_clock& clk) : sc_module{name} {
        dut_.clk(clk);
        dut_.rst(rst);
        dut_.out_ready(out_ready);
        cordic::systemc::bind_request_ports(dut_, *this);
        cordic::systemc::bind_output_ports(dut_, *this);

#if SC_VERSION_MAJOR < 3
        SC_HAS_PROCESS(Testbench);
#endif
        SC_METHOD(on_clock);
        sensitive << clk.posedge_event();
        dont_initialize();
    }

    bool report() const {
        std::cout << name() << ": " << correct_ << " of " << samples
                  << " match the golden model, the last at " << last_ << '\n';
        return correct_ == samples;
    }

private:
    static constexpr std::uint32_t samples = 100;

    /// Every operation in turn, on arguments of either sign.
    cordic::Request request(std::uint32_t n) const {
        return {cordic::all_ops[n % cordic::op_count], value_.nearest(0.02 * n - 1),
                value_.nearest(0.9 - 0.017 * n), angle_.nearest(7.0 * n - 350)};
    }

    void on_clock() {
        if (!rst && in_valid && in_ready) {
            ++sent_;
        }
        if (!rst && out_valid && out_ready) {
            const cordic::Result result{
                value_.wrap(out_x.read().to_int()), value_.wrap(out_y.read().to_int()),
                angle_.wrap(out_z.read().to_int()), out_invalid, out_overflow};
            if (out_tag.read() == received_ && result == golden_.evaluate(request(received_))) {
                ++correct_;
            }
            ++received_;
            last_ = sc_core::sc_time_stamp();
        }

        const cordic::Request next = request(sent_);
        rst = false;
        in_valid = sent_ < samples;
        in_op = static_cast<std::uint32_t>(next.op);
        in_x = next.x;
        in_y = next.y;
        in_z = next.z;
        in_tag = sent_;
        out_ready = ++clocks_ % 5 != 0;
    }

    const cordic::Golden golden_{cordic::Config{}};  // both designs have the default parameters
    const cordic::Format value_ = golden_.config().value_format();
    const cordic::Format angle_ = golden_.config().angle_format();
    std::uint32_t clocks_ = 0, sent_ = 0, received_ = 0, correct_ = 0;
    sc_core::sc_time last_;

    Dut dut_{"dut"};
};

int sc_main(int argc, char** argv) {
    const std::string only = argc > 1 ? argv[1] : "";
    if (argc > 2 || (argc == 2 && only != "model" && only != "rtl")) {
        std::cerr << "Usage: model_or_rtl_example [model|rtl]\n";
        return 2;
    }

    sc_core::sc_clock clk{"clk", 10, sc_core::SC_NS, 0.5, 5, sc_core::SC_NS};
    std::optional<Testbench<cordic::systemc::Core>> model;
    std::optional<Testbench<Vcordic>> rtl;
    if (only != "rtl") {
        model.emplace("model", clk);
    }
    if (only != "model") {
        rtl.emplace("rtl", clk);
    }
    sc_core::sc_start(2, sc_core::SC_US);

    const bool model_passed = !model || model->report();
    const bool rtl_passed = !rtl || rtl->report();
    return model_passed && rtl_passed ? 0 : 1;
}
