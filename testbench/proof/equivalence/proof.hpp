// The proof that the RTL gives the golden model's results.
#pragma once

#include "design.hpp"

namespace cordic::equivalence {

struct Effort {
    int conflicts = 2'000'000;  ///< after which the solver gives up on a question
    int argument_bits = 26;     ///< of the widest argument whose every value is tried
};

/// Proves that every request that enters the RTL gets the golden model's result, in its turn, or
/// throws Unproved. Prints a line for each part. Returns the operations that it leaves unfinished,
/// as their one argument has too many values to try.
OpSet prove_equivalence(const Design& design, const Effort& effort);

}  // namespace cordic::equivalence
