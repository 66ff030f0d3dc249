// Turns the stimulus options into samples: a file, generators, or the command's own choice.
#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/plan.hpp"
#include "files/number_text.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

Generator swept(const Sweep& asked, const Config& config, Op op, bool raw) {
    const std::string name = fmt::format("--sweep {}:{}:{}", real_text(asked.from),
                                         real_text(asked.to), real_text(asked.step));
    const char port = facts_of(op).swept;
    const long double scale = raw ? 1 : config.format(port).one();
    const long double step = asked.step * scale;
    const long double steps = (asked.to * scale - asked.from * scale) / step;
    try {
        for (const long double number : {asked.from, asked.to, asked.step}) {
            refuse_if(raw && number != std::floor(number), "with --raw, {} must be a whole number",
                      real_text(number));
        }
        for (const long double end : {asked.from, asked.to}) {
            if (!raw && stops_short_of_one(real_text(end), port, config)) {
                say("note: the format ends just below 1, so its highest code stands for that");
            } else {
                parse_field(real_text(end), port, config, {raw});
            }
        }
        refuse_if(step == 0, "STEP must not be 0");
        refuse_if(steps < 0, "STEP leads away from TO");
        refuse_if(steps >= 1e15L, "that is too many samples");
    } catch (const InputError& error) {
        throw InputError{name + ": " + error.what()};
    }
    // A decimal step is not exact in binary, so a hair short of TO counts as reaching it.
    const long double hair = std::min(1e-6L, 0.25L / std::abs(step));
    const long double whole_steps = std::floor(steps + hair);
    if (steps - whole_steps > hair) {
        say("note: " + name + " stops short of TO, which is not a whole number of steps away");
    }
    return sweep(config, op, asked.from * scale, step, static_cast<std::uint64_t>(whole_steps) + 1);
}

std::vector<Generator> fallback_samples(Fallback fallback, const Config& config, OpSet ops,
                                        const Options& options) {
    if (fallback == Fallback::table || fallback == Fallback::curve) {
        return {overview(config, members(ops).front(), fallback == Fallback::table ? 24 : 36)};
    }
    const bool checks = fallback == Fallback::checks;
    std::vector<Generator> parts;
    for (const Op op : members(ops)) {
        parts.push_back(overview(config, op, checks ? 360 : 100'000));
    }
    parts.push_back(corners(config, ops, checks && !options.op));
    parts.push_back(random_samples(config, ops, checks ? 30'000 : 1'000'000, options.seed));
    return parts;
}

}  // namespace

ReadOptions read_options(const Options& options, const Config& config) {
    ReadOptions reading = options.reading;
    reading.config = config;
    reading.op = options.op;
    reading.raw = options.raw;
    reading.names = ColumnNames{options.map.value_or("")};
    return reading;
}

Stimulus choose_stimulus(const Options& options, const Config& config, Fallback fallback) {
    const Op op = options.op.value_or(operations.front().op);
    const int bits = argument_format(config, 'x', options.argument_bits).bits;
    const auto fitted = [&](const Generator& samples) {
        return options.argument_bits ? narrowed(samples, bits) : samples;
    };
    if ((options.op || options.sweep) && !config.enables(op)) {
        say(fmt::format("note: OPS leaves out {}, so the core flags it as invalid", to_string(op)));
    }
    if (!options.operands.empty()) {
        ReadOptions reading = read_options(options, config);
        reading.note = [](const std::string& note) { say("note: " + note); };
        return Stimulus{options.operands.front(), reading};
    }
    if (options.sample) {
        return Stimulus{listed({*options.sample})};
    }

    const OpSet ops = options.op ? op_set(op) : config.ops;
    if (!options.generated()) {
        return Stimulus{fitted(joined(fallback_samples(fallback, config, ops, options)))};
    }
    std::vector<Generator> parts;
    if (options.sweep) {
        parts.push_back(swept(*options.sweep, config, op, options.raw));
    }
    if (options.random) {
        parts.push_back(fitted(random_samples(config, ops, *options.random, options.seed)));
    }
    const std::size_t before = parts.size();
    for (const Op each : members(options.exhaustive ? ops : 0)) {
        if (options.op || signature(each).arguments.size() == 1) {
            parts.push_back(every_input(config, each, bits));
        }
    }
    refuse_if(options.exhaustive && parts.size() == before,
              "--exhaustive: OPS has no operation with one argument; use --random");
    return Stimulus{joined(std::move(parts))};
}

}  // namespace cordic::tb
