// The samples that owe nothing to a seed: an operation's sweep, corner cases and close calls.
#include <algorithm>
#include <set>
#include <tuple>

#include "operations/exact.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

using Codes = std::set<Code>;

/// Adds the codes next to `centre` and to its negative. One past an end wraps to the other end.
void add_around(Codes& codes, const Format& format, Code centre) {
    for (const Code offset : {-1, 0, 1}) {
        codes.insert({format.wrap(centre + offset), format.wrap(-centre + offset)});
    }
}

/// Around 0, every power of two and the ends of the format.
Codes corner_values(const Format& value) {
    Codes codes;
    for (int bit = 0; bit < value.bits; ++bit) {
        add_around(codes, value, power_of_two(bit));
    }
    return codes;
}

/// Those, the codes one bit from 1 and -1, and where a hyperbolic operation changes its ways.
Codes corner_arguments(const Format& value, Op op) {
    Codes codes = corner_values(value);
    for (int bit = 0; bit < value.bits; ++bit) {
        for (const Code unit : {value.one(), -value.one()}) {
            codes.insert(value.wrap(unit ^ power_of_two(bit)));
        }
    }
    if (!contains(hyperbolic_ops, op)) {
        return codes;
    }
    for (Code halves = 0; halves < 256; halves += halves < 68 ? 1 : 2) {
        add_around(codes, value, halves * value.one() / 2);
    }
    for (int bit = 0; bit < value.fraction_bits; ++bit) {
        add_around(codes, value, value.one() - power_of_two(bit));
    }
    const double limit = -value.to_real(value.min());  // where a result stops fitting
    for (const double argument : op == Op::sinhcosh
                                     ? std::vector{std::acosh(limit), std::asinh(limit)}
                                 : op == Op::exp ? std::vector{std::log(limit)}
                                                 : std::vector<double>{}) {
        for (Code offset = -6; offset <= 6; offset += 3) {
            add_around(codes, value, value.nearest(argument) + offset);
        }
    }
    return codes;
}

/// The multiples of 45 degrees, the angles one bit from an axis, and where the fold changes.
Codes corner_angles(const Constants& c) {
    const Format angle = c.config.angle_format();
    Codes codes;
    for (Code eighths = 0; eighths < 12; ++eighths) {
        add_around(codes, angle, c.quarters(eighths, -1));
    }
    for (Code quarters = -5; quarters <= 5; ++quarters) {
        for (int bit = 0; bit < angle.bits; ++bit) {
            codes.insert(angle.wrap(c.quarters(quarters) ^ power_of_two(bit)));
        }
    }
    for (Code top = 0; top <= 32; ++top) {
        add_around(codes, angle, top * power_of_two(angle.bits - 6));
    }
    return codes;
}

/// Corner values against axes, diagonals, 1 and the ends, and every very short vector.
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

/// A sample, and how far from its target some stage finds y.
using Call = std::pair<Code, Request>;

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

/// Turns a vector off the x axis by the angles of the first `stages` stages, each either way. The
/// core retraces those turns from any quadrant, and lands on the axis but for the rounding.
Request off_axis(const Format& value, Op op, int stages, Random& random) {
    constexpr int fine_bits = 60;  // the gain, under 2, adds one more
    Code x = static_cast<Code>(random.next() >> (64 - fine_bits));
    Code y = 0;
    for (int k = 0; k < stages; ++k) {
        const Code direction = random.sign();
        std::tie(x, y) = std::pair{x - direction * (y >> k), y + direction * (x >> k)};
    }
    const int spare_bits = fine_bits + 2 - value.bits;
    return {op, random.sign() * (std::abs(x) >> spare_bits),
            random.sign() * (std::abs(y) >> spare_bits), 0};
}

/// In the early stages a tie is too rare to find by chance, so each stage is aimed at.
void add_close_directions(const Golden& golden, Op op, std::vector<Request>& list) {
    for (int stages = 1; stages < golden.config().stages; ++stages) {
        Random random{0, static_cast<std::uint64_t>(stages)};
        std::vector<Call> calls(2048);
        for (auto& [gap, request] : calls) {
            request = off_axis(golden.config().value_format(), op, stages, random);
            const Code y = golden.trace(request)[static_cast<std::size_t>(stages)].y;
            gap = y < 0 ? ~y : y;
        }
        const std::vector<Request> kept = closest(calls, 16);
        list.insert(list.end(), kept.begin(), kept.end());
    }
}

/// With one argument, a sweep finds them.
void add_close_arcs(const Golden& golden, Op op, std::vector<Request>& list) {
    const Code one = golden.config().value_format().one();
    std::vector<Call> calls;
    for (Code a = one - 1; a > 0; a -= std::max(one >> 16, Code{1})) {
        const std::vector<State> states = golden.trace({op, a, a});
        Code gap = power_of_two(golden.constants().width);
        for (std::size_t k = 1; k + 1 < states.size(); ++k) {
            gap = std::min(gap, std::abs(states[k].y - states[k - 1].t));
        }
        calls.push_back({gap, {op, a, a}});
    }
    for (const Request& call : closest(calls, 128)) {
        list.insert(list.end(), {call, {op, -call.x, -call.y}});
    }
}

}  // namespace

Request swept(const Config& config, Op op, long double codes) {
    const Format value = config.value_format();
    // A sweep that ends a hair beyond the format stays inside.
    const auto inside = [&](long double code) {
        return std::clamp<Code>(std::llround(code), value.min(), value.max());
    };
    if (contains(direction_ops, op)) {  // the unit vector that points that way
        const long double radians = codes / whole_turn(config) * full_turn(AngleUnit::radians);
        return {op, inside(std::cos(radians) * value.one()),
                inside(std::sin(radians) * value.one())};
    }
    if (contains(linear_ops, op)) {  // the square of the swept value, or its reciprocal
        return {op, op == Op::multiply ? inside(codes) : value.nearest_one(), inside(codes)};
    }
    if (const char port = facts_of(op).swept; !is_angle(port)) {
        return {op, port == 'x' ? inside(codes) : 0, port == 'y' ? inside(codes) : 0};
    }
    // An angle beyond the format loses whole turns and keeps its sign.
    const Format angle = config.angle_format();
    const bool fits = std::round(codes) >= angle.min() && std::round(codes) <= angle.max();
    return {op, op == Op::rotate ? value.nearest_one() : 0, 0,
            angle.wrap(std::llround(fits ? codes : std::fmod(codes, whole_turn(config))))};
}

void add_corners(const Constants& c, Op op, std::vector<Request>& list) {
    const Format value = c.config.value_format();
    const std::string_view ports = signature(op).arguments;
    if (is_angle(ports.back())) {
        for (const Code z : corner_angles(c)) {
            list.insert(list.end(),
                        {{op, value.nearest_one(), 0, z}, {op, value.max(), value.min(), z}});
        }
    } else if (ports.size() == 1) {
        for (const Code code : corner_arguments(value, op)) {
            field(list.emplace_back(Request{op}), ports.front()) = code;
        }
    }
    if (ports.size() > 1) {
        add_corner_vectors(list, value, op);
    }
}

void add_close_calls(const Golden& golden, Op op, std::vector<Request>& list) {
    if (op == Op::atan2 || (op == Op::polar && !golden.config().enables(Op::atan2))) {
        add_close_directions(golden, op, list);
    } else if (op == Op::acos || (op == Op::asin && !golden.config().enables(Op::acos))) {
        add_close_arcs(golden, op, list);
    }
}

}  // namespace cordic::tb
