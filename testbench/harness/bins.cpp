#include "harness/bins.hpp"

namespace cordic::tb {
namespace {

/// The quadrants, from 1, that an operation's angle can lie in.
std::string quadrants_of(Op op) {
    return op == Op::acos ? "12" : op == Op::atan || op == Op::asin ? "14" : "1234";
}

}  // namespace

Bins::Bins(const Config& config)
    : config_{config},
      quarters_per_code_{config.angle_format().to_real(4) /
                         static_cast<double>(full_turn(config.angle_unit))} {}

void Bins::count_cycle(const Inputs& in, const Outputs& out, bool samples_in_flight) {
    const bool stalled = out.out_valid && !in.out_ready;
    idles_ += static_cast<unsigned>(!in.in_valid && samples_in_flight);
    stalls_ += static_cast<unsigned>(stalled);
    held_back_ += static_cast<unsigned>(in.in_valid && !out.in_ready && out.out_valid);
    resets_in_flight_ += static_cast<unsigned>(in.rst && samples_in_flight);
    resets_in_stall_ += static_cast<unsigned>(in.rst && stalled);
}

void Bins::count_result(const Request& request, const Result& result) {
    if (!config_.enables(request.op)) {
        ++rejected_;
        return;
    }
    // The angle is the argument or the result. Adding two turns makes it positive.
    const Code angle = contains(rotation_ops, request.op) ? request.z : result.z;
    const auto quarters =
        static_cast<unsigned>(static_cast<double>(angle) * quarters_per_code_ + 8);
    OpBins& bins = ops_[static_cast<std::size_t>(request.op)];
    ++bins.quadrants[quarters % 4];
    bins.flagged += static_cast<unsigned>(result.invalid || result.overflow);
}

BinCounts Bins::counts() const {
    BinCounts counts;
    for (const Op op : all_ops) {
        if (!config_.enables(op)) {
            continue;
        }
        const OpBins& bins = ops_[static_cast<std::size_t>(op)];
        for (const char quadrant : quadrants_of(op)) {
            counts.emplace_back(to_string(op) + " quadrant " + quadrant,
                                bins.quadrants[static_cast<std::size_t>(quadrant - '1')]);
        }
        if (contains(arc_ops | scaled_ops, op)) {
            counts.emplace_back(to_string(op) + (contains(arc_ops, op) ? " invalid" : " overflow"),
                                bins.flagged);
        }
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
