// Starts the SystemC kernel, and clocks the designs for a testbench.
#include "harness/simulator.hpp"

#include <cordic/systemc.hpp>

#include <cstdlib>
#include <exception>
#include <utility>

#include "harness/testbench.hpp"
#include "harness/wires.hpp"

namespace {

const std::function<int()>* main_body = nullptr;  // sc_main has no argument to carry it

}  // namespace

int sc_main(int /*argc*/, char* /*argv*/[]) {  // NOLINT(modernize-avoid-c-arrays): SystemC's own
    sc_core::sc_report_handler::set_actions(sc_core::SC_INFO, sc_core::SC_DO_NOTHING);
    return (*main_body)();
}

namespace cordic::tb {

int run_as_sc_main(const std::function<int()>& body) {
    setenv("SYSTEMC_DISABLE_COPYRIGHT_MESSAGE", "1", 1);
    main_body = &body;
    return sc_core::sc_elab_and_sim(0, nullptr);
}

/// The SystemC model, wired to the testbench.
class ModelDesign : public Design {
public:
    ModelDesign(InputWires& in, const Constants& constants)
        : Design{"model"}, core_{"model", model_constants(constants)} {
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

/// Makes the clock and calls the testbench from one process, which costs far less than sc_clock
/// with a process on each edge.
class Simulator::Clock : public sc_core::sc_module {
public:
    SC_CTOR(Clock) { SC_METHOD(step); }

    void run(Testbench& testbench, const Observer& observer) {
        testbench_ = &testbench;
        observer_ = observer;
        sc_core::sc_start();
        if (error_) {
            std::rethrow_exception(std::exchange(error_, nullptr));
        }
    }

    InputWires wires;

private:
    void step() {
        try {
            if (!settling_) {
                make_edge();
            } else if (!sc_core::sc_pending_activity_at_current_time()) {
                settling_ = false;
                observe();
            }
        } catch (...) {  // the kernel would turn it into a report and refuse to go on
            error_ = std::current_exception();
            sc_core::sc_pause();
        }
        next_trigger(settling_ ? sc_core::SC_ZERO_TIME : half_period_);
    }

    void make_edge() {
        if (high_ && !testbench_->drive()) {
            sc_core::sc_pause();
            return;
        }
        if (high_) {
            wires.write(testbench_->inputs());
        } else if (!observer_) {
            testbench_->sample();
        }
        high_ = !high_;
        wires.clk.write(high_);
        settling_ = observer_ != nullptr;
    }

    // Nothing changes between here and the rising edge. Sampling now lets a waveform mark a
    // mismatch while the wrong value is on the ports.
    void observe() {
        if (!high_) {
            testbench_->sample();
        }
        observer_(high_);
    }

    const sc_core::sc_time half_period_{clock_period_ns / 2.0, sc_core::SC_NS};
    Testbench* testbench_ = nullptr;
    Observer observer_;
    std::exception_ptr error_;
    bool high_ = true;
    bool settling_ = false;  ///< the observer waits for the designs to fall quiet
};

Simulator::Simulator(const Constants& constants, Engines engines)
    : clock_{std::make_unique<Clock>("testbench")} {
    if (engines.model) {
        designs_.push_back(std::make_unique<ModelDesign>(clock_->wires, constants));
    }
    if (engines.rtl != nullptr) {
        designs_.push_back(make_rtl_design(clock_->wires, constants, engines.rtl));
    }
}

Simulator::~Simulator() = default;

void Simulator::run(Testbench& testbench, const Observer& observer) {
    clock_->run(testbench, observer);
}

}  // namespace cordic::tb
