// Finds the core with the least logic that reaches an error, a spurious-free range or both.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "analysis/cost.hpp"
#include "analysis/spectrum.hpp"
#include "system/progress.hpp"

namespace cordic::tb {

/// What a core has, or the most that it may have. The lower the better.
struct Flaws {
    double error = HUGE_VAL;  ///< the worst of any result, in LSB
    double spur = HUGE_VAL;   ///< the highest, in dBc; measured only if there is a goal for it
};
using Flaw = double Flaws::*;

/// As it is shown: rounded up, to a thousandth of an LSB or a tenth of a decibel.
double rounded(const Flaws& flaws, Flaw flaw);

/// The most that one result is off, at any input; for tan, at any within 45 degrees of 0.
struct WorstError {
    Op op;
    char port;
    double lsb;
    bool tried;  ///< at every input; if not, `lsb` is the derived bound
};

struct SizedCore {
    Config config;
    Cost cost;
    double bound = 0;  ///< the largest derived bound of any result
    std::vector<WorstError> errors{};
    Flaws flaws{};
};

/// With the derived bound as the error of each result that has too many inputs to try.
SizedCore unmeasured(const Config& config, const Feed& feed);

/// Which of a format's parameters may change.
struct Freedom {
    bool stages;
    bool guard_bits;
    bool angle_bits;
};

class Sizer {
public:
    Sizer(const Config& format, Freedom freedom, const Feed& feed, Flaws goal);

    /// The core with the least logic whose flaws are within `limits`.
    std::optional<SizedCore> smallest(Flaws limits);
    /// Of the cores within `limits` that have fewer adder bits than `dearer`, and its ports, the
    /// one with the least of that flaw.
    std::optional<SizedCore> best(Flaw flaw, Flaws limits, const SizedCore* dearer = nullptr);

    /// The goal that the core meets more narrowly.
    Flaw tighter_goal(const SizedCore& core) const;
    /// The core among its neighbours, by rising cost. Each has less of that flaw than the one
    /// before.
    std::vector<SizedCore> trade(const SizedCore& chosen);

private:
    std::optional<SizedCore> within(SizedCore core, Flaws limits);
    double spur(const Golden& golden, double limit);
    bool try_every_input(const Golden& golden, SizedCore& core, double limit);

    Feed feed_;
    Flaws goal_;
    std::vector<SizedCore> cores_;                  ///< by rising cost, and not yet measured
    std::vector<Request> hard_inputs_;              ///< at which other cores have failed
    std::map<std::array<int, 5>, Impurity> tones_;  ///< those measured so far
    Progress progress_{std::nullopt, true};
};

}  // namespace cordic::tb
