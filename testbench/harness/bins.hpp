// Counts the corners that a run reached: each operation by region, flags, stalls and resets.
#pragma once

#include <array>
#include <utility>
#include <vector>

#include "harness/design.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {

using Bin = std::pair<std::string, std::uint64_t>;  ///< its name and its count
using BinCounts = std::vector<Bin>;

class Bins {
public:
    explicit Bins(const Constants& constants) : constants_{constants} {}

    void count_cycle(const Inputs& in, const Outputs& out, bool samples_in_flight) {
        const bool stalled = out.out_valid && !in.out_ready;
        idles_.second += static_cast<unsigned>(!in.in_valid && samples_in_flight);
        stalls_.second += static_cast<unsigned>(stalled);
        held_back_.second += static_cast<unsigned>(in.in_valid && !out.in_ready && out.out_valid);
        resets_in_flight_.second += static_cast<unsigned>(in.rst && samples_in_flight);
        resets_in_stall_.second += static_cast<unsigned>(in.rst && stalled);
    }

    void count_result(const Request& request, const Result& result) {
        if (!constants_.config.enables(request.op)) {
            ++rejected_.second;
            return;
        }
        OpBins& bins = ops_[static_cast<std::size_t>(request.op)];
        ++bins.regions.at(region(constants_, request, result));
        bins.invalid += static_cast<unsigned>(result.invalid);
        bins.overflow += static_cast<unsigned>(result.overflow);
    }

    /// Every bin that this core can reach, hit or not.
    BinCounts counts() const {
        BinCounts counts;
        for (const Op op : members(constants_.config.ops)) {
            const OpBins& bins = ops_[static_cast<std::size_t>(op)];
            const Facts& facts = facts_of(op);
            const auto add = [&](std::string_view name, std::uint64_t count) {
                if (!name.empty()) {
                    counts.emplace_back(to_string(op).append(" ").append(name), count);
                }
            };
            for (std::size_t i = 0; i < facts.regions.size(); ++i) {
                add(facts.regions[i], bins.regions.at(i));
            }
            add(facts.domain.empty() ? "" : "invalid", bins.invalid);
            add(facts.overflows ? "overflow" : "", bins.overflow);
        }
        counts.insert(counts.end(), {rejected_, idles_, stalls_, held_back_, resets_in_flight_,
                                     resets_in_stall_});
        return counts;
    }

private:
    struct OpBins {
        std::array<std::uint64_t, 4> regions{};
        std::uint64_t invalid = 0;
        std::uint64_t overflow = 0;
    };

    const Constants& constants_;
    std::array<OpBins, operations.size()> ops_{};
    Bin rejected_{"rejected operation", 0};
    Bin idles_{"source idle", 0};
    Bin stalls_{"sink stall", 0};
    Bin held_back_{"source held back", 0};
    Bin resets_in_flight_{"reset in flight", 0};
    Bin resets_in_stall_{"reset in a stall", 0};
};

}  // namespace cordic::tb
