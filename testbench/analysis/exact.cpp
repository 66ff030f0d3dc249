#include "analysis/exact.hpp"

#include <algorithm>
#include <cmath>

namespace cordic::tb {
namespace {

constexpr double half_pi = 1.57079632679489661923;

/// Angle codes in a quarter turn.
double quarter(const Config& config) {
    const double units = config.angle_unit == AngleUnit::radians
                             ? half_pi
                             : static_cast<double>(full_turn(config.angle_unit)) / 4;
    return units * static_cast<double>(config.angle_format().one());
}

/// The x of (x, y) turned by z. Whole quarter turns are taken apart, so that the axes are exact.
double turned_x(const Config& config, double x, double y, Code z) {
    const double step = quarter(config);
    const double quarters = std::floor(static_cast<double>(z) / step + 0.5);
    const double rest = (static_cast<double>(z) - quarters * step) / step * half_pi;
    const auto quadrant = static_cast<int>(quarters) & 3;
    const double cos = std::cos(rest);
    const double sin = std::sin(rest);
    const double turned = quadrant % 2 == 0 ? x * cos - y * sin : -y * cos - x * sin;
    return quadrant < 2 ? turned : -turned;
}

double angle_in_radians(Op op, double x, double y, double one) {
    switch (op) {
        case Op::atan2:
            return std::atan2(y, x) + (y < 0 ? 4 * half_pi : 0);
        case Op::atan:
            return std::atan(y / one);
        case Op::asin:
            return std::asin(std::clamp(y / one, -1.0, 1.0));
        case Op::acos:
            return std::acos(std::clamp(x / one, -1.0, 1.0));
        default:
            return std::atan2(y, x);
    }
}

}  // namespace

double vector_length(const Request& request) {
    const auto x = static_cast<double>(request.x);
    const auto y = static_cast<double>(request.y);
    return std::sqrt(x * x + y * y);
}

double unsaturated_code(const Config& config, const Request& request, char result) {
    if (signature(request.op).results.find(result) == std::string_view::npos) {
        return 0;
    }
    const auto one = static_cast<double>(config.value_format().one());
    const double x = request.op == Op::sincos ? one : static_cast<double>(request.x);
    const double y = request.op == Op::sincos ? 0 : static_cast<double>(request.y);
    if (result == 'z') {
        return angle_in_radians(request.op, x, y, one) / half_pi * quarter(config);
    }
    if (request.op == Op::polar) {
        return vector_length(request);
    }
    const double turned =
        result == 'x' ? turned_x(config, x, y, request.z) : turned_x(config, y, -x, request.z);
    return turned == 0 ? 0 : turned;  // never -0
}

double exact_code(const Config& config, const Request& request, char result) {
    const double code = unsaturated_code(config, request, result);
    const Format value = config.value_format();
    return result == 'z' ? code
                         : std::clamp(code, static_cast<double>(value.min()),
                                      static_cast<double>(value.max()));
}

double error_lsb(const Config& config, const Request& request, const Result& actual, char result) {
    const double error =
        static_cast<double>(field(actual, result)) - exact_code(config, request, result);
    if (result != 'z') {
        return error;
    }
    const double turn = 4 * quarter(config);
    return error - turn * std::floor(error / turn + 0.5);
}

}  // namespace cordic::tb
