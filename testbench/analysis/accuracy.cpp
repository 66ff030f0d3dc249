#include "analysis/accuracy.hpp"

#include "analysis/exact.hpp"
#include "analysis/promises.hpp"

namespace cordic::tb {
namespace {

OpTally empty_tally(const Constants& constants, Op op) {
    const Code end = constants.config.value_format().min();
    const double longest = vector_length({op, end, end});
    OpTally tally;
    tally.name = to_string(op);
    tally.op = op;
    for (const char letter : signature(op).results) {
        ResultTally& result = tally.results.emplace_back();
        result.letter = letter;
        result.bound = error_bound(constants, op, letter);
        result.relative = result.bound.at(longest) > 1.1 * result.bound.fixed;
        result.profile_bound = result.relative ? 1 : result.bound.at(longest);
    }
    return tally;
}

/// The code that `plot_input` names.
Code plot_position(const Config& config, const Request& request) {
    if (request.op == Op::atan2 || request.op == Op::polar) {
        return std::llround(exact_code(config, request, 'z'));
    }
    const Code code = field(request, plot_input(request.op).letter);
    const Code one = config.value_format().one();
    return contains(arc_ops, request.op) ? std::clamp(code, -one, one) : code;
}

}  // namespace

PlotInput plot_input(Op op) {
    switch (op) {
        case Op::sincos:
        case Op::rotate:
            return {'z', "angle z"};
        case Op::atan2:
        case Op::polar:
            return {'z', "direction of (x, y)"};
        case Op::acos:
            return {'x', "argument x"};
        default:
            return {'y', "argument y"};
    }
}

Accuracy::Accuracy(const Config& config, bool for_plot) : constants_{config}, for_plot_{for_plot} {
    for (const Op op : all_ops) {
        tallies_.push_back(empty_tally(constants_, op));
    }
    tallies_.emplace_back().name = "rejected";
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

    const double length = vector_length(request);
    const Code position = for_plot_ ? plot_position(config, request) : 0;
    for (ResultTally& measured : tally.results) {
        const double error = error_lsb(config, request, result, measured.letter);
        const double share = error / measured.bound.at(length);
        measured.errors.merge(Moments::of(error));
        measured.worst.offer(std::abs(error), request);
        measured.nearest.offer(std::abs(share), request);
        measured.over_bound += std::abs(share) > 1 ? 1 : 0;
        if (for_plot_) {
            measured.profile.add(position, measured.relative ? share : error);
        }
    }
}

std::uint64_t Accuracy::samples() const {
    std::uint64_t total = 0;
    for (const OpTally& tally : tallies_) {
        total += tally.samples;
    }
    return total;
}

bool Accuracy::passed() const {
    std::uint64_t failures = 0;
    for (const OpTally& tally : tallies_) {
        failures += tally.broken_promises;
        for (const ResultTally& result : tally.results) {
            failures += result.over_bound;
        }
    }
    return failures == 0 && samples() > tallies_.back().samples;
}

}  // namespace cordic::tb
