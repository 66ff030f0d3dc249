// Tries the cores one by one. More stages or guard bits can make an error or a spur larger, so none
// is skipped on the strength of another's result. Most fail, so the quickest tests come first.
#include "analysis/sizing.hpp"

#include <fmt/format.h>

#include <mutex>
#include <numeric>

#include "analysis/parallel.hpp"
#include "analysis/search.hpp"
#include "operations/exact.hpp"
#include "stimulus/generators.hpp"

namespace cordic::tb {
namespace {

/// An operation whose arguments have no more bits than this is tried at every input.
constexpr int most_bits_to_try = 20;
constexpr int neighbours_each_way = 3;

double resolution(Flaw flaw) {
    return flaw == &Flaws::error ? 1000 : 10;
}

Code eighth_turn(const Config& config) {
    return static_cast<Code>(quarter_turn(config) / 2);
}

double worst_of(const std::vector<WorstError>& errors) {
    double worst = 0;
    for (const WorstError& error : errors) {
        worst = std::max(worst, error.lsb);
    }
    return worst;
}

/// Adds one input to the errors, and returns the worst so far.
double measure(const Golden& golden, const Request& request, std::vector<WorstError>& errors) {
    if (request.op == Op::tan && std::abs(request.z) > eighth_turn(golden.config())) {
        return 0;
    }
    const Result result = golden.evaluate(request);
    for (WorstError& error : errors) {
        if (error.op == request.op) {
            const double lsb = std::abs(error_lsb(golden.config(), request, result, error.port));
            error.lsb = std::max(error.lsb, std::isnan(lsb) ? HUGE_VAL : lsb);
        }
    }
    return worst_of(errors);
}

/// All that a parameter might be, or the one value that it must keep.
std::vector<int> choices(bool free, int value, int most) {
    std::vector<int> values(free ? static_cast<std::size_t>(most) : 1);
    std::iota(values.begin(), values.end(), free ? 1 : value);
    return values;
}

}  // namespace

double rounded(const Flaws& flaws, Flaw flaw) {
    return std::ceil(flaws.*flaw * resolution(flaw)) / resolution(flaw);
}

SizedCore unmeasured(const Config& config, const Feed& feed) {
    const Constants c{config};
    SizedCore core{config, cost_of(c)};
    for (const Op op : members(config.ops)) {
        const bool tried = argument_bits(config, op, feed.argument_bits) <= most_bits_to_try;
        for (const char port : signature(op).results) {
            const double bound = bound_at_worst(config, derived_bound(c, op, port), op,
                                                feed.argument_bits, eighth_turn(config));
            core.errors.push_back({op, port, tried ? 0 : bound, tried});
            core.bound = std::max(core.bound, bound);
        }
    }
    return core;
}

Sizer::Sizer(const Config& format, Freedom free, const Feed& feed, Flaws goal)
    : feed_{feed}, goal_{goal} {
    Config config = format;
    for (const int angle_bits :
         choices(free.angle_bits, format.angle_format().bits, feed.accumulator_bits.value_or(0))) {
        config.angle_bits = angle_bits;
        // Past these sizes the results' own rounding sets the spurs. Such cores are too alike for
        // a quick test to tell apart, and too many for a long spectrum each.
        const bool slow = std::isfinite(goal.spur) && phase_bits(config, feed) > 16;
        for (const int stages :
             choices(free.stages, format.stages, slow ? format.frac_bits + 10 : 32)) {
            for (const int guard : choices(free.guard_bits, format.guard(), slow ? 12 : 24)) {
                config.stages = stages;
                config.guard_bits = guard;
                try {
                    cores_.push_back(unmeasured(config, feed));
                } catch (const std::invalid_argument&) {
                    continue;  // the model knows the parameters' true ranges
                }
            }
        }
    }
    std::stable_sort(cores_.begin(), cores_.end(), [](const SizedCore& a, const SizedCore& b) {
        return a.cost.adder_bits < b.cost.adder_bits;
    });
}

std::optional<SizedCore> Sizer::smallest(Flaws limits) {
    for (const SizedCore& candidate : cores_) {
        if (std::optional<SizedCore> core = within(candidate, limits)) {
            return core;
        }
    }
    return std::nullopt;
}

std::optional<SizedCore> Sizer::best(Flaw flaw, Flaws limits, const SizedCore* dearer) {
    // The likeliest come first, so that the limit falls early and the others fail soon.
    std::multimap<std::pair<float, int>, const SizedCore*> likeliest;
    for (const SizedCore& core : cores_) {
        if (dearer == nullptr || (core.cost.adder_bits < dearer->cost.adder_bits &&
                                  core.config.angle_bits == dearer->config.angle_bits)) {
            likeliest.emplace(std::pair{static_cast<float>(core.bound), -*core.config.angle_bits},
                              &core);
        }
    }
    std::optional<SizedCore> found;
    for (const auto& [order, candidate] : likeliest) {
        if (const std::optional<SizedCore> core = within(*candidate, limits)) {
            found = core;
            limits.*flaw = rounded(core->flaws, flaw) - 1 / resolution(flaw);
        }
    }
    return found;
}

Flaw Sizer::tighter_goal(const SizedCore& core) const {
    const double error_margin = 20 * std::log10(goal_.error / core.flaws.error);
    return std::isfinite(goal_.spur) && goal_.spur - core.flaws.spur < error_margin ? &Flaws::spur
                                                                                    : &Flaws::error;
}

std::vector<SizedCore> Sizer::trade(const SizedCore& chosen) {
    const Flaw flaw = tighter_goal(chosen);
    std::vector<SizedCore> cores{chosen};
    // Neighbours must differ by enough to notice: 3% of the error, or half a decibel.
    const auto notched = [&](Flaws limits, const SizedCore& core, int way) {
        const double now = core.flaws.*flaw;
        limits.*flaw = now + way * (flaw == &Flaws::error ? 0.03 * now : 0.5);
        return limits;
    };
    for (int i = 0; i < neighbours_each_way; ++i) {
        if (const std::optional<SizedCore> cheaper = best(flaw, {}, &cores.front())) {
            const Flaws as_pure{HUGE_VAL, cheaper->flaws.spur};
            cores.insert(cores.begin(), smallest(notched(as_pure, *cheaper, 1)).value_or(*cheaper));
        }
        if (const std::optional<SizedCore> dearer = smallest(notched(goal_, cores.back(), -1))) {
            cores.push_back(*dearer);
        }
    }
    return cores;
}

std::optional<SizedCore> Sizer::within(SizedCore core, Flaws limits) {
    if (worst_of(core.errors) > limits.error || truncation_dbc(core.config, feed_) > limits.spur) {
        return std::nullopt;
    }
    progress_.show(fmt::format("trying {} stages, {} guard bits and {} angle bits",
                               core.config.stages, core.config.guard(), *core.config.angle_bits));
    const Golden golden{core.config};
    for (const Request& request : hard_inputs_) {
        if (measure(golden, request, core.errors) > limits.error) {
            return std::nullopt;
        }
    }
    if (std::isfinite(goal_.spur)) {
        core.flaws.spur = spur(golden, limits.spur);
    }
    if (core.flaws.spur > limits.spur || !try_every_input(golden, core, limits.error)) {
        return std::nullopt;
    }
    core.flaws.error = worst_of(core.errors);
    return core;
}

/// Infinite, if a short period already shows that it is above `limit`.
double Sizer::spur(const Golden& golden, double limit) {
    const Config& config = golden.config();
    const int all_bits = phase_bits(config, feed_);
    double highest = truncation_dbc(config, feed_);
    for (const Op op : members(config.ops & tone_ops)) {
        const auto tone = [&](int bits) {
            // The same phase gives the same result at any width of the port.
            const std::array key{static_cast<int>(op), config.stages, config.guard(), bits,
                                 config.has_default_shape() ? 1 : 0};
            if (tones_.count(key) == 0) {
                tones_[key] = Spectrum{golden, op, {feed_.argument_bits, {}}, bits}.worst();
            }
            return tones_[key];
        };
        // Fewer phases fold other lines onto a spur. So take off four times a line's RMS, and then
        // halve it, in case two spurs have met.
        const auto amplitude = [](double dbc) { return std::pow(10, dbc / 20); };
        for (int bits = 12; bits + 2 <= all_bits; bits += 3) {
            const Impurity rough = tone(bits);
            const double line = amplitude(rough.rest) / std::sqrt(std::ldexp(1.0, bits - 2));
            if ((amplitude(rough.spur) - 4 * line) / 2 > amplitude(limit)) {
                return HUGE_VAL;
            }
        }
        highest = std::max(highest, tone(all_bits).spur);
    }
    return highest;
}

bool Sizer::try_every_input(const Golden& golden, SizedCore& core, double limit) {
    std::vector<Generator> parts;
    for (const WorstError& error : core.errors) {
        if (error.tried && error.port == signature(error.op).results.front()) {
            parts.push_back(every_input(core.config, error.op, feed_.argument_bits));
        }
    }
    const Generator inputs = joined(std::move(parts));
    // Each comb has inputs from all over every operation's range.
    constexpr std::size_t combs = 251;
    const std::vector<WorstError> start = core.errors;
    std::atomic<bool> failed = false;
    std::mutex mutex;
    in_parallel(combs, [&](std::size_t comb) {
        std::vector<WorstError> errors = start;
        for (std::uint64_t i = comb; i < inputs.size && !failed; i += combs) {
            if (measure(golden, inputs.at(i), errors) > limit && !failed.exchange(true)) {
                hard_inputs_.push_back(inputs.at(i));
            }
        }
        const std::scoped_lock lock{mutex};
        for (std::size_t i = 0; i < errors.size(); ++i) {
            core.errors[i].lsb = std::max(core.errors[i].lsb, errors[i].lsb);
        }
    });
    return !failed;
}

}  // namespace cordic::tb
