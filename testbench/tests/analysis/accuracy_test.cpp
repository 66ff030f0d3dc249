// Accuracy over many results: its figures, its verdict, merging, and what it prints and draws.
#include <nlohmann/json.hpp>

#include "../golden/cases.hpp"
#include "analysis/report.hpp"
#include "system/error.hpp"

namespace cordic::tb {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;
using Json = nlohmann::ordered_json;

bool passed(const Accuracy& accuracy) {
    Report report;
    report.accuracy = accuracy;
    report.samples = accuracy.samples();
    report.needless_rejects = accuracy.rejected();
    return report.passed();
}

Json figures(const Accuracy& accuracy, const char* op, const char* result) {
    return accuracy.to_json(true).at("operations").at(op).at("results").at(result);
}

TEST(Accuracy, GivesTheFiguresOfKnownErrors) {
    Accuracy accuracy{Config{}, false};
    for (const Code error : {30, -40, 10, 40}) {
        accuracy.add({Op::atan2, one + error, one + error}, {0, 0, 45 * degree + error});
    }
    EXPECT_TRUE(passed(accuracy));
    EXPECT_EQ(accuracy.samples(), 4U);
    const Json z = figures(accuracy, "atan2", "z");
    EXPECT_EQ(z["worst_lsb"].get<double>(), 40);
    EXPECT_EQ(z["mean_lsb"].get<double>(), 10);
    EXPECT_DOUBLE_EQ(z["rms_lsb"].get<double>(), std::sqrt(1050));
    EXPECT_EQ(z["in_unit"]["worst"].get<double>(), 40.0 / degree);
    EXPECT_EQ(z["worst_input"]["y"]["code"].get<Code>(), one - 40);
    EXPECT_THAT(
        accuracy.table(),
        AllOf(ContainsRegex("atan2 +z +4 +40.000 +32.404 +\\+10.000 +121.620 +LSB +32.9% +0"),
              ContainsRegex("0.0006104 .* 0.001856 +degrees"),
              HasSubstr("y = 0.99939 (code 65496), x = ")));
}

TEST(Accuracy, FailsOnOneResultJustOverItsBound) {
    Accuracy accuracy = measure(random_samples({}, default_ops, 1000, 1), {}, true);
    accuracy.add({Op::sincos, 0, 0, 30 * degree}, {56756, one / 2 + 2});
    EXPECT_TRUE(passed(accuracy));
    accuracy.add({Op::sincos, 0, 0, 30 * degree}, {56756, one / 2 - 3});
    EXPECT_FALSE(passed(accuracy));
    EXPECT_EQ(figures(accuracy, "sincos", "x")["over_bound"].get<int>(), 0);
    EXPECT_EQ(figures(accuracy, "sincos", "y")["over_bound"].get<int>(), 1);
    EXPECT_THAT(accuracy.table(), HasSubstr("sincos y  z = 30 (code 1966080)"));
    EXPECT_THAT(accuracy.plot_svg(), ContainsRegex(">1 of [0-9]+ over the bound"));
}

TEST(Accuracy, WhatIsNotANumberIsOverItsBound) {
    ResultTally tally{Constants{Config{}}, Op::sincos, 'x'};
    tally.add({}, 1, 2, {});
    EXPECT_EQ(tally.over_bound, 0U);
    tally.add({}, NAN, 2, {});
    tally.add({}, 1, NAN, {});
    EXPECT_EQ(tally.over_bound, 2U);
    EXPECT_TRUE(std::isfinite(tally.errors.rms()));
}

TEST(Accuracy, HoldsEachRotationToItsOwnBound) {
    Accuracy accuracy{Config{}, false};
    accuracy.add({Op::rotate, 100 * one, 0, 0}, {100 * one + 200});
    EXPECT_TRUE(passed(accuracy));
    accuracy.add({Op::rotate, 100, 0, 0}, {101});
    EXPECT_FALSE(passed(accuracy));
    const Json x = figures(accuracy, "rotate", "x");
    EXPECT_EQ(x["worst_input"]["x"]["code"].get<Code>(), 100 * one);
    EXPECT_EQ(x["nearest_to_bound"]["input"]["x"]["code"].get<Code>(), 100);
    EXPECT_THAT(accuracy.table(), HasSubstr("rotate x  109.7% of 0.909 LSB + 3.18e-05 |v|"));
}

TEST(Accuracy, FailsOnABrokenPromiseWithinTheBoundAndNamesTheFirst) {
    Accuracy accuracy{Config{}, false};
    accuracy.add({Op::asin, 0, 0}, {0, 0, 1});
    accuracy.add({Op::asin, 0, one}, {0, 0, 90 * degree + 1});
    EXPECT_FALSE(passed(accuracy));
    EXPECT_THAT(accuracy.table(), AllOf(HasSubstr("2 of 2 samples. The first: an angle on an axis"),
                                        HasSubstr("asin of y = 0 (code 0)")));
}

TEST(Accuracy, DoesNotPassUntilASampleIsMeasured) {
    Config config;
    config.ops = op_set(Op::sincos);
    Accuracy accuracy{config, true};
    EXPECT_FALSE(passed(accuracy));
    accuracy.add({Op::polar, 3, 4}, {0, 0, 0, true});
    EXPECT_EQ(accuracy.samples(), 1U);
    EXPECT_FALSE(passed(accuracy));
    EXPECT_THAT(accuracy.table(), HasSubstr("No sample was measured"));
    EXPECT_THAT(accuracy.plot_svg(), HasSubstr("No sample was measured"));
    accuracy.add({Op::sincos}, {one});
    EXPECT_TRUE(passed(accuracy));
    accuracy.add({static_cast<Op>(9)}, {});
    EXPECT_FALSE(passed(accuracy));
}

/// Sums may differ in their last places, as they were added in another order.
void expect_same(const Json& actual, const Json& expected) {
    for (const Json& change : Json::diff(expected, actual)) {
        const Json& wanted = expected.at(Json::json_pointer{change.at("path")});
        ASSERT_TRUE(change.at("op") == "replace" && wanted.is_number_float()) << change.dump();
        EXPECT_NEAR(change.at("value"), wanted, 1e-9 * (1 + std::abs(wanted.get<double>())));
    }
}

TEST(AccuracyMerge, EqualsOneRun) {
    for (const AngleUnit unit : {AngleUnit::degrees, AngleUnit::turns}) {
        const Config config{16, 16, {}, default_ops, unit};
        const Golden golden{config};
        // The sweep gives the first parts narrower columns than the whole has.
        const Generator inputs =
            joined({sweep(config, Op::sincos, -5000, 3, 4000), corners(config, default_ops, true),
                    random_samples(config, default_ops, 5000, 1)});
        Accuracy whole{config, true};
        Accuracy merged{config, true};
        std::uint64_t i = 0;
        for (const std::uint64_t end :
             {inputs.size / 9, inputs.size / 9, inputs.size / 2, inputs.size}) {
            Accuracy part{config, true};
            for (; i < end; ++i) {
                Result result = golden.evaluate(inputs.at(i));
                result.y += i % 3001 == 3000 ? 500 : 0;  // breaks some bounds and promises
                part.add(inputs.at(i), result);
                whole.add(inputs.at(i), result);
            }
            merged += Accuracy::from_json(config, true, Json::parse(part.to_json(true).dump()));
        }
        EXPECT_EQ(merged.samples(), inputs.size);
        EXPECT_FALSE(passed(merged));
        EXPECT_THAT(merged.table(), HasSubstr("Broken promises"));
        EXPECT_EQ(merged.table(), whole.table());
        expect_same(merged.to_json(true), whole.to_json(true));
    }
}

TEST(AccuracyMerge, RefusesAMalformedReport) {
    const Accuracy accuracy = measure(random_samples({}, default_ops, 50, 1), {}, true);
    const Json good = accuracy.to_json(true);
    for (const auto& [path, text] : {std::pair{"", "[]"},
                                     {"/samples", "49"},
                                     {"/operations", "[]"},
                                     {"/operations/sinh", "{}"},
                                     {"/operations/acos/broken_promises", "-1"},
                                     {"/operations/acos/broken_promises", "1"},
                                     {"/operations/acos/results/z/errors_lsb/sum", "null"},
                                     {"/operations/acos/results/z/worst_input/x/code", "99999999"},
                                     {"/operations/acos/results/z/plot/columns/0", "[1, 2]"}}) {
        Json bad = good;
        bad[Json::json_pointer{path}] = Json::parse(text);
        EXPECT_THROW(Accuracy::from_json({}, true, bad), std::exception) << path;
    }
    EXPECT_THROW(Accuracy::from_json({}, true, accuracy.to_json(false)), InputError);
    EXPECT_THROW(Accuracy::from_json({20, 16, {}}, true, good), InputError);
    EXPECT_EQ(Accuracy::from_json({}, true, good).to_json(true).dump(), good.dump());
}

TEST(AccuracyPlot, ColumnsFitTheSweepAndLoseNoSample) {
    for (const auto& [count, least, most] : {std::tuple{10U, 10U, 10U},
                                             {256U, 256U, 256U},
                                             {257U, 129U, 129U},
                                             {50'000U, 128U, 256U}}) {
        const Accuracy accuracy = measure(sweep({}, Op::sincos, -30 * degree, 1, count), {}, true);
        const std::map<Code, Moments>& columns = accuracy.of(Op::sincos, 'y').profile.columns;
        EXPECT_THAT(columns.size(), AllOf(testing::Ge(least), testing::Le(most)));
        std::uint64_t total = 0;
        for (const auto& [start, errors] : columns) {
            total += errors.count;
        }
        EXPECT_EQ(total, count);
    }
}

TEST(AccuracyPlot, LabelsEachPanelAndItsAxes) {
    EXPECT_THAT(measure(random_samples({}, default_ops, 30'000, 1), {}, true).plot_svg(),
                AllOf(HasSubstr(">sincos: sine<"), HasSubstr(">polar: phase<"), HasSubstr(">acos<"),
                      HasSubstr(">angle z (degrees)<"), HasSubstr(">error (LSB)<"),
                      HasSubstr(">error (degrees)<"), HasSubstr(">error (% of its bound)<"),
                      HasSubstr(">lowest to highest<")));
    EXPECT_THAT(measure(listed({{Op::sincos, 0, 0, 30 * degree}}), {}, true).plot_svg(),
                AllOf(HasSubstr(">1 sample<"), HasSubstr(">30<"), Not(HasSubstr("acos")),
                      Not(ContainsRegex("nan|inf"))));
}

TEST(DescribeBound, RoundsUpAndNamesTheUnit) {
    const Constants c{Config{}};
    EXPECT_EQ(describe_bound(c, Op::sincos, 'x'), "2.6 LSB");
    EXPECT_EQ(describe_bound(c, Op::rotate, 'y'), "0.909 LSB + 3.18e-05 |v|");
    EXPECT_EQ(describe_bound(c, Op::atan2, 'z'), "0.00186 degrees (122 LSB)");
    EXPECT_EQ(describe_bound(c, Op::asin, 'z'), "0.002 degrees (132 LSB)");
}

}  // namespace
}  // namespace cordic::tb
