// The core as a SystemC module. It has the ports of rtl/cordic.v and matches them in every cycle.
// Its blocks are its child modules, and core.cpp joins them.
//
//     cordic::systemc::Core core{"core", cordic::Config{}};
//     core.clk(clk);
//     core.in_z(angle);  // and so on; docs/examples/systemc is a whole program
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/finish.hpp>
#include <cordic/systemc/link.hpp>
#include <cordic/systemc/output_buffer.hpp>
#include <cordic/systemc/port.hpp>
#include <cordic/systemc/prepare.hpp>
#include <cordic/systemc/signals.hpp>
#include <cordic/systemc/stage.hpp>

#include <deque>
#include <functional>
#include <memory>

namespace cordic::systemc {

/// Makes stage k of a core.
using StageMaker = std::function<std::unique_ptr<Stage>(const char* name, const Constants&, int k)>;

/// The StageMaker for a class that has Stage's constructor.
template <typename Kind = Stage>
std::unique_ptr<Stage> make_stage(const char* name, const Constants& constants, int k) {
    return std::make_unique<Kind>(name, constants, k);
}

class Core : public sc_core::sc_module {
    Constants constants_;
    const Config& config_ = constants_.config;

public:
    // x, y and z are sign-extended codes, and an input takes only the bits of its width.
    // Any port but clk may be left open. An open input is 0, unless a value follows its format.
    sc_core::sc_in<bool> clk{"clk"};
    Input<bool> rst{"rst"};

    Input<bool> in_valid{"in_valid", {1, 0}, true};
    Output<bool> in_ready{"in_ready"};
    Input<std::uint32_t> in_op{"in_op", {op_bits, 0}, first_op()};
    Input<Code> in_x{"in_x", config_.value_format()};
    Input<Code> in_y{"in_y", config_.value_format()};
    Input<Code> in_z{"in_z", config_.angle_format()};
    Input<std::uint32_t> in_tag{"in_tag", {config_.tag_bits, 0}};

    Output<bool> out_valid{"out_valid"};
    Input<bool> out_ready{"out_ready", {1, 0}, true};
    Output<Code> out_x{"out_x", config_.value_format()};
    Output<Code> out_y{"out_y", config_.value_format()};
    Output<Code> out_z{"out_z", config_.angle_format()};
    Output<bool> out_invalid{"out_invalid"};
    Output<bool> out_overflow{"out_overflow"};
    Output<std::uint32_t> out_tag{"out_tag", {config_.tag_bits, 0}};

    /// Throws std::invalid_argument if a parameter is out of range.
    explicit Core(const sc_core::sc_module_name& name, const Config& config = {},
                  const StageMaker& maker = make_stage<>);
    /// With tables of your own.
    Core(const sc_core::sc_module_name& name, Constants constants,
         const StageMaker& maker = make_stage<>);

    const Constants& constants() const { return constants_; }

    /// The child module stage_k; a serial core has only stage 0. Throws std::out_of_range.
    Stage& stage(int k) const;

    /// What feeds stage k; for k = STAGES, what feeds finish. Throws std::out_of_range for another
    /// k. A serial core has one set of registers: they are `valid` for the k that they hold.
    const Iteration& iteration(int k) const;

    /// Adds to a waveform the ports, and each block's valid, x, y and z as true values.
    void trace(sc_core::sc_trace_file* file) const override;
    /// Adds every register as it is held, mirror and all: core.stage_3.x_q and so on.
    void trace_registers(sc_core::sc_trace_file* file) const;

protected:
    void before_end_of_elaboration() override;

private:
    void build_pipeline(const StageMaker& maker);
    void build_serial(const StageMaker& maker);
    Stage& add_stage(const StageMaker& maker, const std::string& name, int k);
    std::uint32_t first_op() const { return static_cast<std::uint32_t>(members(config_.ops)[0]); }

    /// All but the clock.
    template <typename Self, typename Visit>
    static void for_each_port(Self& c, const Visit& visit) {
        const auto each = [&](auto&... ports) { (visit(ports), ...); };
        each(c.rst, c.in_valid, c.in_ready, c.in_op, c.in_x, c.in_y, c.in_z, c.in_tag, c.out_valid,
             c.out_ready, c.out_x, c.out_y, c.out_z, c.out_invalid, c.out_overflow, c.out_tag);
    }

    std::unique_ptr<Prepare> prepare_;
    std::vector<std::unique_ptr<Stage>> stages_;
    std::unique_ptr<Finish> finish_;
    std::unique_ptr<OutputBuffer> output_buffer_;

    std::deque<Link<Iteration>> iterations_;  ///< out of prepare, and then out of each stage
    std::optional<Link<Finished>> finished_;  ///< out of finish
    std::optional<Link<int>> position_;       ///< the steps that a serial core's sample has taken
};

}  // namespace cordic::systemc
