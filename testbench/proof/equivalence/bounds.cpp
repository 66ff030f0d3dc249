// Works out the limits of each stage, and has z3 prove that the golden model keeps them.
#include "bounds.hpp"

#include <fmt/format.h>

#include "integer.hpp"

namespace cordic::equivalence {
namespace {

constexpr unsigned timeout_ms = 60'000;

/// The limits before a stage. A vector lies in an octagon, as a square would grow too fast.
struct Limits {
    Code side;  ///< of |x| and |y|
    Code sum;   ///< of |x| + |y|
    Code z_low, z_high;
};

Limits limits(const Constants& c, Op op, int k) {
    const bool vectoring = contains(vectoring_ops, op);
    const Code corner = -c.config.value_format().min() * power_of_two(c.guard);
    Limits most = vectoring || op == Op::rotate
                      ? Limits{corner, 2 * corner, 0, 0}
                      : Limits{c.sincos_start + 1, c.sincos_start + 2, 0, 0};
    // Prepare folds an angle to within 98 degrees. A vectoring counts from half a last place.
    most.z_high = vectoring ? power_of_two(c.angle_guard) / 2 : c.angles[0] + c.arc_angles[0];
    most.z_low = vectoring ? most.z_high : -most.z_high;
    for (int i = 0; i < k; ++i) {
        const Code angle = c.angles[static_cast<std::size_t>(i)];
        const Code z_high = vectoring ? most.z_high + angle : std::max(most.z_high - angle, angle);
        const Code z_low = !vectoring ? -z_high : i == 0 ? z_high : most.z_low - angle;
        // An octagon's corners, turned either way, and a little for the rounding.
        most = {most.side + ((most.sum - most.side) >> i) + 2,
                most.sum + ((2 * most.side - most.sum) >> i) + 3, z_low, z_high};
    }
    return most;
}

/// The bounds on the state before stage k.
template <typename Word>
auto bounds(const Constants& c, Op op, int k, const StateOf<Word>& s) {
    const Limits most = limits(c, op, k);
    const Word x = arithmetic::magnitude(s.x);
    const Word y = arithmetic::magnitude(s.y);
    std::vector<GoalOf<arithmetic::Flag<Word>>> all;
    const auto keeps = [&](const std::string& bound, const arithmetic::Flag<Word>& holds) {
        all.push_back({"an inner bound fails: " + bound, holds});
    };
    keeps(fmt::format("|x|, |y| <= {}", most.side), x <= most.side && y <= most.side);
    keeps(fmt::format("|x| + |y| <= {}", most.sum), x + y <= most.sum);
    keeps(fmt::format("{} <= z <= {}", most.z_low, most.z_high),
          s.z >= most.z_low && s.z <= most.z_high);
    if (!contains(vectoring_ops, op)) {
        keeps("the direction follows z", s.direction == sign_if(s.z < 0));
        return all;
    }
    keeps("the direction follows y", s.direction == sign_if(s.y >= 0));
    keeps("x >= 0", s.x >= 0);
    if (k == 0) {
        keeps("y >= 0", s.y >= 0);
    } else {
        keeps(fmt::format("|y| <= x / 2^{} + 1", k - 1), y <= (s.x >> (k - 1)) + 1);
    }
    return all;
}

}  // namespace

std::vector<Goal> within(const Constants& c, Op op, int k, const StateOf<Bits>& state) {
    return bounds(c, op, k, state);
}

std::string check_bounds(const Constants& c, Op op) {
    const StateOf<Integer> state{Integer::unknown("x"), Integer::unknown("y"),
                                 Integer::unknown("z"), 0,
                                 sign_if(Integer::unknown("direction") < 0)};
    for (int k = 0; k < c.config.stages; ++k) {
        Truth premise = true;
        for (const auto& bound : bounds(c, op, k, state)) {
            premise = premise && bound.holds;
        }
        const auto can_hold = [&](const Truth& truth) {
            z3::solver solver{z3_context(), z3::solver::simple{}};
            solver.set("timeout", timeout_ms);
            solver.add((premise && truth).term);
            return solver.check();
        };
        const std::string stage = "stage " + std::to_string(k) + " of the golden model";
        if (can_hold(true) != z3::sat) {
            return "no state is within the bounds before " + stage;
        }
        for (const auto& [name, holds] :
             bounds(c, op, k + 1, arithmetic::circular::stage(c, op, k, state))) {
            const z3::check_result broken = can_hold(!holds);
            if (broken != z3::unsat) {
                return fmt::format("{}{}, after {}",
                                   broken == z3::sat ? "" : "z3 gave up on whether ", name, stage);
            }
        }
    }
    return {};
}

}  // namespace cordic::equivalence
