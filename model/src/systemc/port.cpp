// Says what is wrong with a signal that does not fit a port, and keeps a traced port up to date.
#define SC_INCLUDE_DYNAMIC_PROCESSES
#include <cordic/systemc/port.hpp>

#include <sstream>

namespace cordic::systemc {

void check_width(const char* port, Format format, int bits, std::optional<int> int_bits) {
    const int before_point = format.bits - format.fraction_bits;
    if (bits == format.bits && int_bits.value_or(before_point) == before_point) {
        return;
    }
    std::ostringstream text;
    text << port << " has " << format.bits << " bits with these parameters, but its signal has "
         << bits;
    if (int_bits) {
        text << " with " << *int_bits << " before the point; use sc_fixed<" << format.bits << ", "
             << before_point << '>';
    }
    SC_REPORT_ERROR("cordic", text.str().c_str());
}

void call_on(const sc_core::sc_event& event, const std::function<void()>& action) {
    sc_core::sc_spawn_options options;
    options.spawn_method();
    options.set_sensitivity(&event);
    sc_core::sc_spawn(action, nullptr, &options);
}

}  // namespace cordic::systemc
