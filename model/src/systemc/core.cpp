// Core's one process, which joins its ports to the registers behind them.
#include <cordic/systemc/core.hpp>

#include <utility>

#include "engine.hpp"
#include "ports.hpp"

namespace cordic::systemc {

Core::Core(const sc_core::sc_module_name& name, const Config& config)
    : Core{name, Constants{config}} {}

Core::Core(const sc_core::sc_module_name& name, Constants constants)
    : sc_module{name},
      constants_{std::move(constants)},
      engine_{constants_.config.serial ? make_serial(constants_) : make_pipeline(constants_)} {
#if SC_VERSION_MAJOR < 3
    SC_HAS_PROCESS(Core);
#endif
    SC_METHOD(on_clock);
    sensitive << clk.pos();
    dont_initialize();
}

Core::~Core() = default;

const Iteration& Core::iteration(int k) const {
    return engine_->iteration(k);
}

void Core::trace_registers(sc_core::sc_trace_file* file) const {
    engine_->trace_registers(file, name());
}

void Core::on_clock() {
    if (rst.read()) {
        engine_->reset();
    } else {
        engine_->advance(read_request_ports(*this), out_ready.read());
    }
    drive_result_ports(*this, engine_->in_ready(), engine_->out());
}

}  // namespace cordic::systemc
