// Decides claims about formulas with the SAT solver CaDiCaL.
#pragma once

#include <cadical.hpp>

#include <string>

#include "simulation.hpp"

namespace cordic::equivalence {

enum class Verdict : std::uint8_t { proved, refuted, undecided };

/// A part of a claim, under the name that a report gives it.
template <typename Truth>
struct GoalOf {
    std::string name;
    Truth holds;
};
using Goal = GoalOf<Bit>;

/// Wherever the premise holds, so does every goal.
struct Claim {
    std::vector<Goal> goals;
    Bit premise = true;
    /// The solver takes these for variables, and knows of them only what the premise says. That
    /// leaves it more cases, never fewer: a wrong cut can fail a proof, but cannot make one.
    Nodes cut = {};
    /// Where two designs share most gates, the results of one. No time goes into merging those.
    std::vector<Bit> reference = {};
};

Bit all_of(const std::vector<Goal>& goals);

class Prover {
public:
    /// The solver gives up on a question after so many conflicts.
    Prover(Claim claim, int conflicts);

    /// A claim whose premise never holds would be true, and say nothing.
    bool premise_can_hold() { return can_hold({}, conflicts_) == Verdict::refuted; }

    /// After `refuted`, every lane of `example` breaks the claim.
    Verdict decide();
    /// First makes that easy, by merging the gates that are equal, from the inputs up: a chain of
    /// adders then takes no longer than its adders one by one.
    Verdict merge_and_decide();

    const Simulation& example() const { return cases_; }
    std::string broken_goal() const;
    /// Makes the lanes differ, by a random walk through the cases that break it.
    void vary_example();

private:
    void add_clause(std::initializer_list<int> literals);
    int literal(Bit bit);
    Verdict can_hold(const std::vector<Bit>& bits, int conflicts);
    void keep_case(std::size_t lane);
    Lanes breaking() const { return cases_[claim_.premise] & ~cases_[goal_]; }

    Claim claim_;
    int conflicts_;
    Bit goal_;
    CaDiCaL::Solver solver_;
    std::unordered_map<Node, int> variables_;  ///< the solver's
    Substitution merged_;
    Simulation cases_;  ///< that the solver has found
    std::mt19937_64 random_;
};

}  // namespace cordic::equivalence
