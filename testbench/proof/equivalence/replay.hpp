// Counterexamples: runs of the netlist itself, clock by clock from power-up, that give a wrong
// result. The program says FAIL only when it has one, whatever the rest of the proof suspects.
#pragma once

#include "design.hpp"

namespace cordic::equivalence {

/// Offers each request after a reset, to a sink that is always ready. With none, it tries random
/// samples, stalls and resets. If a run goes wrong, it writes counterexample.csv and
/// counterexample_tb.v, and returns the story in words. Otherwise it returns nothing.
std::string write_counterexample(const Design& design, const Rows& requests);

}  // namespace cordic::equivalence
