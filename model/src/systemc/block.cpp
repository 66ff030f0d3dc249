// A block's process: on the rising edge if it has registers, and on its inputs if it has none.
#include <cordic/systemc/block.hpp>

namespace cordic::systemc {

#if SC_VERSION_MAJOR < 3
SC_HAS_PROCESS(Block);
#endif

Block::Block(const sc_core::sc_module_name& name, bool has_registers)
    : sc_module{name}, has_registers_{has_registers} {
    if (has_registers) {
        SC_METHOD(on_clock);
        sensitive << rising_ << never_;
        dont_initialize();
    }
}

void Block::end_of_elaboration() {
    if (!has_registers_) {
        SC_METHOD(advance);
        sense_inputs();
    } else if (clk.size() == 0 && rst.size() + enable.size() > 0) {
        const std::string message = std::string{name()} + " has rst or enable bound, but not clk";
        SC_REPORT_ERROR("cordic", message.c_str());
    }
}

void Block::on_clock() {
    if (rst.level(false)) {
        reset();
    } else if (enable.level(true)) {
        logic_before_ != nullptr ? advance_with_logic_before() : advance();
    }
}

// A testbench may change the core's inputs in the very delta cycle of the edge, when the logic
// that they feed has not yet run. Running it now gives the same result at any STEPS_PER_CLOCK.
void Block::advance_with_logic_before() {
    if (logic_before_ != nullptr) {
        logic_before_->advance_with_logic_before();
    }
    advance();
}

void Block::Control::end_of_elaboration() {
    const sc_core::sc_interface* const channel = get_interface();
    if (channel != nullptr && typeid(*channel) == typeid(sc_core::sc_signal<bool>)) {
        level_ = &(*this)->read();
    }
}

int Block::Control::vbind(sc_core::sc_port_base& port) {
    if (auto* const output = dynamic_cast<OutputPort*>(&port)) {
        bind(*output);
        return 0;
    }
    return sc_port::vbind(port);
}

}  // namespace cordic::systemc
