#include "cli/stimulus_options.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/parameters.hpp"
#include "files/number_text.hpp"

namespace cordic::tb {
namespace {

constexpr std::uint64_t most_samples = 1'000'000'000'000'000;

Generator read_sweep(const std::string& text, const Config& config, Op op, bool raw) {
    const std::vector<std::string> parts = split(text, ':');
    const auto refusal = [&](const std::string& cause) {
        return InputError{fmt::format("--sweep {}: {}", text, cause)};
    };
    if (parts.size() != 3) {
        throw refusal("write it as FROM:TO:STEP, such as 0:360:15");
    }
    const char letter = swept_field(op);
    std::vector<long double> numbers;
    for (const std::string& part : parts) {
        const std::optional<long double> number = parse_real(part);
        if (!number) {
            throw refusal(fmt::format("'{}' is not a number", part));
        }
        if (raw && *number != std::floor(*number)) {
            throw refusal(fmt::format("with --raw, {} must be a whole number", part));
        }
        if (numbers.size() < 2) {
            try {
                parse_field(part, letter, config, raw);
            } catch (const InputError& error) {
                throw refusal(error.what());
            }
        }
        numbers.push_back(raw ? *number : *number * config.format(letter).one());
    }
    const long double steps = (numbers[1] - numbers[0]) / numbers[2];
    if (numbers[2] == 0 || steps < 0) {
        throw refusal(numbers[2] == 0 ? "STEP must not be 0" : "STEP leads away from TO");
    }
    if (steps >= most_samples) {
        throw refusal("that is too many samples");
    }
    // A decimal step is not exact in binary, so a hair short of TO counts as reaching it.
    const long double hair = std::min(1e-6L, 0.25L / std::abs(numbers[2]));
    const long double whole_steps = std::floor(steps + hair);
    if (steps - whole_steps > hair) {
        say(fmt::format(
            "note: --sweep {} stops short of TO, which is not a whole number of steps away", text));
    }
    return sweep(config, op, numbers[0], numbers[2], static_cast<std::uint64_t>(whole_steps) + 1);
}

Generator exhaustive(const Config& config, std::optional<Op> only) {
    std::vector<Generator> parts;
    for (const Op op : all_ops) {
        if (only ? op == *only : config.enables(op) && signature(op).arguments.size() == 1) {
            parts.push_back(every_input(config, op));
        }
    }
    if (parts.empty()) {
        throw InputError{"--exhaustive: OPS has no operation with one argument; use --random"};
    }
    return joined(std::move(parts));
}

Generator fallback_samples(Fallback fallback, const Config& config, std::optional<Op> only,
                           std::uint64_t seed) {
    const OpSet ops = only ? op_set(*only) : config.ops;
    if (fallback == Fallback::table || fallback == Fallback::curve) {
        const Op first =
            *std::find_if(all_ops.begin(), all_ops.end(), [&](Op op) { return contains(ops, op); });
        return overview(config, first, fallback == Fallback::table ? 24 : 36);
    }
    const bool checks = fallback == Fallback::checks;
    std::vector<Generator> parts;
    for (const Op op : all_ops) {
        if (contains(ops, op)) {
            parts.push_back(overview(config, op, checks ? 360 : 100'000));
        }
    }
    parts.push_back(corners(config, ops, checks && !only));
    parts.push_back(random_samples(config, ops, checks ? 30'000 : 1'000'000, seed));
    return joined(std::move(parts));
}

std::unique_ptr<Stimulus> read_file(const Arguments& arguments, const Config& config,
                                    std::optional<Op> op) {
    for (const char* flag : {"--sweep", "--random", "--exhaustive"}) {
        if (arguments.has(flag)) {
            throw InputError{fmt::format("give a file or {}, not both", flag)};
        }
    }
    ReadOptions options{config, op, arguments.has("--raw"),
                        {},     {}, [](const std::string& note) { say("note: " + note); }};
    if (const auto radix = arguments.choice("--radix", {"hex", "bin"})) {
        options.radix = *radix == 0 ? Radix::hex : Radix::binary;
    }
    if (const auto mark = arguments.choice("--decimal", {"point", "comma"})) {
        options.mark = *mark == 0 ? DecimalMark::point : DecimalMark::comma;
    }
    return file_stimulus(arguments.operands.front(), options);
}

}  // namespace

bool names_stimulus(const Arguments& arguments) {
    return !arguments.operands.empty() || arguments.has("--sweep") || arguments.has("--random") ||
           arguments.has("--exhaustive");
}

std::uint64_t read_seed(const Arguments& arguments) {
    return arguments.count("--seed", 0, UINT64_MAX).value_or(1);
}

std::unique_ptr<Stimulus> read_stimulus(const Arguments& arguments, const Config& config,
                                        Fallback fallback) {
    std::optional<Op> op;
    if (const auto name = arguments.text("--op")) {
        op = read_op(*name);
    }
    if (const Op used = op.value_or(Op::sincos);
        (op || arguments.has("--sweep")) && !config.enables(used)) {
        say(fmt::format("note: OPS leaves out {}, so the core flags it as invalid",
                        to_string(used)));
    }
    if (!arguments.operands.empty()) {
        return read_file(arguments, config, op);
    }
    for (const char* flag : {"--radix", "--decimal"}) {
        if (arguments.has(flag)) {
            throw InputError{fmt::format("{} says how to read a file, but no file is given", flag)};
        }
    }
    std::vector<Generator> parts;
    if (const auto text = arguments.text("--sweep")) {
        parts.push_back(read_sweep(*text, config, op.value_or(Op::sincos), arguments.has("--raw")));
    }
    if (const auto count = arguments.count("--random", 1, most_samples)) {
        parts.push_back(
            random_samples(config, op ? op_set(*op) : config.ops, *count, read_seed(arguments)));
    }
    if (arguments.has("--exhaustive")) {
        parts.push_back(exhaustive(config, op));
    }
    if (parts.empty()) {
        parts.push_back(fallback_samples(fallback, config, op, read_seed(arguments)));
    }
    return generated_stimulus(joined(std::move(parts)));
}

}  // namespace cordic::tb
