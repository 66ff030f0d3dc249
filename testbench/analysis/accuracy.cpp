// Adds each result's error to its tallies.
#include "analysis/accuracy.hpp"

#include "operations/exact.hpp"
#include "operations/promises.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {

ResultTally::ResultTally(const Constants& constants, Op op, char result)
    : port{result}, bound{error_bound(constants, op, result)} {
    const Code end = constants.config.value_format().min();
    const double on_longest = bound.at(vector_length({op, end, end}));
    relative = bound.per_result != 0 || bound.per_slope != 0 || on_longest > 1.1 * bound.fixed;
    profile_bound = relative ? 1 : on_longest;
}

void ResultTally::add(const Request& request, double error, double allowed,
                      std::optional<Code> position) {
    // What is not a number must fail, and must not spread into the sums.
    constexpr double beyond_any_format = 0x1p40;
    error = std::isfinite(error) ? error : beyond_any_format;
    const double share = std::isfinite(error / allowed) ? error / allowed : beyond_any_format;
    errors.merge(Moments::of(error));
    worst.offer(std::abs(error), request);
    nearest.offer(std::abs(share), request);
    over_bound += std::abs(share) > 1 ? 1 : 0;
    if (position) {
        profile.add(*position, relative ? share : error);
    }
}

OpTally& OpTally::operator+=(const OpTally& later) {
    samples += later.samples;
    if (broken_promises == 0) {
        first_promise = later.first_promise;
        first_breaker = later.first_breaker;
    }
    broken_promises += later.broken_promises;
    for (std::size_t i = 0; i < results.size(); ++i) {
        const ResultTally& theirs = later.results.at(i);
        results[i].errors.merge(theirs.errors);
        results[i].worst.offer(theirs.worst.value, theirs.worst.request);
        results[i].nearest.offer(theirs.nearest.value, theirs.nearest.request);
        results[i].over_bound += theirs.over_bound;
        results[i].profile.merge(theirs.profile.columns());
    }
    return *this;
}

Accuracy::Accuracy(const Config& config, bool for_plot)
    : constants_{config}, for_plot_{for_plot}, tallies_(operations.size() + 1) {
    for (const Op op : members(config.ops)) {
        OpTally& tally = tallies_[static_cast<std::size_t>(op)];
        tally.name = to_string(op);
        tally.op = op;
        for (const char port : signature(op).results) {
            tally.results.emplace_back(constants_, op, port);
        }
    }
    tallies_.back().name = "rejected";
}

void Accuracy::add(const Request& request, const Result& result) {
    const Config& config = constants_.config;
    OpTally& tally = config.enables(request.op) ? tallies_[static_cast<std::size_t>(request.op)]
                                                : tallies_.back();
    ++tally.samples;

    const std::string_view broken = broken_promise(constants_, request, result);
    if (!broken.empty() && tally.broken_promises++ == 0) {
        tally.first_promise = broken;
        tally.first_breaker = request;
    }
    for (ResultTally& measured : tally.results) {
        measured.add(request, error_lsb(config, request, result, measured.port),
                     measured.bound.at(config, request),
                     for_plot_ ? std::optional{reference(request.op).plot_position(config, request)}
                               : std::nullopt);
    }
}

Accuracy& Accuracy::operator+=(const Accuracy& later) {
    for (std::size_t i = 0; i < tallies_.size(); ++i) {
        tallies_[i] += later.tallies_[i];
    }
    return *this;
}

std::uint64_t Accuracy::samples() const {
    std::uint64_t total = 0;
    for (const OpTally& tally : tallies_) {
        total += tally.samples;
    }
    return total;
}

bool Accuracy::failed() const {
    std::uint64_t failures = 0;
    for (const OpTally& tally : tallies_) {
        failures += tally.broken_promises;
        for (const ResultTally& result : tally.results) {
            failures += result.over_bound;
        }
    }
    return failures != 0;
}

}  // namespace cordic::tb
