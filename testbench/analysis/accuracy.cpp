// Adds each result's error to its tallies.
#include "analysis/accuracy.hpp"

#include "operations/exact.hpp"
#include "operations/reference.hpp"
#include "system/progress.hpp"

namespace cordic::tb {
namespace {

/// What is not a number must fail, and must not spread into the sums.
double as_number(double error) {
    constexpr double beyond_any_format = 0x1p40;
    return std::isfinite(error) ? error : beyond_any_format;
}

}  // namespace

ResultTally::ResultTally(const Constants& constants, Op operation, char result)
    : op{operation}, port{result}, bound{error_bound(constants, op, result)} {
    const Code end = constants.config.value_format().min();
    const double on_longest = bound.at(vector_length({op, end, end}));
    relative = bound.per_result != 0 || bound.per_slope != 0 || on_longest > 1.1 * bound.fixed;
    profile_bound = relative ? 1 : on_longest;
}

double ResultTally::judge(const Request& request, double error, double allowed) {
    const double share = as_number(error / allowed);
    worst.offer(std::abs(error), request);
    nearest.offer(std::abs(share), request);
    over_bound += std::abs(share) > 1 ? 1 : 0;
    return share;
}

void ResultTally::add(const Request& request, double error, double allowed,
                      std::optional<Code> position) {
    error = as_number(error);
    errors.merge(Moments::of(error));
    const double share = judge(request, error, allowed);
    if (position) {
        profile.add(*position, relative ? share : error);
    }
}

void Accuracy::add(const Request& request, const Result& result) {
    const Config& config = constants_.config;
    const Op op = config.enables(request.op) ? request.op : any_rejected;
    OpTally& tally = ops_[op];
    ++tally.samples;

    const std::string_view broken = broken_promise(constants_, request, result);
    if (!broken.empty() && tally.broken_promises++ == 0) {
        tally.first_promise = broken;
        tally.first_breaker = request;
    }
    for (const char port : signature(op).results) {
        ResultTally& measured = tally_of(op, port);
        measured.add(request, error_lsb(config, request, result, port),
                     measured.bound.at(config, request),
                     for_plot_ ? std::optional{plot_position(config, request)} : std::nullopt);
    }
}

void Accuracy::search(std::uint64_t seed, std::optional<int> argument_bits) {
    const Config& config = constants_.config;
    const Golden golden{config};
    const Code pole = std::llround(quarter_turn(config));
    Progress progress{std::nullopt, true};
    for (auto& [key, result] : results_) {
        progress.show("searching " + to_string(result.op) + ' ' + result.port);
        const Record found = hunt(golden, result.op, result.port, argument_bits, seed);
        result.search = {result.worst.value, found.value,
                         bound_at_worst(config, result.bound, result.op, argument_bits, pole)};
        result.judge(found.request, found.value, result.bound.at(config, found.request));
    }
}

Accuracy& Accuracy::operator+=(const Accuracy& later) {
    for (const auto& [op, theirs] : later.ops_) {
        OpTally& ours = ops_[op];
        const OpTally& first = ours.broken_promises != 0 ? ours : theirs;
        ours = {ours.samples + theirs.samples, ours.broken_promises + theirs.broken_promises,
                first.first_promise, first.first_breaker};
    }
    for (const auto& [key, theirs] : later.results_) {
        ResultTally& ours = tally_of(theirs.op, theirs.port);
        ours.errors.merge(theirs.errors);
        ours.worst.offer(theirs.worst.value, theirs.worst.request);
        ours.nearest.offer(theirs.nearest.value, theirs.nearest.request);
        ours.over_bound += theirs.over_bound;
        ours.profile.merge(theirs.profile);
    }
    return *this;
}

std::uint64_t Accuracy::samples() const {
    std::uint64_t total = 0;
    for (const auto& [op, tally] : ops_) {
        total += tally.samples;
    }
    return total;
}

bool Accuracy::failed() const {
    const auto broke = [](const auto& op) { return op.second.broken_promises != 0; };
    const auto over = [](const auto& result) { return result.second.over_bound != 0; };
    return std::any_of(ops_.begin(), ops_.end(), broke) ||
           std::any_of(results_.begin(), results_.end(), over);
}

}  // namespace cordic::tb
