// The SystemC model in a design of your own. One thread sends angles, another takes the results
// and stalls now and then. Each result is checked against the golden model.
#include <cordic/golden.hpp>
#include <cordic/systemc.hpp>

#include <iostream>

using sc_core::sc_signal;

class Design : public sc_core::sc_module {
public:
    static constexpr std::uint32_t samples = 12;
    std::uint32_t correct = 0;

    explicit Design(const sc_core::sc_module_name& name) : sc_module{name} {
        core_.clk(clk_);
        core_.rst(rst_);
        core_.in_valid(in_valid_);
        core_.in_ready(in_ready_);
        core_.in_op(in_op_);
        core_.in_x(in_x_);
        core_.in_y(in_y_);
        core_.in_z(in_z_);
        core_.in_tag(in_tag_);
        core_.out_valid(out_valid_);
        core_.out_ready(out_ready_);
        core_.out_x(out_x_);
        core_.out_y(out_y_);
        core_.out_z(out_z_);
        core_.out_invalid(out_invalid_);
        core_.out_overflow(out_overflow_);
        core_.out_tag(out_tag_);

#if SC_VERSION_MAJOR < 3
        SC_HAS_PROCESS(Design);
#endif
        SC_CTHREAD(send, clk_);
        SC_CTHREAD(receive, clk_);
    }

private:
    cordic::Code angle(std::uint32_t n) const {
        return config_.angle_format().nearest(30.0 * n);
    }

    void send() {
        wait();  // one clock of reset
        rst_ = false;
        for (std::uint32_t n = 0; n < samples; ++n) {
            in_valid_ = true;
            in_op_ = static_cast<std::uint32_t>(cordic::Op::sincos);
            in_z_ = angle(n);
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

            std::cout << sc_core::sc_time_stamp() << ": " << 30 * n << " degrees, cos "
                      << value.to_real(out_x_) << ", sin " << value.to_real(out_y_) << '\n';
            const cordic::Result actual{out_x_, out_y_, out_z_, out_invalid_, out_overflow_};
            if (out_tag_ == n && actual == golden.evaluate({cordic::Op::sincos, 0, 0, angle(n)})) {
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
    sc_signal<bool> in_valid_, in_ready_, out_valid_, out_ready_, out_invalid_, out_overflow_;
    sc_signal<std::uint32_t> in_op_, in_tag_, out_tag_;
    sc_signal<cordic::Code> in_x_, in_y_, in_z_, out_x_, out_y_, out_z_;
};

int sc_main(int /*argc*/, char** /*argv*/) {
    Design design{"design"};
    sc_core::sc_start(1, sc_core::SC_US);
    std::cout << design.correct << " of " << Design::samples << " match the golden model\n";
    return design.correct == Design::samples ? 0 : 1;
}
