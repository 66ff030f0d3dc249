// Looks for a request that gets a wrong result. Each way to look gives one such request, or none.
// A guess needs no trust, as it is tried from end to end.
#pragma once

#include <functional>

#include "blocks.hpp"

namespace cordic::equivalence {

Row request_in(const Simulation& simulation, std::size_t lane, const Words& request);

class Search {
public:
    /// For a request on which the formula `differ` is true.
    Search(Words request, Bit differ);
    /// For one on which the RTL differs from cordic::Golden, the library that users link.
    Search(const Config& config, const Trace& rtl);

    Rows at_random(int rounds = 64);
    /// Tries every value of every variable, which takes too long unless it `is_small`.
    Rows exhaustively();
    bool is_small() const { return simulation_.variables().size() <= 26; }
    /// `prover` has refuted the block's claim. That only gives a state between two stages, which
    /// no request may reach.
    Rows behind(const Constants& c, const Block& block, Prover& prover, int conflicts);

private:
    Rows run();
    Rows among(const std::vector<Request>& guesses, Code tag);

    Words request_;
    Bit differ_ = true;
    Simulation simulation_;
    std::function<Lanes(const Simulation&)> wrong_lanes_;
    std::mt19937_64 random_;
};

}  // namespace cordic::equivalence
