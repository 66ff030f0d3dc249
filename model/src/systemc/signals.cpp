// What sc_signal asks of its type: to compare, print and trace it.
#include <cordic/systemc/signals.hpp>

#include <tuple>

namespace cordic::systemc {
namespace {

auto members(const Notes& n) {
    return std::tie(n.tag, n.op, n.nibbles, n.x_negative, n.y_negative, n.on_axis, n.vertical,
                    n.outside, n.quadrant, n.z_on_axis, n.exact, n.pole, n.negative, n.halvings);
}

auto members(const Iteration& i) {
    return std::tie(i.y, i.z, i.t, i.notes, i.valid, i.rotation, i.arc, i.mirrored, i.hyperbolic,
                    i.hold);
}

}  // namespace

bool operator==(const Notes& a, const Notes& b) {
    return members(a) == members(b);
}

bool same_beyond_x(const Iteration& a, const Iteration& b) {
    return members(a) == members(b);
}

bool operator==(const Finished& a, const Finished& b) {
    return a.tag == b.tag && a.result == b.result && a.valid == b.valid;
}

std::ostream& operator<<(std::ostream& out, const Iteration& value) {
    return out << "valid " << value.valid << " mirrored " << value.mirrored << " x " << value.x
               << " y " << value.y << " z " << value.z << " t " << value.t;
}

std::ostream& operator<<(std::ostream& out, const Finished& value) {
    return out << "valid " << value.valid << " x " << value.result.x << " y " << value.result.y
               << " z " << value.result.z;
}

void sc_trace(sc_core::sc_trace_file* file, const Notes& value, const std::string& name,
              const std::string& suffix) {
    sc_core::sc_trace(file, value.tag, name + ".tag" + suffix);
    sc_core::sc_trace(file, value.op, name + ".op" + suffix);
    sc_core::sc_trace(file, value.nibbles, name + ".nibbles" + suffix);
    sc_core::sc_trace(file, value.quadrant, name + ".quadrant" + suffix);
    sc_core::sc_trace(file, value.on_axis, name + ".on_axis" + suffix);
    sc_core::sc_trace(file, value.z_on_axis, name + ".z_on_axis" + suffix);
    sc_core::sc_trace(file, value.outside, name + ".outside" + suffix);
    sc_core::sc_trace(file, value.exact, name + ".exact" + suffix);
    sc_core::sc_trace(file, value.pole, name + ".pole" + suffix);
    sc_core::sc_trace(file, value.negative, name + ".negative" + suffix);
    sc_core::sc_trace(file, value.halvings, name + ".halvings" + suffix);
}

void sc_trace(sc_core::sc_trace_file* file, const Iteration& value, const std::string& name,
              const std::string& suffix) {
    sc_core::sc_trace(file, value.valid, name + ".valid" + suffix);
    sc_core::sc_trace(file, value.rotation, name + ".rotation" + suffix);
    sc_core::sc_trace(file, value.arc, name + ".arc" + suffix);
    sc_core::sc_trace(file, value.hyperbolic, name + ".hyperbolic" + suffix);
    sc_core::sc_trace(file, value.hold, name + ".bypass" + suffix);
    sc_core::sc_trace(file, value.mirrored, name + ".mirrored" + suffix);
    for (const char letter : {'x', 'y', 'z'}) {
        sc_core::sc_trace(file, field(value, letter), (name + '.' + letter).append(suffix));
    }
    sc_core::sc_trace(file, value.t, name + ".t" + suffix);
    sc_trace(file, value.notes, name, suffix);
}

void sc_trace(sc_core::sc_trace_file* file, const Finished& value, const std::string& name) {
    sc_core::sc_trace(file, value.valid, name + ".valid");
    for (const char letter : {'x', 'y', 'z'}) {
        sc_core::sc_trace(file, field(value.result, letter), name + '.' + letter);
    }
    sc_core::sc_trace(file, value.result.invalid, name + ".invalid");
    sc_core::sc_trace(file, value.result.overflow, name + ".overflow");
    sc_core::sc_trace(file, value.tag, name + ".tag");
}

}  // namespace cordic::systemc
