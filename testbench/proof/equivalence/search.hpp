// Looks for a request on which two designs differ. A failed block only gives a state between two
// stages, which no request may reach. Nothing here needs trust: each guess is tried from end to
// end.
#pragma once

#include <optional>

#include "blocks.hpp"

namespace cordic::equivalence {

Sample sample_in(const Simulation& simulation, std::size_t lane, Op op, const Words& ports);

class Search {
public:
    /// `differ` is a formula in the design's request.
    Search(const Design& design, Op op, Bit differ);

    std::optional<Sample> at_random();
    /// `prover` has refuted the block's claim.
    std::optional<Sample> behind(const Block& block, Prover& prover, int conflicts);

    /// Whether `differ` has so few variables that `exhaustively` can try all their values.
    bool is_small() const;
    std::optional<Sample> exhaustively();

private:
    std::optional<Sample> run();
    std::optional<Sample> among(const std::vector<Sample>& guesses);
    std::vector<Sample> turned_back(const Block& block, const Simulation& example,
                                    std::size_t lane);

    const Design& design_;
    Op op_;
    Bit differ_;
    Simulation simulation_;
    std::mt19937_64 random_;
};

}  // namespace cordic::equivalence
