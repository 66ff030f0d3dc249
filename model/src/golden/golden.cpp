// Takes a request through the arithmetic of its operation, in words that are plain integers.
#include <cordic/golden.hpp>

#include "circular.hpp"
#include "hyperbolic.hpp"
#include "linear.hpp"

namespace cordic {
namespace {

using namespace arithmetic;

using Words = StateOf<Code>;

/// Takes `count` steps, and shows `visit` the state before the first and after each.
template <typename Step, typename Visit>
Words iterate(Words state, int count, Step step, Visit visit) {
    visit(state);
    for (int k = 0; k < count; ++k) {
        state = step(k, state);
        visit(state);
    }
    return state;
}

template <typename Visit>
Words run_stages(const Constants& c, RequestOf<Code> in, Visit visit) {
    if (contains(linear_ops, in.op)) {
        const auto hold = [](int /*k*/, const Words& s) { return s; };
        return iterate(linear::prepare(in), c.stage_count, hold, visit);
    }
    if (contains(hyperbolic_ops, in.op)) {
        const auto stage = [&](int k, const Words& s) { return hyperbolic::stage(c, in.op, k, s); };
        return iterate(hyperbolic::prepare(c, in.op, in.x), c.stage_count, stage, visit);
    }
    in.op = in.op == Op::tan ? Op::sincos : in.op;
    const auto stage = [&](int k, const Words& s) { return circular::stage(c, in.op, k, s); };
    return iterate(circular::prepare(c, in), c.stage_count, stage, visit);
}

template <typename Visit>
ResultOf<Code> run(const Constants& c, const Request& request, Visit visit) {
    const auto in =
        circular::operands<Code>(c.config, {request.op, request.x, request.y, request.z});
    const Words left = run_stages(c, in, visit);
    if (contains(linear_step_ops, in.op)) {
        const auto step = [&](int i, const Words& s) { return linear::step(c, in.op, i, s); };
        const Words start = linear::start(c, in.op, left);
        return linear::finish(c, in, iterate(start, c.linear_steps, step, visit));
    }
    return contains(hyperbolic_ops, in.op) ? hyperbolic::finish(c, in.op, in.x, left)
                                           : circular::finish(c, in, left);
}

/// y after `steps` linear steps, moved back to the binary point of x.
Code undoubled(const Config& config, Op op, int steps, Code y) {
    const int past_one = steps - config.int_bits;
    const int shift = op == Op::multiply ? past_one - 1 : std::max(past_one, 0);
    return shift < 0 ? scale_up(y, -shift) : y >> shift;
}

}  // namespace

Result Golden::evaluate(const Request& request) const {
    if (!config().enables(request.op)) {
        return {0, 0, 0, true, false};
    }
    const ResultOf<Code> out = run(constants_, request, [](const Words&) {});
    return {out.x, out.y, out.z, out.invalid, out.overflow};
}

std::vector<State> Golden::trace(const Request& request) const {
    std::vector<State> states;
    if (config().enables(request.op)) {
        states.reserve(static_cast<std::size_t>(constants_.stage_count) + 1);
        run(constants_, request, [&](const Words& s) {
            const int steps = static_cast<int>(states.size()) - (constants_.stage_count + 1);
            const Code y = steps > 0 ? undoubled(config(), request.op, steps, s.y) : s.y;
            states.push_back({s.x, y, s.z, s.t, static_cast<int>(s.direction)});
        });
    }
    return states;
}

}  // namespace cordic
