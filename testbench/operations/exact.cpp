// Each operation's exact value, and the errors that follow from it.
#include "operations/exact.hpp"

#include <algorithm>

namespace cordic::tb {
namespace {

constexpr double half_pi = 1.57079632679489661923;

/// The x or y of (x, y) turned by z. Whole quarter turns are taken apart, so the axes are exact.
double turned(const Config& config, double x, double y, Code z, char port) {
    const double step = quarter_turn(config);
    const double quarters = std::floor(static_cast<double>(z) / step + 0.5);
    const double rest = (static_cast<double>(z) - quarters * step) / step * half_pi;
    const auto quadrant = (static_cast<int>(quarters) - (port == 'y' ? 1 : 0)) & 3;
    const double cos = std::cos(rest);
    const double sin = std::sin(rest);
    const double part = quadrant % 2 == 0 ? x * cos - y * sin : -y * cos - x * sin;
    return (quadrant < 2 ? part : -part) + 0.0;  // never -0
}

/// In radians, the code nearest to a pole may stand for it.
double tangent(const Config& config, Code z) {
    const double quarters = std::round(static_cast<double>(z) / quarter_turn(config));
    const bool pole = config.axes_have_codes() && std::fmod(quarters, 2) != 0 &&
                      z == std::llround(quarters * quarter_turn(config));
    return pole ? HUGE_VAL : turned(config, 1, 0, z, 'y') / turned(config, 1, 0, z, 'x');
}

/// For an operation that takes one value.
Code argument(const Request& in) {
    return in.op == Op::asin || in.op == Op::atan ? in.y : in.x;
}

}  // namespace

double quarter_turn(const Config& config) {
    const double units = config.angle_unit == AngleUnit::radians
                             ? half_pi
                             : static_cast<double>(full_turn(config.angle_unit)) / 4;
    return units * static_cast<double>(config.angle_format().one());
}

long double whole_turn(const Config& config) {
    return std::ldexp(full_turn(config.angle_unit), config.angle_format().fraction_bits);
}

double vector_length(const Request& request) {
    const auto x = static_cast<double>(request.x);
    const auto y = static_cast<double>(request.y);
    return std::sqrt(x * x + y * y);
}

double kept_gain(const Config& config, Op op) {
    double square = 1;
    double term = 1;
    for (int k = 0; config.leaves_gain(op) && k < config.stages; ++k, term /= 4) {
        square *= 1 + term;
    }
    return std::sqrt(square);
}

Code domain_argument(const Config& config, const Request& in) {
    const Code one = config.value_format().one();
    const Code code = argument(in);
    return contains(arc_ops | op_set(Op::atanh), in.op) ? std::clamp(code, -one, one)
           : contains(op_set(Op::ln, Op::sqrt), in.op)  ? std::max(code, Code{0})
                                                        : code;
}

bool in_domain(const Config& config, const Request& in) {
    const bool zero_by_zero = in.op == Op::divide && in.x == 0 && in.y == 0;
    return !zero_by_zero && domain_argument(config, in) == argument(in);
}

double unsaturated_code(const Config& config, const Request& in, char port) {
    if (signature(in.op).results.find(port) == std::string_view::npos) {
        return 0;
    }
    const auto x = static_cast<double>(in.x);
    const auto y = static_cast<double>(in.y);
    const auto one = static_cast<double>(config.value_format().one());
    const double a = static_cast<double>(domain_argument(config, in)) / one;
    const auto angle = [&](double radians) { return radians / half_pi * quarter_turn(config); };
    switch (in.op) {  // the build makes a missing case an error
        case Op::sincos:
            return turned(config, one, 0, in.z, port);
        case Op::rotate:
            return turned(config, x, y, in.z, port) * kept_gain(config, in.op);
        case Op::atan2:
            return angle(std::atan2(y, x) + (in.y < 0 ? 4 * half_pi : 0));
        case Op::atan:
            return angle(std::atan(a));
        case Op::polar:
            return port == 'x' ? vector_length(in) * kept_gain(config, in.op)
                               : angle(std::atan2(y, x));
        case Op::asin:
            return angle(std::asin(a));
        case Op::acos:
            return angle(std::acos(a));
        case Op::sinhcosh:
            return one * (port == 'x' ? std::cosh(a) : std::sinh(a));
        case Op::exp:
            return one * std::exp(a);
        case Op::ln:
            return one * std::log(a);
        case Op::sqrt:
            return one * std::sqrt(a);
        case Op::atanh:
            return one * std::atanh(a);
        case Op::tanh:
            return one * std::tanh(a);
        case Op::tan:
            return one * tangent(config, in.z);
        case Op::multiply:
            return static_cast<double>(in.x * in.y) / one;
        case Op::divide:
            return in.x == 0 ? 0 : x * one / y;
    }
    return 0;
}

double exact_code(const Config& config, const Request& request, char port) {
    const double code = unsaturated_code(config, request, port);
    const Format value = config.value_format();
    return is_angle(port) ? code
                          : std::clamp(code, static_cast<double>(value.min()),
                                       static_cast<double>(value.max()));
}

double error_lsb(const Config& config, const Request& request, const Result& actual, char port) {
    const double error =
        static_cast<double>(field(actual, port)) - exact_code(config, request, port);
    if (!is_angle(port)) {
        return error;
    }
    const double turn = 4 * quarter_turn(config);
    return error - turn * std::floor(error / turn + 0.5);
}

}  // namespace cordic::tb
