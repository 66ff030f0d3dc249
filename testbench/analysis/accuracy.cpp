// Adds each result's error to its tallies.
#include "analysis/accuracy.hpp"

#include "analysis/search.hpp"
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

ResultTally::ResultTally(const Constants& constants, Op op, char result)
    : port{result}, bound{error_bound(constants, op, result)} {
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
        profile.add({*position, *position, Moments::of(relative ? share : error)});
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
                     for_plot_ ? std::optional{plot_position(config, request)} : std::nullopt);
    }
}

void Accuracy::search(std::uint64_t seed, std::optional<int> argument_bits) {
    const Config& config = constants_.config;
    const Golden golden{config};
    const Code pole = std::llround(quarter_turn(config));
    Progress progress{std::nullopt, true};
    for (OpTally& tally : tallies_) {
        for (ResultTally& result : tally.results) {
            if (tally.samples == 0) {
                continue;
            }
            progress.show("searching " + tally.name + ' ' + result.port);
            const Quarry quarry{tally.op, result.port, argument_bits};
            const Record found = hunt(golden, quarry, seed);
            result.search = {result.worst.value, found.value,
                             bound_at_worst(config, result.bound, quarry, pole)};
            result.judge(found.request, found.value, result.bound.at(config, found.request));
        }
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
