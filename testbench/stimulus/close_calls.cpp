#include "stimulus/close_calls.hpp"

#include <cordic/golden.hpp>

#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <utility>

#include "stimulus/random.hpp"

namespace cordic::tb {
namespace {

struct Call {
    Code gap;  ///< from y to its target
    Code x;
    Code y;
};

/// The sort is stable, so every standard library keeps the same ones.
std::vector<Call> closest(std::vector<Call> calls, std::size_t one_kept_in) {
    std::stable_sort(calls.begin(), calls.end(),
                     [](const Call& a, const Call& b) { return a.gap < b.gap; });
    calls.resize((calls.size() + one_kept_in - 1) / one_kept_in);
    return calls;
}

/// An arc has one argument, so a sweep finds its close calls.
void add_arcs(std::vector<Request>& list, const Golden& golden, Op op) {
    constexpr Code most_tried = Code{1} << 16;
    const Code one = golden.config().value_format().one();
    std::vector<Call> calls;
    for (Code argument = one - 1; argument > 0; argument -= std::max(one / most_tried, Code{1})) {
        const std::vector<State> states = golden.trace({op, argument, argument, 0});
        Code gap = power_of_two(golden.constants().width);
        for (std::size_t k = 1; k + 1 < states.size(); ++k) {
            gap = std::min(gap, std::abs(states[k].y - states[k - 1].t));
        }
        calls.push_back({gap, argument, argument});
    }
    for (const Call& call : closest(calls, 128)) {
        list.push_back({op, call.x, call.y, 0});
        list.push_back({op, -call.x, -call.y, 0});
    }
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
void add_vectorings(std::vector<Request>& list, const Golden& golden, Op op) {
    constexpr int tries = 2048;
    for (int stages = 1; stages < golden.config().stages; ++stages) {
        Random random{0, static_cast<std::uint64_t>(stages)};
        std::vector<Call> calls;
        for (int i = 0; i < tries; ++i) {
            const Request request = off_axis(golden.config().value_format(), op, stages, random);
            const Code y = golden.trace(request)[static_cast<std::size_t>(stages)].y;
            calls.push_back({y < 0 ? ~y : y, request.x, request.y});
        }
        for (const Call& call : closest(calls, 16)) {
            list.push_back({op, call.x, call.y, 0});
        }
    }
}

}  // namespace

std::vector<Request> close_calls(const Config& config, OpSet ops) {
    Config with_ops = config;
    with_ops.ops = every_op;
    const Golden golden{with_ops};
    std::vector<Request> list;
    if (contains(ops, Op::acos) || contains(ops, Op::asin)) {
        add_arcs(list, golden, contains(ops, Op::acos) ? Op::acos : Op::asin);
    }
    if (contains(ops, Op::atan2) || contains(ops, Op::polar)) {
        add_vectorings(list, golden, contains(ops, Op::atan2) ? Op::atan2 : Op::polar);
    }
    return list;
}

}  // namespace cordic::tb
