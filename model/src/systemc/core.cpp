#include <cordic/systemc/core.hpp>

namespace cordic::systemc {

Core::Core(const sc_core::sc_module_name& name, const Config& config)
    : sc_module{name},
      constants_{config},
      iterations_{"iteration", constants_.angles.size() + 1},
      prepare_{"prepare", constants_},
      stages_{"stage", constants_.angles.size(),
              [this](const char* stage_name, std::size_t k) {
                  return new Stage{stage_name, constants_, static_cast<int>(k)};
              }},
      finish_{"finish", constants_},
      output_buffer_{"output_buffer"} {
    prepare_.in_valid(in_valid);
    prepare_.in_op(in_op);
    prepare_.in_x(in_x);
    prepare_.in_y(in_y);
    prepare_.in_z(in_z);
    prepare_.in_tag(in_tag);
    prepare_.out(iterations_[0]);

    for (std::size_t k = 0; k < stages_.size(); ++k) {
        stages_[k].in(iterations_[k]);
        stages_[k].out(iterations_[k + 1]);
    }

    finish_.in(iterations_[stages_.size()]);
    finish_.out(finished_);

    output_buffer_.in(finished_);
    output_buffer_.in_ready(in_ready);
    output_buffer_.out_valid(out_valid);
    output_buffer_.out_ready(out_ready);
    output_buffer_.out_x(out_x);
    output_buffer_.out_y(out_y);
    output_buffer_.out_z(out_z);
    output_buffer_.out_invalid(out_invalid);
    output_buffer_.out_overflow(out_overflow);
    output_buffer_.out_tag(out_tag);

    SC_METHOD(on_clock);
    sensitive << clk.pos();
    dont_initialize();
}

const Iteration& Core::iteration(int k) const {
    return iterations_.at(static_cast<std::size_t>(k)).read();
}

// One process clocks every block: a process each would cost more than the arithmetic does.
void Core::on_clock() {
    if (rst.read()) {
        output_buffer_.reset();
        finish_.reset();
        for (Stage& stage : stages_) {
            stage.reset();
        }
        prepare_.reset();
        return;
    }
    output_buffer_.clock();
    if (in_ready.read()) {
        finish_.advance();
        for (std::size_t k = stages_.size(); k-- > 0;) {
            stages_[k].advance();
        }
        prepare_.advance();
    }
}

}  // namespace cordic::systemc
