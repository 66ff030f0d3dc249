// The blocks of the circular operations: prepare, each stage, and finish. This file alone knows the
// names of the RTL's registers, and how they stand for the golden model's state.
#include "blocks.hpp"

#include <stdexcept>

namespace cordic::equivalence {
namespace {

using namespace arithmetic;

/// The full name of a register that feeds stage k.
std::string before_stage(const Words& rtl, int k, const std::string& reg) {
    const std::string end =
        (k == 0 ? ".u_prepare." : ".g_stage[" + std::to_string(k - 1) + "].u_stage.") + reg;
    for (const auto& [name, word] : rtl) {
        if (name.size() > end.size() &&
            name.compare(name.size() - end.size(), end.size(), end) == 0) {
            return name;
        }
    }
    throw std::runtime_error{"the netlist has no register " + end.substr(1)};
}

/// The RTL always turns anticlockwise, and mirrors y where the golden model turns clockwise.
/// After the last stage it has undone that, and nothing needs the direction.
StateOf<Bits> state_before(const Constants& c, const Words& rtl, int k, bool mirrors_z) {
    const auto reg = [&](const char* name) { return rtl.at(before_stage(rtl, k, name)); };
    const Bit mirrored = k < c.config.stages ? reg("mirrored_q")[0] : false;
    return {reg("x_q"), negate_if(mirrored, reg("y_q")),
            negate_if(mirrored && mirrors_z, reg("z_q")), 0, sign_if(mirrored)};
}

/// Some cores mirror z too. Either answer is safe, since the proof fails on the wrong one.
bool mirrors_z(const Constants& c, const Words& rtl, const StateOf<Bits>& prepared) {
    const Bit same = state_before(c, rtl, 0, true).z == prepared.z;
    Simulation simulation{{same}};
    std::mt19937_64 random;
    simulation.randomise(random);
    simulation.run();
    return simulation[same].count() > lane_count * 7 / 8;
}

std::vector<Goal> same_state(const StateOf<Bits>& a, const StateOf<Bits>& b, bool last) {
    return {{"x differs", a.x == b.x},
            {"y differs", a.y == b.y},
            {"z differs", a.z == b.z},
            {"the direction differs", last || a.direction == b.direction}};
}

std::vector<Goal> within(const Constants& c, Op op, int k, const StateOf<Bits>& state) {
    std::vector<Goal> goals;
    for (const auto& [name, holds] : bounds(c, op, k, state)) {
        goals.push_back({"an inner bound fails: " + name, holds});
    }
    return goals;
}

RequestOf<Bits> operands(const Constants& c, Op op, const Words& request) {
    return circular::operands<Bits>(
        c.config, {op, request.at("in_x"), request.at("in_y"), request.at("in_z")});
}

}  // namespace

Subject::Subject(const Config& config, Netlist rtl)
    : c{config},
      netlist{std::move(rtl)},
      request{unknown_request(netlist)},
      stage{circular::stage<Bits>} {}

Words Subject::request_for(Op op) const {
    Words words = request;
    words["in_op"] = static_cast<Code>(op);
    words["in_valid"] = 1;
    return words;
}

std::vector<Block> blocks(const Subject& subject, Op op, const Pipeline& pipeline,
                          const Words& rtl) {
    const Constants& c = subject.c;
    const RequestOf<Bits> in = operands(c, op, subject.request);
    const StateOf<Bits> prepared = circular::prepare(c, in);
    const bool z_mirrored = mirrors_z(c, rtl, prepared);
    StateOf<Bits> state = state_before(c, rtl, 0, z_mirrored);
    std::vector<Block> all{{"prepare", {same_state(state, prepared, false)}},
                           {"prepare of the golden model", {within(c, op, 0, prepared)}}};

    const auto add = [&](const std::string& name, int k, std::vector<Goal> goals, Bit lemma) {
        const int clock = pipeline.clock(before_stage(rtl, k, "x_q"));
        const Bit premise = all_of(within(c, op, k, state)) && lemma;
        all.push_back(
            {name, {std::move(goals), premise, pipeline.cut(rtl, clock)}, clock, k, state});
    };
    for (int k = 0; k < c.config.stages; ++k) {
        const StateOf<Bits> golden = subject.stage(c, op, k, state);
        const StateOf<Bits> next = state_before(c, rtl, k + 1, z_mirrored);
        // check_bounds proves the bounds after the stage, so the solver need not find them again.
        const Bit lemma = all_of(within(c, op, k + 1, circular::stage(c, op, k, state)));
        add("stage " + std::to_string(k), k, same_state(next, golden, k + 1 == c.config.stages),
            lemma);
        state = next;
    }
    state.direction = sign_if(contains(vectoring_ops, op) ? state.y >= 0 : state.z < 0);
    add("finish", c.config.stages, same_result(result_of(rtl), circular::finish(c, in, state)),
        true);
    return all;
}

ResultOf<Bits> golden_result(const Subject& subject, Op op, const Words& request) {
    const Constants& c = subject.c;
    const RequestOf<Bits> in = operands(c, op, request);
    StateOf<Bits> state = circular::prepare(c, in);
    for (int k = 0; k < c.config.stages; ++k) {
        state = subject.stage(c, op, k, state);
    }
    return circular::finish(c, in, state);
}

ResultOf<Bits> result_of(const Words& rtl) {
    return {rtl.at("out_x"), rtl.at("out_y"), rtl.at("out_z"), rtl.at("out_invalid")[0],
            rtl.at("out_overflow")[0]};
}

std::vector<Goal> same_result(const ResultOf<Bits>& a, const ResultOf<Bits>& b) {
    return {{"out_x differs", a.x == b.x},
            {"out_y differs", a.y == b.y},
            {"out_z differs", a.z == b.z},
            {"out_invalid differs", !(a.invalid ^ b.invalid)},
            {"out_overflow differs", !(a.overflow ^ b.overflow)}};
}

}  // namespace cordic::equivalence
