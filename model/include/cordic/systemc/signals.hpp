// What travels between the blocks of the SystemC model.
#pragma once

#include <cordic/operation.hpp>

#include <cstdint>
#include <ostream>
#include <string>
#include <systemc>

namespace cordic::systemc {

/// What prepare notes for finish. The stages only pass it on.
struct Notes {
    std::uint32_t tag = 0;
    std::uint8_t op = 0;       ///< an OpSet with one member, or none if the core rejects the sample
    std::uint8_t nibbles = 0;  ///< the vector was shifted left by 4 times this
    bool x_negative = false;
    bool y_negative = false;
    bool on_axis = false;
    bool vertical = false;  ///< if on an axis: on the y axis
    bool outside = false;   ///< asin or acos of more than 1
};

/// The registers of prepare or of a stage. While `mirrored`, y, z and t hold their inverses.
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
};

/// The last registers of finish.
struct Finished {
    Result result;
    std::uint32_t tag = 0;
    bool valid = false;
};

inline bool operator==(const Notes& a, const Notes& b) {
    return a.tag == b.tag && a.op == b.op && a.nibbles == b.nibbles &&
           a.x_negative == b.x_negative && a.y_negative == b.y_negative && a.on_axis == b.on_axis &&
           a.vertical == b.vertical && a.outside == b.outside;
}

inline bool operator==(const Iteration& a, const Iteration& b) {
    return a.x == b.x && a.y == b.y && a.z == b.z && a.t == b.t && a.notes == b.notes &&
           a.valid == b.valid && a.rotation == b.rotation && a.arc == b.arc &&
           a.mirrored == b.mirrored;
}

inline bool operator==(const Finished& a, const Finished& b) {
    return a.tag == b.tag && a.result == b.result && a.valid == b.valid;
}

std::ostream& operator<<(std::ostream& out, const Iteration& value);
std::ostream& operator<<(std::ostream& out, const Finished& value);
void sc_trace(sc_core::sc_trace_file* file, const Iteration& value, const std::string& name);
void sc_trace(sc_core::sc_trace_file* file, const Finished& value, const std::string& name);

/// A signal between two blocks. Like any sc_signal it takes its new value after the clock edge.
/// Only the core's one process writes it and no process waits on it, so it skips the writer check,
/// the two comparisons and the change event, which together cost about as much as a stage's
/// arithmetic.
template <typename T>
class Signal final : public sc_core::sc_signal<T, sc_core::SC_UNCHECKED_WRITERS> {
public:
    explicit Signal(const char* name)
        : sc_core::sc_signal<T, sc_core::SC_UNCHECKED_WRITERS>{name} {}

    void write(const T& value) override {
        this->m_new_val = value;
        this->request_update();
    }

private:
    void update() override { this->m_cur_val = this->m_new_val; }
};

/// Ports that bind only to a Signal. Unlike sc_in and sc_out they need no virtual call, so a block
/// builds its result in place.
template <typename T>
using In = sc_core::sc_port<Signal<T>>;
template <typename T>
using Out = sc_core::sc_port<Signal<T>>;

}  // namespace cordic::systemc
