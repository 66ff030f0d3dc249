// The pipeline's block diagram, as in rtl/cordic_pipeline.v. serial.cpp has the serial core's.
//
//   in_* --> prepare --> stage_0 --> ... --> stage_15 --> finish --> output_buffer --> out_*
//               ^           ^                   ^           ^              |
//               +-----------+----- enable ------+-----------+--------------+--> in_ready
#include <cordic/systemc/core.hpp>

#include <stdexcept>
#include <utility>

namespace cordic::systemc {

void Core::build_pipeline(const StageMaker& maker) {
    // All blocks share the clock and the reset, and stall together.
    Block* previous = nullptr;
    const auto append = [&](Block& block) {
        block.clk(clk);
        block.rst(rst);
        block.logic_before_ =
            previous != nullptr && !previous->has_registers() ? previous : nullptr;
        previous = &block;
    };

    prepare_ = std::make_unique<Prepare>("prepare", constants_);
    append(*prepare_);
    prepare_->enable(in_ready);
    bind_request_ports(*prepare_, *this);
    prepare_->out(iterations_.emplace_back("prepare_out", prepare_->has_registers()));

    for (int k = 0; k < constants_.stage_count; ++k) {
        const std::string stage_name = "stage_" + std::to_string(k);
        Stage& stage = add_stage(maker, stage_name, k);
        append(stage);
        stage.enable(in_ready);
        stage.in(iterations_.back());
        stage.out(iterations_.emplace_back(stage_name + "_out", stage.has_registers()));
    }

    finish_ = std::make_unique<Finish>("finish", constants_);
    append(*finish_);
    finish_->enable(in_ready);
    finish_->in(iterations_.back());
    finish_->out(finished_.emplace("finish_out", finish_->has_registers()));

    output_buffer_ = std::make_unique<OutputBuffer>("output_buffer");
    append(*output_buffer_);
    output_buffer_->in(*finished_);
    output_buffer_->out_ready(out_ready);
    bind_output_ports(*output_buffer_, *this);
}

Core::Core(const sc_core::sc_module_name& name, const Config& config, const StageMaker& maker)
    : Core{name, Constants{config}, maker} {}

Core::Core(const sc_core::sc_module_name& name, Constants constants, const StageMaker& maker)
    : sc_module{name}, constants_{std::move(constants)} {
    if (config_.serial) {
        build_serial(maker);
    } else {
        build_pipeline(maker);
    }
}

Stage& Core::add_stage(const StageMaker& maker, const std::string& name, int k) {
    stages_.push_back(maker ? maker(name.c_str(), constants_, k) : nullptr);
    if (!stages_.back()) {
        throw std::invalid_argument{"the StageMaker made no " + name};
    }
    return *stages_.back();
}

Stage& Core::stage(int k) const {
    if (static_cast<std::size_t>(k) >= stages_.size()) {
        throw std::out_of_range{std::string{name()} + " has no stage " + std::to_string(k)};
    }
    return *stages_[static_cast<std::size_t>(k)];
}

const Iteration& Core::iteration(int k) const {
    if (k < 0 || k > constants_.stage_count) {
        throw std::out_of_range{"there is no step " + std::to_string(k)};
    }
    if (config_.serial) {
        static const Iteration nothing;
        return position_->read() == k ? iterations_.back().read() : nothing;
    }
    return iterations_[static_cast<std::size_t>(k)].read();
}

void Core::before_end_of_elaboration() {
    for_each_port(*this, [](auto& port) { port.tie_if_open(); });
}

}  // namespace cordic::systemc
