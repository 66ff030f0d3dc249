// Properties of the golden model under random parameters. RapidCheck shrinks a failure to the
// smallest parameters that show it.
#include <rapidcheck.h>

#include <sstream>

#include "cases.hpp"
#include "files/number_text.hpp"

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

void expect_bounds_and_promises(const Config& config, const Generator& inputs) {
    if (const Accuracy accuracy = measure(inputs, config); accuracy.failed()) {
        RC_FAIL(accuracy.table());
    }
}

TEST(GoldenProperties, RandomSamplesKeepTheBoundsAndPromises) {
    check(300, [] {
        const Config config = any_config();
        expect_bounds_and_promises(config, any_samples(config, 4000));
    });
}

TEST(GoldenProperties, SoDoTheCornersWhicheverOperationIsLeftOut) {
    check(150, [] {
        Config config = any_config();
        config.ops = known_ops & ~(OpSet{1} << pick("operation left out", 0, 16));
        expect_bounds_and_promises(
            config, joined({corners(config, config.ops, true), any_samples(config, 2000)}));
    });
}

TEST(GoldenProperties, ArgumentsAndResultsReadBackFromDecimals) {
    check(100, [] {
        const Golden golden{any_config()};
        const Config& config = golden.config();
        const Generator inputs = any_samples(config, 200);
        for (std::uint64_t i = 0; i < inputs.size; ++i) {
            const Request in = inputs.at(i);
            const Result out = golden.evaluate(in);
            for (const char port : {'x', 'y', 'z'}) {
                for (const Code code : {field(in, port), field(out, port)}) {
                    const std::string text = to_decimal(code, config.format(port));
                    RC_ASSERT(parse_field(text, port, config, {}) == code);
                }
            }
        }
    });
}

}  // namespace
}  // namespace cordic::tb
