// What travels between the blocks of the SystemC model. Each type fits an sc_signal.
#pragma once

#include <cordic/golden.hpp>

#include <cstdint>
#include <ostream>
#include <string>
#include <systemc>

namespace cordic::systemc {

/// What the request ports hold at a clock edge.
struct Offer {
    bool valid = false;
    std::uint32_t op = 0;
    Code x = 0;
    Code y = 0;
    Code z = 0;
    std::uint32_t tag = 0;
};

/// What prepare finds out for finish. The stages only carry it.
struct Notes {
    std::uint32_t tag = 0;
    std::uint16_t op = 0;      ///< an OpSet with one member, or none if the core rejects the sample
    std::uint8_t nibbles = 0;  ///< the vector was shifted left by 4 times this
    bool x_negative = false;
    bool y_negative = false;
    bool on_axis = false;
    bool vertical = false;      ///< if on an axis: on the y axis
    bool outside = false;       ///< the argument is outside the domain
    std::uint8_t quadrant = 0;  ///< of the vector, 0 to 3; each includes its first axis
    bool z_on_axis = false;     ///< the angle is a whole number of quarter turns
    // The operations from sinhcosh on have these, in the RTL's bits for the others.
    bool exact = false;         ///< the result is 0; for exp and cosh, 1
    bool pole = false;          ///< the result is an end of the format
    bool negative = false;      ///< the sign of that end, of a product or of a quotient
    std::uint8_t halvings = 0;  ///< x is the root, doubled Constants::root_shift more times
};

/// The registers of prepare or of a stage, as the RTL for an iCE40 holds them: before a clockwise
/// step the problem is `mirrored` in the x axis, so y, z and t hold their inverses.
struct Iteration {
    Code x = 0;
    Code y = 0;
    Code z = 0;
    Code t = 0;  ///< minus the target for y after the next stage
    Notes notes;
    bool valid = false;
    bool rotation = false;  ///< drive z to zero
    bool arc = false;       ///< drive y to the target; with neither, drive y to zero
    bool mirrored = false;
    bool hyperbolic = false;  ///< move along a hyperbola
    bool hold = false;        ///< pass through unchanged
};

/// The words with the mirror undone, and the direction of the next step.
inline State true_values(const Iteration& held) {
    const Code flip = -static_cast<Code>(held.mirrored);
    return {held.x, held.y ^ flip, held.z ^ flip, ~held.t ^ flip, static_cast<int>(flip | 1)};
}

inline void set_true_values(Iteration& held, const State& state) {
    held.mirrored = state.direction < 0;
    const Code flip = -static_cast<Code>(held.mirrored);
    held.x = state.x;
    held.y = state.y ^ flip;
    held.z = state.z ^ flip;
    held.t = ~state.t ^ flip;
}

/// The last registers of finish, and those of the output buffer.
struct Finished {
    Result result;
    std::uint32_t tag = 0;
    bool valid = false;
};

bool operator==(const Notes& a, const Notes& b);
bool same_beyond_x(const Iteration& a, const Iteration& b);  // x nearly always settles it
inline bool operator==(const Iteration& a, const Iteration& b) {
    return a.x == b.x && same_beyond_x(a, b);
}
bool operator==(const Finished& a, const Finished& b);

std::ostream& operator<<(std::ostream& out, const Iteration& value);
std::ostream& operator<<(std::ostream& out, const Finished& value);

/// Traces the members as `name`.x and so on. With the suffix "_q" they have the RTL's names.
void sc_trace(sc_core::sc_trace_file* file, const Notes& value, const std::string& name,
              const std::string& suffix = "");
void sc_trace(sc_core::sc_trace_file* file, const Iteration& value, const std::string& name,
              const std::string& suffix = "");
void sc_trace(sc_core::sc_trace_file* file, const Finished& value, const std::string& name);

/// Any sc_signal joins two blocks. This one also lets several processes take turns to write it.
template <typename T>
using Signal = sc_core::sc_signal<T, sc_core::SC_MANY_WRITERS>;
template <typename T>
using In = sc_core::sc_in<T>;
template <typename T>
using Out = sc_core::sc_out<T>;

}  // namespace cordic::systemc
