// Properties of the golden model under random parameters. RapidCheck shrinks a failure to the
// smallest parameters that show it.
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <cordic/bounds.hpp>
#include <cordic/golden.hpp>

#include <sstream>

#include "files/number_text.hpp"
#include "operations/exact.hpp"
#include "operations/reference.hpp"
#include "stimulus/generators.hpp"

namespace cordic::tb {
namespace {

constexpr std::uint64_t seed = 1959;

void check(int cases, const std::function<void()>& property) {
    rc::detail::TestParams parameters;
    parameters.seed = seed;
    parameters.maxSuccess = cases;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
    std::ostringstream report;
    rc::detail::printResultMessage(result, report);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << report.str();
}

/// From `low` to `high`, with the ends more likely: the widest and narrowest words are the risk.
int pick(const char* name, int low, int high) {
    const int spread = (high - low) / 6;
    const auto wider = rc::gen::inRange(low - spread, high + spread + 1);
    const auto clamped = rc::gen::map(wider, [=](int n) { return std::clamp(n, low, high); });
    return *rc::gen::resize(rc::kNominalSize, clamped).as(name);
}

Config any_config() {
    Config config;
    config.stages = pick("STAGES", 8, 32);
    config.ops = known_ops;
    config.angle_unit = static_cast<AngleUnit>(pick("ANGLE_UNIT", 0, 2));
    config.remove_gain = pick("REMOVE_GAIN", 0, 1) != 0;
    if (pick("the shape is not the default", 0, 2) != 0) {
        config.int_bits = pick("INT_BITS", 1, 16);
        config.angle_bits =
            pick("ANGLE_BITS", config.angle_unit == AngleUnit::degrees ? 12 : 8, 34);
    }
    config.frac_bits = pick("FRAC_BITS", std::max(6, 8 - config.int_bits), 32 - config.int_bits);
    if (pick("GUARD_BITS is given", 0, 1) != 0) {
        config.guard_bits = pick("GUARD_BITS", 2, std::min(24, 40 - config.frac_bits));
    }
    return config;
}

Generator any_samples(const Config& config, std::uint64_t count) {
    return random_samples(config, known_ops, count,
                          static_cast<std::uint64_t>(pick("sample seed", 0, 1'000'000)));
}

/// Fails at the first request of which `fault` has something to say.
void for_each(const Generator& inputs, const std::function<std::string(const Request&)>& fault) {
    for (std::uint64_t i = 0; i < inputs.size; ++i) {
        const Request in = inputs.at(i);
        if (const std::string found = fault(in); !found.empty()) {
            RC_FAIL(
                fmt::format("{} of codes {} {} {}: {}", to_string(in.op), in.x, in.y, in.z, found));
        }
    }
}

TEST(GoldenProperties, ErrorsStayWithinTheDerivedBounds) {
    check(300, [] {
        const Golden golden{any_config()};
        for_each(any_samples(golden.config(), 4000), [&](const Request& in) {
            const Result out = golden.evaluate(in);
            for (const char result : signature(in.op).results) {
                const double error = error_lsb(golden.config(), in, out, result);
                const Bound bound = derived_bound(golden.constants(), in.op, result);
                if (!(std::abs(error) <= bound.at(golden.config(), in))) {
                    return fmt::format("{} is {} LSB off", result, error);
                }
            }
            return std::string{};
        });
    });
}

TEST(GoldenProperties, RangesExactCasesAndFlagsHold) {
    check(150, [] {
        Config config = any_config();
        config.ops = known_ops & ~(OpSet{1} << pick("operation left out", 0, 16));
        const Golden golden{config};
        for_each(
            joined({corners(config, config.ops, true), any_samples(config, 2000)}),
            [&](const Request& in) {
                return std::string{broken_promise(golden.constants(), in, golden.evaluate(in))};
            });
    });
}

TEST(GoldenProperties, ArgumentsAndResultsReadBackFromDecimals) {
    check(100, [] {
        const Golden golden{any_config()};
        const Config& config = golden.config();
        for_each(any_samples(config, 200), [&](const Request& in) {
            const Result out = golden.evaluate(in);
            for (const char letter : {'x', 'y', 'z'}) {
                for (const Code code : {field(in, letter), field(out, letter)}) {
                    const std::string text = to_decimal(code, config.format(letter));
                    if (parse_field(text, letter, config, {}) != code) {
                        return fmt::format("{} does not read back as {}", text, code);
                    }
                }
            }
            return std::string{};
        });
    });
}

}  // namespace
}  // namespace cordic::tb
