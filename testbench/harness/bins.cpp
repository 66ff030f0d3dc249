// Counts each result in its operation's own regions, and each cycle by what held it up.
#include "harness/bins.hpp"

#include "operations/reference.hpp"

namespace cordic::tb {

void Bins::count_cycle(const Inputs& in, const Outputs& out, bool samples_in_flight) {
    const bool stalled = out.out_valid && !in.out_ready;
    idles_ += static_cast<unsigned>(!in.in_valid && samples_in_flight);
    stalls_ += static_cast<unsigned>(stalled);
    held_back_ += static_cast<unsigned>(in.in_valid && !out.in_ready && out.out_valid);
    resets_in_flight_ += static_cast<unsigned>(in.rst && samples_in_flight);
    resets_in_stall_ += static_cast<unsigned>(in.rst && stalled);
}

void Bins::count_result(const Request& request, const Result& result) {
    if (!constants_.config.enables(request.op)) {
        ++rejected_;
        return;
    }
    OpBins& bins = ops_[static_cast<std::size_t>(request.op)];
    ++bins.regions.at(reference(request.op).region(constants_, request, result));
    bins.invalid += static_cast<unsigned>(result.invalid);
    bins.overflow += static_cast<unsigned>(result.overflow);
}

BinCounts Bins::counts() const {
    BinCounts counts;
    for (const Op op : members(constants_.config.ops)) {
        const OpBins& bins = ops_[static_cast<std::size_t>(op)];
        const Facts& facts = reference(op).facts;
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
    counts.insert(counts.end(), {{"rejected operation", rejected_},
                                 {"source idle", idles_},
                                 {"sink stall", stalls_},
                                 {"source held back", held_back_},
                                 {"reset in flight", resets_in_flight_},
                                 {"reset in a stall", resets_in_stall_}});
    return counts;
}

}  // namespace cordic::tb
