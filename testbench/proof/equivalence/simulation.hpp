// Works out formulas for many values of their variables at once, one in each lane.
#pragma once

#include <array>
#include <bitset>
#include <random>

#include "bits.hpp"

namespace cordic::equivalence {

inline constexpr std::size_t lane_bits = 9, lane_count = 1 << lane_bits;
using Lanes = std::bitset<lane_count>;

Lanes all_lanes(bool value);
Lanes random_lanes(std::mt19937_64& random);

/// The first lane that is set, or lane_count.
std::size_t first_lane(const Lanes& lanes);

class Simulation {
public:
    /// The nodes of `cut` count as variables. Every variable starts as 0.
    explicit Simulation(const std::vector<Bit>& roots, const Nodes& cut = {});

    const std::vector<Node>& nodes() const { return nodes_; }
    const std::vector<Node>& variables() const { return variables_; }

    /// These pass over a variable that the roots do not depend on.
    void set(Node variable, const Lanes& lanes);
    void set(const Bits& variables, std::size_t lane, Code value);
    /// In some lanes neighbouring variables tend to be equal, which makes small and round numbers.
    void randomise(std::mt19937_64& random);

    void run();

    Lanes operator[](Bit bit) const;
    std::array<Code, lane_count> values(const Bits& word) const;

private:
    struct Step {
        Bit a, b;  ///< with slots for nodes
        Node result;
    };

    /// Slot 0 holds the constant, and stands for every node outside the cone too.
    Node slot(Node node) const { return node < slots_.size() ? slots_[node] : 0; }

    std::vector<Node> nodes_;
    std::vector<Node> variables_;
    std::vector<Node> slots_;
    std::vector<Step> steps_;
    std::vector<Lanes> values_;
};

}  // namespace cordic::equivalence
