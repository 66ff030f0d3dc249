// The serial core's block diagram, as in rtl/cordic_serial.v. One stage feeds itself, and `control`
// loads its registers, counts the steps and drives the result ports.
//
//   in_* --> prepare --> control --> out_*
//                         |   ^
//                     +-> stage --> finish
//                     +-----+
//
// Finish does all of its arithmetic at once, so the words hold still in the clocks in which the RTL
// removes the gain or takes linear steps.
#include <cordic/systemc/core.hpp>

namespace cordic::systemc {
namespace {

/// It has the ports of the output buffer, in whose place it stands.
class SerialControl final : public OutputBuffer {
public:
    sc_core::sc_in<bool> in_valid{"in_valid"};
    sc_core::sc_in<Iteration> start{"start"};     ///< from prepare
    sc_core::sc_inout<Iteration> words{"words"};  ///< the stage's registers
    sc_core::sc_inout<int> position{"position"};  ///< the steps that they have been through
    sc_core::sc_signal<bool> turning{"turning"};  ///< enables the stage
    Link<Iteration> turned{"turned", false};      ///< to finish: the words, after the last turn

    SerialControl(const sc_core::sc_module_name& name, const Constants& constants)
        : OutputBuffer{name}, constants_{constants} {
#if SC_VERSION_MAJOR < 3
        SC_HAS_PROCESS(SerialControl);
#endif
        SC_METHOD(hand_over);
        sensitive << words << position;
    }

    void advance() override {
        if (logic_.out.valid && out_ready.read()) {
            logic_.out.valid = occupied_q_ = false;
        }
        if (taken_q_) {
            load();
        } else if (words.read().valid) {
            step();
        }
        taken_q_ = in_valid.read() && logic_.in_ready;
        occupied_q_ = occupied_q_ || taken_q_;
        logic_.in_ready = !occupied_q_;
        drive_ports();
    }

    void reset() override {
        taken_q_ = occupied_q_ = false;
        position.write(0);
        turning.write(false);
        OutputBuffer::reset();
    }

private:
    void load() {
        const OpSet op = start.read().notes.op;
        words.write(start.read());
        move_to(constants_.skipped_turns(op));
        end_ = constants_.skipped_turns(op) + constants_.serial_steps(op);
    }

    void step() {
        if (position.read() == end_) {
            logic_.out = in.read();
            Iteration emptied = words.read();
            emptied.valid = false;
            words.write(emptied);
        }
        move_to(position.read() + 1);
    }

    void move_to(int next) {
        position.write(next);
        turning.write(next < constants_.stage_count);
    }

    void hand_over() {
        turned.write(position.read() >= constants_.stage_count ? words.read() : Iteration{});
    }

    const Constants& constants_;
    bool taken_q_ = false;     ///< prepare took a sample at the last edge
    bool occupied_q_ = false;  ///< from a sample's transfer in to its transfer out
    int end_ = 0;              ///< the position at which the sample is finished
};

}  // namespace

void Core::build_serial(const StageMaker& maker) {
    // Prepare's second clock is the one that loads the stage, and finish's one is control's.
    prepare_ = std::make_unique<Prepare>("prepare", constants_, 1);
    Stage& stage = add_stage(maker, "stage", 0);
    finish_ = std::make_unique<Finish>("finish", constants_, 0);
    auto control = std::make_unique<SerialControl>("control", constants_);
    for (Block* block : std::initializer_list<Block*>{prepare_.get(), &stage, control.get()}) {
        block->clk(clk);
        block->rst(rst);
    }

    bind_request_ports(*prepare_, *this);
    prepare_->enable(in_ready);
    prepare_->out(iterations_.emplace_back("prepare_out", true));

    stage.enable(control->turning);
    stage.take_k_from(position_.emplace("position", true));
    stage.out(iterations_.emplace_back("stage_out", true));
    stage.in(iterations_.back());

    finish_->in(control->turned);
    finish_->out(finished_.emplace("finish_out", false));

    control->in_valid(in_valid);
    control->start(iterations_.front());
    control->words(iterations_.back());
    control->position(*position_);
    control->in(*finished_);
    control->out_ready(out_ready);
    bind_output_ports(*control, *this);
    output_buffer_ = std::move(control);
}

}  // namespace cordic::systemc
