// The golden model from C++: the bits that the core will give, with no simulator.
// Converts (3, 4) to polar form and checks the answer against the stated error bounds.
#include <cordic/bounds.hpp>
#include <cordic/golden.hpp>

#include <cmath>
#include <iostream>

int main() {
    cordic::Config config;  // the Verilog's parameters, with the same defaults
    config.stages = 20;
    const cordic::Golden golden{config};

    // Ports carry integer codes. A Format converts between codes and real numbers.
    const cordic::Format value = config.value_format();
    const cordic::Format angle = config.angle_format();

    cordic::Request request;
    request.op = cordic::Op::polar;
    request.x = value.nearest(3);
    request.y = value.nearest(4);
    const cordic::Result result = golden.evaluate(request);

    std::cout << "(3, 4) has length " << value.to_real(result.x) << " at "
              << angle.to_real(result.z) << " degrees\n";

    // Bounds count in LSB, and some grow with the length of the vector.
    const auto length = static_cast<double>(value.nearest(5));
    const double phase = 53.13010235 * static_cast<double>(angle.one());
    const auto within_bound = [&](char letter, double exact) {
        const cordic::Bound bound = cordic::error_bound(golden.constants(), request.op, letter);
        const auto actual = static_cast<double>(cordic::field(result, letter));
        return std::abs(actual - exact) <= bound.at(length);
    };
    return within_bound('x', length) && within_bound('z', phase) && !result.overflow ? 0 : 1;
}
