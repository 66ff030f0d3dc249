// The golden model and its stated bounds, held to the published figures. The figures are written
// out here, so that a change to a formula cannot move them.
#include <cordic/bounds.hpp>

#include "cases.hpp"

namespace cordic::tb {
namespace {

const double longest_vector = 128 * one * std::sqrt(2);

/// At the default parameters, in LSB.
double published_bound(Op op, char result, double length) {
    if (result == 'z') {
        return (contains(arc_ops, op) ? 0.002 : 0.0019) * degree;
    }
    return op == Op::sincos ? 2.6 : op == Op::polar ? 1 : 1.05 * length / 32768 + 1;
}

TEST(GoldenBounds, AreNoLooserThanThePublishedFiguresAndUnderOneLsbWith26Stages) {
    for (const Op op : members(default_ops)) {
        const Config alone = parse_parameters("TAG_BITS=1 OPS=" + to_string(op));
        for (const char result : signature(op).results) {
            SCOPED_TRACE(to_string(op) + ' ' + result);
            for (const double length : {0.0, longest_vector}) {
                const auto bound = [&](const Config& config) {
                    return error_bound(Constants{config}, op, result).at(length);
                };
                EXPECT_LE(std::max(bound({}), bound(alone)), published_bound(op, result, length));
                EXPECT_LT(bound({26, 16, {}}), 1);
            }
        }
    }
}

TEST(GoldenBounds, HoldInThoseTwoCores) {
    // `cordic accuracy --exhaustive` finds these. Sampling would miss them, and the margin is thin.
    const Generator worst = listed({{Op::sincos, 0, 0, -29035184}, {Op::sincos, 0, 0, -11356508}});
    for (const Config& config : {Config{}, Config{26, 16, {}}}) {
        for (const Op op : members(default_ops)) {
            // For an arc, the sweep takes every code from -1 to 1.
            const Accuracy accuracy = measure(
                joined({worst, corners(config, op_set(op), false), overview(config, op, 1 << 17),
                        random_samples(config, op_set(op), 150'000, 1)}),
                config);
            for (const char result : signature(op).results) {
                EXPECT_LT(accuracy.of(op, result).nearest.value, 1) << accuracy.table();
            }
        }
    }
}

TEST(GoldenRms, OfSincosIsUnderThePublishedFigure) {
    const Accuracy accuracy =
        measure(sweep({}, Op::sincos, -512 * degree, 251, 1024 * degree / 251 + 1));
    EXPECT_LT(accuracy.of(Op::sincos, 'x').errors.rms(), 0.9);
    EXPECT_LT(accuracy.of(Op::sincos, 'y').errors.rms(), 0.9);
}

TEST(GoldenFormulas, GiveTheFiguresInTheManual) {
    const Constants c{Config{}};
    EXPECT_NEAR(derived_bound(c, Op::sincos, 'x').fixed, 3.03, 0.005);
    EXPECT_NEAR(derived_bound(c, Op::rotate, 'y').fixed, 0.908, 0.0005);
    EXPECT_NEAR(derived_bound(c, Op::rotate, 'y').per_length * 32768, 1.039, 0.0005);
    EXPECT_NEAR(derived_bound(c, Op::polar, 'x').at(longest_vector), 0.965, 0.0005);
    EXPECT_NEAR(derived_bound(c, Op::atan2, 'z').fixed, 121.6, 0.05);
    EXPECT_NEAR(derived_bound(c, Op::asin, 'z').fixed, 164.8, 0.1);
    EXPECT_NEAR(derived_bound(c, Op::exp, 'x').fixed, 0.8125, 0.0005);
    EXPECT_NEAR(derived_bound(c, Op::exp, 'x').per_result * one, 1.079, 0.0005);
    EXPECT_NEAR(derived_bound(c, Op::ln, 'x').fixed, 2.699, 0.0005);
    EXPECT_NEAR(derived_bound(c, Op::sqrt, 'x').fixed, 0.539, 0.0005);
    EXPECT_NEAR(derived_bound(c, Op::atanh, 'x').fixed, 1.599, 0.0005);
    EXPECT_NEAR(derived_bound(c, Op::tanh, 'x').fixed, 1.985, 0.0005);
    EXPECT_NEAR(derived_bound(c, Op::tan, 'x').per_slope, 2.575, 0.0005);
}

TEST(GoldenFormulas, StandAloneAwayFromTheEnumeratedParameters) {
    for (const Config& config : {Config{17, 16, {}}, Config{16, 15, {}}, Config{16, 16, 4},
                                 Config{16, 16, 5, default_ops, AngleUnit::turns}}) {
        const Constants c{config};
        EXPECT_EQ(error_bound(c, Op::sincos, 'x').fixed, derived_bound(c, Op::sincos, 'x').fixed);
        EXPECT_EQ(error_bound(c, Op::acos, 'z').fixed, derived_bound(c, Op::acos, 'z').fixed);
    }
}

}  // namespace
}  // namespace cordic::tb
