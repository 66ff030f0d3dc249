// What the testbench sees of a design: its timing, its ports and, for diagnosis, its registers.
#pragma once

#include <cordic/golden.hpp>

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace cordic::tb {

/// The core's ports in one clock cycle, as plain values.
struct Inputs {
    bool rst = false;
    bool in_valid = false;
    bool out_ready = false;
    Request request;
    std::uint32_t tag = 0;
};

struct Outputs {
    bool in_ready = false;
    bool out_valid = false;
    Result result;
    std::uint32_t tag = 0;
    bool halted = false;  ///< not a port: the design has asked to end the simulation
};

/// The registers of prepare or of a stage, in the golden model's terms.
struct Probe {
    bool valid = false;
    State state;
};

/// Which words a design holds inverted before a clockwise step; t goes with y.
struct Mirroring {
    bool y = true;
    bool z = true;
};

/// The true values of a design's registers. Where y is mirrored, t is also held negated.
inline Probe unmirror(bool valid, bool clockwise, Mirroring mirroring, const State& registers) {
    const Code flip = clockwise ? -1 : 0;
    return {valid,
            {registers.x, mirroring.y ? registers.y ^ flip : registers.y,
             mirroring.z ? registers.z ^ flip : registers.z,
             mirroring.y ? ~registers.t ^ flip : registers.t, clockwise ? -1 : 1}};
}

/// "prepare" for position 0, then "stage 0" and so on; in a serial core, "step 0".
inline std::string block_name(int position, bool serial = false) {
    return position == 0 ? "prepare" : (serial ? "step " : "stage ") + std::to_string(position - 1);
}

/// When a design must answer, and be ready again. The harness knows no more of its structure.
struct Schedule {
    explicit Schedule(const Constants& constants)
        : longest{constants.latency(), constants.interval()} {
        for (std::size_t code = 0; code < by_code.size(); ++code) {
            by_code[code] = constants.timing(static_cast<Op>(code));
        }
    }

    Timing of(Op op) const { return by_code[static_cast<std::size_t>(op)]; }

    Timing longest;
    std::array<Timing, 1 << op_bits> by_code{};
};

class Design {
public:
    Design(std::string name, const Schedule& timing) : label{std::move(name)}, schedule{timing} {}
    virtual ~Design() = default;

    const std::string label;  ///< "model" or "rtl"
    const Schedule schedule;

    virtual Outputs outputs() const = 0;
    /// Position 0 is prepare and k + 1 is stage k; a serial core is valid at one position at a
    /// time. Empty if the design has no such words: in a flattened netlist, or inside the start
    /// table.
    virtual std::optional<Probe> probe(int position) const = 0;
};

using Designs = std::vector<const Design*>;

}  // namespace cordic::tb
