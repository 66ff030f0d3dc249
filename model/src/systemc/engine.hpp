// What lies behind Core's ports: the registers and the logic of one kind of core.
#pragma once

#include <cordic/constants.hpp>
#include <cordic/systemc/signals.hpp>

#include <memory>

namespace cordic::systemc {

class Engine {
public:
    virtual ~Engine() = default;

    /// A rising edge without a reset, and one with.
    virtual void advance(const Offer& in, bool out_ready) = 0;
    virtual void reset() = 0;

    /// What the output ports hold after that edge.
    virtual bool in_ready() const = 0;
    virtual const Finished& out() const = 0;

    /// As Core's functions of these names.
    virtual const Iteration& iteration(int k) const = 0;
    virtual void trace_registers(sc_core::sc_trace_file* file, const std::string& name) const = 0;
};

std::unique_ptr<Engine> make_pipeline(const Constants& constants);
std::unique_ptr<Engine> make_serial(const Constants& constants);

}  // namespace cordic::systemc
