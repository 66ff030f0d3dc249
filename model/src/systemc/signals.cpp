#include <cordic/systemc/signals.hpp>

namespace cordic::systemc {

std::ostream& operator<<(std::ostream& out, const Iteration& value) {
    return out << "valid " << value.valid << " mirrored " << value.mirrored << " x " << value.x
               << " y " << value.y << " z " << value.z << " t " << value.t;
}

std::ostream& operator<<(std::ostream& out, const Finished& value) {
    return out << "valid " << value.valid << " x " << value.result.x << " y " << value.result.y
               << " z " << value.result.z;
}

void sc_trace(sc_core::sc_trace_file* file, const Iteration& value, const std::string& name) {
    sc_core::sc_trace(file, value.valid, name + ".valid");
    sc_core::sc_trace(file, value.mirrored, name + ".mirrored");
    sc_core::sc_trace(file, value.t, name + ".t");
    for (const char letter : {'x', 'y', 'z'}) {
        sc_core::sc_trace(file, field(value, letter), name + '.' + letter);
    }
}

void sc_trace(sc_core::sc_trace_file* file, const Finished& value, const std::string& name) {
    sc_core::sc_trace(file, value.valid, name + ".valid");
    for (const char letter : {'x', 'y', 'z'}) {
        sc_core::sc_trace(file, field(value.result, letter), name + '.' + letter);
    }
}

}  // namespace cordic::systemc
