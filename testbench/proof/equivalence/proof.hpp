// The proof that the RTL gives the golden model's results, and what can come of it.
#pragma once

#include <optional>
#include <ostream>

#include "blocks.hpp"

namespace cordic::equivalence {

struct Effort {
    int conflicts = 2'000'000;  ///< after which the solver gives up on a question
    int argument_bits = 26;     ///< of the widest argument whose every value is tried
};

struct Finding {
    Verdict verdict = Verdict::proved;
    std::string reason = {};
    std::vector<Sample> samples = {};  ///< if refuted: at least one of these gets a wrong result
    OpSet left = 0;  ///< if proved: but for these, whose one argument has too many values to try
};

/// Whether every request that enters the RTL gets the golden model's result, in its turn. `log`
/// gets a line for each part that is proved.
Finding prove_equivalence(const Design& design, const Effort& effort, std::ostream& log);

}  // namespace cordic::equivalence
