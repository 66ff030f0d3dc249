// The blocks: prepare, each stage or linear step, and finish. This file alone knows the names of
// the RTL's words, and how they stand for the golden model's state.
#include "blocks.hpp"

#include <golden/linear.hpp>

namespace cordic::equivalence {
namespace {

using namespace arithmetic;

RequestOf<Bits> operands(const Constants& c, const Trace& rtl) {
    const Words& in = rtl.request;
    return circular::operands<Bits>(c.config,
                                    {rtl.op, in.at("in_x"), in.at("in_y"), in.at("in_z")});
}

std::vector<Goal> same_state(const StateOf<Bits>& a, const StateOf<Bits>& b, bool last) {
    return {{"x differs", a.x == b.x},
            {"y differs", a.y == b.y},
            {"z differs", a.z == b.z},
            {"the target is not 0", a.t == 0},
            {"the direction differs", last || a.direction == b.direction}};
}

// ---- The circular stages.

/// The registers that a sample has passed when it enters stage k.
int clock_of_stage(const Constants& c, int k) {
    return c.clocks_through(c.stage_step(k) - 1);
}

/// The scope whose words hold the state before stage k.
std::string module_before(const Constants& c, int k) {
    return c.config.serial ? "u_stage." : "g_state[" + std::to_string(k) + "].";
}

const Bits& before_stage(const Constants& c, const Trace& rtl, int k, const char* name) {
    return rtl.at(clock_of_stage(c, k), module_before(c, k) + name);
}

/// Before a clockwise step a mirrored stage holds some words inverted, but a start table takes
/// them true. After the last stage none is inverted, and nothing needs the direction.
StateOf<Bits> state_before(const Constants& c, Op op, const Trace& rtl, int k) {
    const auto reg = [&](const char* name) { return before_stage(c, rtl, k, name); };
    const Bit clockwise =
        k < c.config.stages ? reg(c.config.serial ? "mirrored_q" : "clockwise_q")[0] : false;
    const Bit mirrored = clockwise && k >= c.rtl_table_stages();
    const Bit inverts_y = mirrored && c.rtl_mirrors_y();
    // In a core with an arc, a vectoring steers y toward a target of 0.
    const bool has_t =
        c.config.enables_any(arc_ops) && contains(vectoring_ops, op) && k < c.config.stages;
    return {reg("x_q"), negate_if(inverts_y, reg("y_q")),
            negate_if(mirrored && c.rtl_mirrors_z(), reg("z_q")),
            has_t ? negate_if(inverts_y, reg("t_q")) : 0, sign_if(clockwise)};
}

std::vector<Block> circular_blocks(const Constants& c, const Trace& rtl) {
    const Op op = rtl.op;
    const int stages = c.config.stages;
    const RequestOf<Bits> in = operands(c, rtl);
    const StateOf<Bits> prepared = circular::prepare(c, in);
    StateOf<Bits> state = state_before(c, op, rtl, 0);
    std::vector<Block> all{{"prepare", {same_state(state, prepared, false)}},
                           {"prepare of the golden model", {within(c, op, 0, prepared)}}};

    const auto add = [&](const std::string& name, int k, std::vector<Goal> goals, Bit lemma) {
        const int clock = clock_of_stage(c, k);
        const Bit premise = all_of(within(c, op, k, state)) && state.t == 0 && lemma;
        all.push_back({name,
                       {std::move(goals), premise, rtl.cut(clock, module_before(c, k))},
                       clock,
                       k,
                       state});
    };
    // The serial core scales its results in the same stage, which must then be left unmirrored.
    const Bit unmirrored = c.config.serial ? !before_stage(c, rtl, stages, "mirrored_q")[0] : true;
    // A start table stands for several stages at once. They are few, and start from a constant.
    const int table = c.rtl_table_stages();
    if (table > 0) {
        StateOf<Bits> golden = prepared;
        for (int k = 0; k < table; ++k) {
            golden = circular::stage(c, op, k, golden);
        }
        state = state_before(c, op, rtl, table);
        all.push_back({"the start table", {same_state(state, golden, false)}});
    }
    for (int k = table; k < stages; ++k) {
        const StateOf<Bits> golden = circular::stage(c, op, k, state);
        const StateOf<Bits> next = state_before(c, op, rtl, k + 1);
        // check_bounds proves the bounds after the stage, so the solver need not find them again.
        const Bit lemma = all_of(within(c, op, k + 1, golden));
        add("stage " + std::to_string(k), k, same_state(next, golden, k + 1 == stages), lemma);
        state = next;
    }
    all.back().claim.goals.push_back({"it stays mirrored", unmirrored});
    state.direction = sign_if(contains(vectoring_ops, op) ? state.y >= 0 : state.z < 0);
    add("finish", stages, same_words(rtl.result(), as_ports(circular::finish(c, in, state))),
        unmirrored);
    return all;
}

// ---- The linear steps.

std::string module_of_step(const Constants& c, int i) {
    return c.config.serial ? "u_linear." : "g_step[" + std::to_string(i) + "].";
}

/// The steps take one more to load.
int clock_of_step(const Constants& c, Op op, int i) {
    return clock_of_stage(c, c.stage_count - c.skipped_turns(op_set(op)) + 1 + i);
}

/// The RTL's y and z are one ring of unsigned bits. After i steps, the low i bits of z hold the top
/// of the product, or the quotient; above them is what is left of the multiplier, or of the
/// dividend.
StateOf<Bits> linear_state(const Constants& c, Op op, const Trace& rtl, int i) {
    const auto reg = [&](const char* name) {
        return rtl.at(clock_of_step(c, op, i), module_of_step(c, i) + name);
    };
    const auto low = [](const Bits& word, int bits) { return word & (power_of_two(bits) - 1); };
    const Bits y = low(reg("y_q"), c.linear_width);
    const Bits entered = low(reg("z_q"), i);
    const Bits left = low(reg("z_q"), c.linear_steps) >> i;
    StateOf<Bits> s;
    if (op == Op::multiply) {
        s = {low(reg("x_q"), c.linear_width), scale_up(entered, c.linear_width) | y, left};
    } else {
        const int down = c.config.int_bits;  // a dividend starts so far down the ring
        const Bits doubled = scale_up(y, down) | (scale_up(left, down + i) >> c.linear_steps);
        s = {low(~reg("x_q"), c.linear_width), doubled >> std::min(i, down),
             scale_up(entered, c.linear_steps - i)};
    }
    s.direction = linear::digit(c, op, i, s);
    return s;
}

/// A product must not grow into the multiplier, nor past the bits that the RTL tests for overflow.
std::vector<Goal> linear_within(const Constants& c, Op op, int i, const StateOf<Bits>& s) {
    if (op == Op::divide) {
        return {{"an inner bound fails: the size of the remainder",
                 s.y < power_of_two(c.linear_width)}};
    }
    const Code most = -c.config.value_format().min();
    return {{"an inner bound fails: the size of the operands", s.x <= most && s.z <= most},
            {"an inner bound fails: the size of the product",
             s.y <= most * (power_of_two(std::max(i - 1, 0)) - 1)}};
}

std::vector<Block> linear_blocks(const Constants& c, const Trace& rtl) {
    const Op op = rtl.op;
    const RequestOf<Bits> in = operands(c, rtl);
    std::vector<Block> all;
    // Each round completes the goals of the block that leads to state i, and opens the next block.
    Block block{"prepare and the stages", {}};
    StateOf<Bits> golden = linear::start(c, op, linear::prepare(in));
    for (int i = 0; i <= c.linear_steps; ++i) {
        const StateOf<Bits> state = linear_state(c, op, rtl, i);
        block.claim.goals = same_state(state, golden, false);
        for (const Goal& bound : linear_within(c, op, i, golden)) {
            block.claim.goals.push_back(bound);
        }
        all.push_back(block);

        const int clock = clock_of_step(c, op, i);
        block = {"linear step " + std::to_string(i),
                 {{}, all_of(linear_within(c, op, i, state)), rtl.cut(clock, module_of_step(c, i))},
                 clock};
        golden = i < c.linear_steps ? linear::step(c, op, i, state) : state;
    }
    block.name = "finish";
    block.claim.goals = same_words(rtl.result(), as_ports(linear::finish(c, in, golden)));
    all.push_back(block);
    return all;
}

}  // namespace

std::vector<Block> blocks(const Constants& c, const Trace& rtl) {
    return (contains(linear_ops, rtl.op) ? linear_blocks : circular_blocks)(c, rtl);
}

Words golden_result(const Constants& c, const Trace& rtl) {
    const Op op = rtl.op;
    const RequestOf<Bits> in = operands(c, rtl);
    StateOf<Bits> state = linear::prepare(in);
    if (!contains(linear_ops, op)) {
        const Op turn = op == Op::tan ? Op::sincos : op;
        state = circular::prepare<Bits>(c, {turn, in.x, in.y, in.z});
        for (int k = 0; k < c.config.stages; ++k) {
            state = circular::stage(c, turn, k, state);
        }
    }
    if (!contains(linear_step_ops, op)) {
        return as_ports(circular::finish(c, in, state));
    }
    state = linear::start(c, op, state);
    for (int i = 0; i < c.linear_steps; ++i) {
        state = linear::step(c, op, i, state);
    }
    return as_ports(linear::finish(c, in, state));
}

Words as_ports(const ResultOf<Bits>& result) {
    return {{"out_x", result.x},
            {"out_y", result.y},
            {"out_z", result.z},
            {"out_invalid", select(result.invalid, -1, 0)},  // one bit is its own sign
            {"out_overflow", select(result.overflow, -1, 0)}};
}

std::vector<Goal> same_words(const Words& found, const Words& expected) {
    std::vector<Goal> goals;
    for (const auto& [name, word] : expected) {
        goals.push_back({name + " differs", found.at(name) == word});
    }
    return goals;
}

}  // namespace cordic::equivalence
