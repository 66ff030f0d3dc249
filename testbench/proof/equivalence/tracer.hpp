// Takes time out of the proof. It follows one sample through the netlist, clock by clock, by every
// way that stalls, resets and other samples can lead it, and shows that all ways give one result.
#pragma once

#include <stdexcept>

#include "design.hpp"
#include "trace.hpp"

namespace cordic::equivalence {

/// A result or its clock may depend on more than the request. The text says on what.
struct Unproved : std::runtime_error {
    using std::runtime_error::runtime_error;
};

class Tracer {
public:
    /// Throws Unproved unless, from any state at power-up and after one reset, every request that
    /// enters is offered in its turn, and with a result that depends on nothing else.
    /// A netlist with planted faults has an input `fault`, which switches one on; 0 is none.
    explicit Tracer(const Design& design, Code fault = 0);

    /// The trace of a request with this operation and these arguments and tag.
    Trace run(Op op, const Words& request) const;

private:
    const Design& design_;
    /// For the design's request. A serial core has one for each code; a pipeline's serves all.
    std::vector<Trace> traces_;
};

}  // namespace cordic::equivalence
