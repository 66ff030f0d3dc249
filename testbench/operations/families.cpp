// Finds an operation's entry, and holds the parts that the families share.
#include "operations/families.hpp"

#include <algorithm>
#include <stdexcept>

namespace cordic::tb {
namespace {

Codes corner_values(const Format& value) {
    Codes codes;
    for (int bit = 0; bit < value.bits; ++bit) {
        add_around(codes, value, power_of_two(bit));
    }
    return codes;
}

}  // namespace

// The build makes a missing case an error.
const Reference& reference(Op op) {
    // clang-format off
    switch (op) {
        case Op::sincos:   return sincos_reference();
        case Op::rotate:   return rotate_reference();
        case Op::atan2:    return atan2_reference();
        case Op::atan:     return atan_reference();
        case Op::polar:    return polar_reference();
        case Op::tan:      return tan_reference();
        case Op::asin: case Op::acos:       return arc_reference(op);
        case Op::multiply: case Op::divide: return linear_reference(op);
        case Op::sinhcosh: case Op::exp: case Op::ln: case Op::sqrt: case Op::atanh: case Op::tanh:
            return hyperbolic_reference(op);
    }
    // clang-format on
    throw std::logic_error{"code " + to_string(op) + " is reserved"};
}

std::pair<double, double> Reference::span(const Config& config) const {
    const double limit = is_angle(facts.swept) ? 1 : std::ldexp(1.0, config.int_bits - 1);
    // Each integer bit more than the default lets e^x go on by ln 2.
    const double further =
        facts.grows ? std::max(config.int_bits - Config{}.int_bits, 0) * std::log(2.0) : 0;
    return {std::max(facts.from - further, -limit), std::min(facts.to + further, limit)};
}

std::string_view result_name(Op op, char port) {
    const std::vector<std::string_view>& names = reference(op).facts.results;
    return names.empty() ? "" : names.at(signature(op).results.find(port));
}

std::size_t quadrant(const Constants& c, Code angle) {
    const double quarters_per_code = static_cast<double>(power_of_two(Constants::quarter_scale)) /
                                     static_cast<double>(c.quarter);
    return static_cast<std::size_t>(static_cast<double>(angle) * quarters_per_code + 8) % 4;
}

Broken check_angle(const Constants& c, Op op, Code z, Code low, Code high,
                   std::optional<Code> axis) {
    const Code angle = c.config.unwrap_angle(op, z);
    return angle < low || angle > high          ? "the angle is outside the operation's range"
           : axis && angle != c.quarters(*axis) ? "an angle on an axis is not exact"
                                                : "";
}

Code value_code(const Config& config, long double codes) {
    const Format value = config.value_format();
    return std::clamp<Code>(std::llround(codes), value.min(), value.max());
}

Code nudge(Random& random) {
    return random.of_width(1 + random.below(10));
}

Code near_power(Random& random, const Format& value) {
    const Code sign = random.sign();
    const Code power = power_of_two(random.below(value.bits));
    return value.wrap(sign * power + nudge(random));
}

void draw_vector_and_angle(const Constants& c, Random& random, Request& in) {
    if (random.below(3) == 0) {
        return;
    }
    const Format value = c.config.value_format();
    const int shift = value.bits - 1 - random.below(value.bits);
    switch (random.below(4)) {
        case 0:
            in.x >>= shift;
            in.y >>= shift;
            break;
        case 1: {
            in.x >>= shift;
            const Code slope = random.below(3) - 1;
            in.y = value.wrap(in.x * slope + nudge(random));
            if (random.below(2) != 0) {
                std::swap(in.x, in.y);
            }
            break;
        }
        case 2:
            in.x = near_power(random, value);
            in.y = near_power(random, value);
            break;
        default: {
            const Code eighths = c.quarters(random.below(23) - 11, -1);
            in.z = c.config.angle_format().wrap(eighths + nudge(random));
        }
    }
}

void add_around(Codes& codes, const Format& format, Code centre) {
    for (const Code offset : {-1, 0, 1}) {
        codes.insert({format.wrap(centre + offset), format.wrap(-centre + offset)});
    }
}

Codes corner_arguments(const Format& value) {
    Codes codes = corner_values(value);
    for (int bit = 0; bit < value.bits; ++bit) {
        for (const Code unit : {value.one(), -value.one()}) {
            codes.insert(value.wrap(unit ^ power_of_two(bit)));
        }
    }
    return codes;
}

void add_arguments(std::vector<Request>& list, Op op, const Codes& codes) {
    for (const Code code : codes) {
        field(list.emplace_back(Request{op}), signature(op).arguments.front()) = code;
    }
}

void add_corner_vectors(std::vector<Request>& list, const Format& value, Op op) {
    for (const Code a : corner_values(value)) {
        for (const Code b : {Code{0}, Code{1}, Code{-1}, a, value.wrap(-a), value.nearest_one(),
                             value.min(), value.max()}) {
            list.insert(list.end(), {{op, a, b}, {op, b, a}});
        }
    }
    constexpr Code reach = 9;  // just past those that prepare lengthens all the way
    for (Code x = -reach; x <= reach; ++x) {
        for (Code y = -reach; y <= reach; ++y) {
            list.push_back({op, x, y});
        }
    }
}

std::vector<Request> closest(std::vector<Call> calls, std::size_t one_kept_in) {
    // A stable sort, so that every standard library keeps the same ones.
    std::stable_sort(calls.begin(), calls.end(),
                     [](const Call& a, const Call& b) { return a.first < b.first; });
    std::vector<Request> kept;
    for (std::size_t i = 0; i * one_kept_in < calls.size(); ++i) {
        kept.push_back(calls[i].second);
    }
    return kept;
}

}  // namespace cordic::tb
