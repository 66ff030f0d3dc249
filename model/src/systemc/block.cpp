// The one process of a block that is clocked through its ports.
#include <cordic/systemc/block.hpp>

namespace cordic::systemc {

Block::Block(const sc_core::sc_module_name& name) : sc_module{name} {
#if SC_VERSION_MAJOR < 3
    SC_HAS_PROCESS(Block);
#endif
    SC_METHOD(on_clock);
    sensitive << clk;
}

void Block::end_of_elaboration() {
    if (clk.size() == 0 && rst.size() + enable.size() > 0) {
        const std::string message = std::string{name()} + " has rst or enable bound, but not clk";
        SC_REPORT_ERROR("cordic", message.c_str());
    }
}

void Block::on_clock() {
    if (clk.size() == 0 || !clk->posedge()) {
        return;
    }
    if (rst.size() > 0 && rst->read()) {
        reset();
    } else if (enable.size() == 0 || enable->read()) {
        advance();
    }
}

}  // namespace cordic::systemc
