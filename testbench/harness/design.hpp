// What the testbench sees of a design: its output ports and, for diagnosis, its stage registers.
#pragma once

#include <cordic/golden.hpp>

#include <optional>
#include <string>
#include <vector>

#include "harness/pins.hpp"

namespace cordic::tb {

/// The registers of prepare or of a stage, in the golden model's terms.
struct Probe {
    bool valid = false;
    State state;
};

/// Undoes the mirroring in which the hardware holds its registers, and the negation of t.
inline Probe unmirror(bool valid, bool mirrored, bool mirrors_z, const State& registers) {
    const Code flip = mirrored ? -1 : 0;
    return {valid,
            {registers.x, registers.y ^ flip, mirrors_z ? registers.z ^ flip : registers.z,
             ~registers.t ^ flip, mirrored ? -1 : 1}};
}

/// "prepare" for position 0, then "stage 0" and so on.
inline std::string block_name(int position) {
    return position == 0 ? "prepare" : "stage " + std::to_string(position - 1);
}

class Design {
public:
    virtual ~Design() = default;

    /// "model" or "rtl".
    virtual std::string label() const = 0;
    virtual Outputs outputs() const = 0;
    /// Position 0 is prepare and k + 1 is stage k. Empty if the design has no such registers, as
    /// a flattened netlist has not.
    virtual std::optional<Probe> probe(int position) const = 0;
};

using Designs = std::vector<const Design*>;

}  // namespace cordic::tb
