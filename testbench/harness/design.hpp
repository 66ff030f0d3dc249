// What the testbench sees of a design: its ports and, for diagnosis, its registers.
#pragma once

#include <cordic/golden.hpp>

#include <memory>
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

/// "prepare" for position 0, then "stage 0" and so on; in a serial core, "step 0".
inline std::string block_name(int position, bool serial = false) {
    return position == 0 ? "prepare" : (serial ? "step " : "stage ") + std::to_string(position - 1);
}

class Design {
public:
    explicit Design(std::string name) : label{std::move(name)} {}
    virtual ~Design() = default;

    const std::string label;  ///< "model" or "rtl"

    virtual Outputs outputs() const = 0;
    /// Position 0 is prepare and k + 1 is stage k; a serial core is valid at one position at a
    /// time. Empty if the design has no such words: in a flattened netlist, or inside the start
    /// table.
    virtual std::optional<Probe> probe(int position) const = 0;
};

using Designs = std::vector<std::shared_ptr<const Design>>;

}  // namespace cordic::tb
