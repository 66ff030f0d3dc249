// What the blocks of the SystemC model have in common: a clock, a reset, an enable and a process.
//
// Each block comes as two classes. StageLogic, say, is the arithmetic in plain C++, and Stage is a
// module that puts it between ports.
#pragma once

#include <systemc>

namespace cordic::systemc {

class Block : public sc_core::sc_module {
public:
    /// Binds to all that an sc_in<bool> binds to, but may be left open.
    class Control : public sc_core::sc_port<sc_core::sc_signal_in_if<bool>, 1,
                                            sc_core::SC_ZERO_OR_MORE_BOUND> {
    public:
        using Channel = sc_core::sc_signal_in_if<bool>;
        using OutputPort = sc_core::sc_port_b<sc_core::sc_signal_inout_if<bool>>;

        using sc_port::bind, sc_port::sc_port, sc_port::operator();
        // NOLINTBEGIN(bugprone-derived-method-shadowing-base-method): they are overloads
        void bind(const Channel& channel) { bind(const_cast<Channel&>(channel)); }
        void bind(OutputPort& port) { sc_port_base::bind(port); }
        void operator()(const Channel& channel) { bind(channel); }
        void operator()(OutputPort& port) { bind(port); }
        // NOLINTEND(bugprone-derived-method-shadowing-base-method)

        /// What the channel holds, or `if_open`.
        bool level(bool if_open) const {
            return level_ != nullptr ? *level_ : size() > 0 ? (*this)->read() : if_open;
        }

    private:
        void end_of_elaboration() override;
        int vbind(sc_core::sc_interface& channel) override { return sc_port::vbind(channel); }
        int vbind(sc_core::sc_port_base& port) override;  // for binding by position

        const bool* level_ = nullptr;  ///< inside a plain sc_signal, to save a call in each clock
    };

    Control clk{"clk"};        ///< rising edge; if open, your process calls advance() and reset()
    Control rst{"rst"};        ///< synchronous, active high, whatever `enable` is; low if open
    Control enable{"enable"};  ///< while low, every register keeps its value; high if open

    /// What a rising edge does while the block is enabled.
    virtual void advance() = 0;
    /// What a rising edge does during a reset.
    virtual void reset() = 0;

    /// STEPS_PER_CLOCK leaves some blocks without. Such a block ignores the three inputs above, and
    /// advances whenever another input changes.
    bool has_registers() const { return has_registers_; }

protected:
    explicit Block(const sc_core::sc_module_name& name, bool has_registers = true);

    /// Adds the inputs that a block without registers follows to `sensitive`.
    virtual void sense_inputs() {}
    void end_of_elaboration() override;

private:
    friend class Core;

    void on_clock();
    void advance_with_logic_before();

    bool has_registers_;
    Block* logic_before_ = nullptr;  ///< in a Core: the block before this, if it has no registers
    sc_core::sc_event_finder_t<Control::Channel> rising_{clk, &Control::Channel::posedge_event};
    sc_core::sc_event never_;  ///< SystemC warns of a process that is sensitive to nothing
};

}  // namespace cordic::systemc
