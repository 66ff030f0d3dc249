// Counts the corners that a run reached: each operation by region, flags, stalls and resets.
#pragma once

#include <cordic/constants.hpp>

#include <array>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "harness/pins.hpp"

namespace cordic::tb {

using BinCounts = std::vector<std::pair<std::string, std::uint64_t>>;

class Bins {
public:
    explicit Bins(const Constants& constants) : constants_{constants} {}

    void count_cycle(const Inputs& in, const Outputs& out, bool samples_in_flight);
    void count_result(const Request& request, const Result& result);

    /// Every bin that this core can reach, hit or not.
    BinCounts counts() const;

private:
    struct OpBins {
        std::array<std::uint64_t, 4> regions{};
        std::uint64_t invalid = 0;
        std::uint64_t overflow = 0;
    };

    const Constants& constants_;
    std::array<OpBins, operations.size()> ops_{};
    std::uint64_t rejected_ = 0;
    std::uint64_t idles_ = 0;
    std::uint64_t stalls_ = 0;
    std::uint64_t held_back_ = 0;
    std::uint64_t resets_in_flight_ = 0;
    std::uint64_t resets_in_stall_ = 0;
};

}  // namespace cordic::tb
