// The SystemC model in a design of your own, with signals of SystemC's own number types. One thread
// sends angles, another takes the results and stalls now and then. Each result is checked against
// the golden model. The run leaves a waveform, example.vcd.
#define SC_INCLUDE_FX
#include <cordic/golden.hpp>
#include <cordic/systemc.hpp>

#include <iostream>

using sc_core::sc_signal;

class Design : public sc_core::sc_module {
public:
    static constexpr std::uint32_t samples = 12;
    std::uint32_t correct = 0;

    Design(const sc_core::sc_module_name& name, sc_core::sc_trace_file* waveform)
        : sc_module{name} {
        core_.clk(clk_);
        core_.rst(rst_);
        core_.in_valid(in_valid_);
        core_.in_ready(in_ready_);
        core_.in_z(degrees_);  // in_op is left open, so each sample is a sincos
        core_.in_tag(in_tag_);
        core_.out_valid(out_valid_);
        core_.out_ready(out_ready_);
        core_.out_x(cosine_);
        core_.out_y(sine_);
        core_.out_tag(out_tag_);
        core_.trace(waveform);

#if SC_VERSION_MAJOR < 3
        SC_HAS_PROCESS(Design);
#endif
        SC_CTHREAD(send, clk_);
        SC_CTHREAD(receive, clk_);
    }

private:
    void send() {
        wait();  // one clock of reset
        rst_ = false;
        for (std::uint32_t n = 0; n < samples; ++n) {
            in_valid_ = true;
            degrees_ = 30 * n;
            in_tag_ = n;
            do {
                wait();
            } while (!in_ready_);
        }
        in_valid_ = false;
    }

    void receive() {
        const cordic::Golden golden{config_};
        const cordic::Format value = config_.value_format();
        for (std::uint32_t n = 0; n < samples; ++n) {
            out_ready_ = true;
            do {
                wait();
            } while (!out_valid_);

            std::cout << sc_core::sc_time_stamp() << ": " << 30 * n << " degrees, cos " << cosine_
                      << ", sin " << sine_ << '\n';
            const cordic::Result right =
                golden.evaluate({cordic::Op::sincos, 0, 0, config_.angle_format().nearest(30 * n)});
            if (out_tag_.read() == n && cosine_.read() == value.to_real(right.x) &&
                sine_.read() == value.to_real(right.y)) {
                ++correct;
            }

            if (n % 4 == 0) {
                out_ready_ = false;
                wait(3);
            }
        }
    }

    const cordic::Config config_{};
    cordic::systemc::Core core_{"core", config_};

    sc_core::sc_clock clk_{"clk", 10, sc_core::SC_NS};
    sc_signal<bool> rst_{"rst", true};
    sc_signal<bool> in_valid_, in_ready_, out_valid_, out_ready_;
    sc_signal<sc_dt::sc_uint<8>> in_tag_, out_tag_;
    sc_signal<sc_dt::sc_fixed<26, 10>> degrees_;
    sc_signal<sc_dt::sc_fixed<24, 8>> cosine_, sine_;
};

int sc_main(int /*argc*/, char** /*argv*/) {
    sc_core::sc_trace_file* const waveform = sc_core::sc_create_vcd_trace_file("example");
    waveform->set_time_unit(1, sc_core::SC_NS);
    Design design{"design", waveform};
    sc_core::sc_start(700, sc_core::SC_NS);
    sc_core::sc_close_vcd_trace_file(waveform);
    std::cout << design.correct << " of " << Design::samples << " match the golden model\n";
    return design.correct == Design::samples ? 0 : 1;
}
