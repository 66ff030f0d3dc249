// Turns gates into clauses as the solver needs them, and finds equal gates by SAT sweeping.
#include "prover.hpp"

#include <algorithm>

namespace cordic::equivalence {
namespace {

/// Two gates that take longer to tell apart stay apart.
constexpr int conflicts_per_merge = 1000;

std::vector<Bit> roots(const Claim& claim) {
    std::vector<Bit> bits{all_of(claim.goals), claim.premise};
    for (const Goal& goal : claim.goals) {
        bits.push_back(goal.holds);
    }
    return bits;
}

}  // namespace

Bit all_of(const std::vector<Goal>& goals) {
    Bit all = true;
    for (const Goal& goal : goals) {
        all = all && goal.holds;
    }
    return all;
}

Prover::Prover(Claim claim, int conflicts)
    : claim_{std::move(claim)},
      conflicts_{conflicts},
      goal_{all_of(claim_.goals)},
      cases_{roots(claim_), claim_.cut} {
    solver_.set("quiet", 1);
    add_clause({literal(claim_.premise)});
    for (const Node node : cases_.variables()) {
        merged_.set(node, Bit::of(node));  // what lies behind a cut stays out of sight
    }
    cases_.run();
}

void Prover::add_clause(std::initializer_list<int> literals) {
    for (const int one : literals) {
        solver_.add(one);
    }
    solver_.add(0);
}

int Prover::literal(Bit bit) {
    const auto [entry, is_new] =
        variables_.try_emplace(bit.node(), static_cast<int>(variables_.size()) + 1);
    const int variable = entry->second;
    if (is_new && bit.constant()) {
        add_clause({-variable});
    } else if (is_new && is_gate(bit.node()) && claim_.cut.count(bit.node()) == 0) {
        const int a = literal(gate(bit.node()).a);
        const int b = literal(gate(bit.node()).b);
        add_clause({-variable, a});
        add_clause({-variable, b});
        add_clause({variable, -a, -b});
    } else if (is_new) {
        solver_.freeze(variable);
    }
    return bit.inverted() ? -variable : variable;
}

/// `proved` if the bits cannot all be true, and `refuted` if they can.
Verdict Prover::can_hold(const std::vector<Bit>& bits, int conflicts) {
    for (const Bit bit : bits) {
        literal(bit);
    }
    for (const Bit bit : bits) {
        solver_.assume(literal(bit));
    }
    solver_.limit("conflicts", conflicts);
    const int answer = solver_.solve();
    return answer == 20 ? Verdict::proved : answer == 10 ? Verdict::refuted : Verdict::undecided;
}

void Prover::keep_case(std::size_t lane) {
    for (const Node node : cases_.variables()) {
        if (const auto known = variables_.find(node); known != variables_.end()) {
            cases_.set(node, cases_[Bit::of(node)].set(lane, solver_.val(known->second) > 0));
        }
    }
    cases_.run();
}

Verdict Prover::merge_and_decide() {
    const std::vector<Node> shared = cone(claim_.reference, claim_.cut);
    const Nodes settled{shared.begin(), shared.end()};
    // Gates that agree on random requests are worth a question. Run without the cut, those
    // requests meet the premise, which random values at the cut would not.
    Simulation requests{roots(claim_)};
    requests.randomise(random_);
    requests.run();
    for (const Node node : cases_.variables()) {
        cases_.set(node, requests[Bit::of(node)]);
    }
    cases_.run();

    std::size_t found = 0;
    const auto equal = [&](Bit a, Bit b) {
        const Bit p = merged_(a);
        const Bit q = merged_(b);
        const int conflicts = std::min(conflicts_, conflicts_per_merge);
        Verdict verdict = can_hold({p, !q}, conflicts);
        if (verdict == Verdict::proved) {
            verdict = can_hold({!p, q}, conflicts);
        }
        if (verdict == Verdict::refuted) {
            keep_case(found++ % lane_count);
        }
        return verdict;
    };

    std::unordered_map<Lanes, std::vector<Bit>> alike;
    Nodes kept;
    for (const Node node : cases_.nodes()) {
        if (breaking().any()) {
            break;
        }
        const Bit bit = Bit::of(node, requests[Bit::of(node)][0]);
        std::vector<Bit>& others = alike[requests[bit]];
        bool is_new = kept.count(merged_(bit).node()) == 0;
        for (std::size_t i = 0; is_new && settled.count(node) == 0 && i < others.size(); ++i) {
            if (cases_[bit] == cases_[others[i]]) {
                const Verdict verdict = equal(bit, others[i]);
                if (verdict == Verdict::proved) {
                    merged_.set(node, merged_(others[i]) ^ bit.inverted());
                    is_new = false;
                } else if (verdict == Verdict::undecided) {
                    break;
                }
            }
        }
        if (is_new) {
            others.push_back(bit);
            kept.insert(merged_(bit).node());
        }
    }
    return decide();
}

Verdict Prover::decide() {
    if (breaking().none()) {
        const Verdict verdict = can_hold({!merged_(goal_)}, conflicts_);
        if (verdict != Verdict::refuted) {
            return verdict;
        }
        keep_case(0);
    }
    const std::size_t lane = first_lane(breaking());
    for (const Node node : cases_.variables()) {
        cases_.set(node, all_lanes(cases_[Bit::of(node)][lane]));
    }
    cases_.run();
    return Verdict::refuted;
}

void Prover::vary_example() {
    std::vector<Node> variables = cases_.variables();
    std::shuffle(variables.begin(), variables.end(), random_);
    for (const Node node : variables) {
        const Lanes before = cases_[Bit::of(node)];
        const Lanes flips = random_lanes(random_);
        cases_.set(node, before ^ flips);
        cases_.run();
        cases_.set(node, before ^ (flips & breaking()));
    }
    cases_.run();
}

std::string Prover::broken_goal() const {
    const auto broken = [&](const Goal& goal) { return !cases_[goal.holds][0]; };
    return std::find_if(claim_.goals.begin(), claim_.goals.end(), broken)->name;
}

}  // namespace cordic::equivalence
