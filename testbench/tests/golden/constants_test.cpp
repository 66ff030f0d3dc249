// What follows from the parameters: formats, clocks, and the tables and gain, checked against libm.
#include "cases.hpp"

namespace cordic {
namespace {

TEST(GoldenConstants, TheFormats) {
    const auto widths = [](const char* parameters, char port) {
        const Format format = parse_parameters(parameters).format(port);
        return std::pair{format.bits, format.fraction_bits};
    };
    EXPECT_EQ(widths("", 'x'), std::pair(24, 16));
    EXPECT_EQ(widths("", 'z'), std::pair(26, 16));
    EXPECT_EQ(widths("ANGLE_UNIT=turns", 'z'), std::pair(26, 26));
    EXPECT_EQ(widths("ANGLE_UNIT=radians", 'z'), std::pair(26, 22));
    EXPECT_EQ(widths("FRAC_BITS=8", 'x'), std::pair(16, 8));
    EXPECT_EQ(widths("FRAC_BITS=24", 'z'), std::pair(34, 24));
}

TEST(GoldenConstants, EachCircularTableEntryIsTheNearestWord) {
    for (const AngleUnit unit : units) {
        for (int frac_bits = 8; frac_bits <= 24; ++frac_bits) {
            for (const int guard : {2, 5, 16}) {
                const Constants c{Config{32, frac_bits, guard, default_ops, unit}};
                SCOPED_TRACE(describe_parameters(c.config));
                const long double words_per_radian =
                    std::ldexp(full_turn(unit) / (8 * std::atan(1.0L)),
                               c.config.angle_format().fraction_bits + c.angle_guard);
                const auto off = [&](Code word, long double radians) {
                    return std::abs(word - radians * words_per_radian);
                };
                for (int k = 0; k < 32; ++k) {
                    const auto entry = static_cast<std::size_t>(k);
                    const long double tangent = std::ldexp(1.0L, -k);
                    ASSERT_LT(off(c.angles.at(entry), std::atan(tangent)), 0.501) << k;
                    ASSERT_LT(off(c.arc_angles.at(entry), 2 * std::atan(tangent / 2)), 0.501) << k;
                }
                for (Code n = -5; n <= 5; ++n) {
                    ASSERT_LT(off(c.quarters(n, c.angle_guard), n * std::acos(0.0L)), 0.502) << n;
                }
            }
        }
    }
}

TEST(GoldenConstants, EachHyperbolicTableEntryIsTheNearestWord) {
    for (const char* parameters : extremes) {
        SCOPED_TRACE(parameters);
        const Constants c = core_with(parameters).constants();
        const auto expect_nearest = [&](const std::vector<Code>& table, Code n, long double exact) {
            const Code word = table.at(static_cast<std::size_t>(n));
            EXPECT_LT(std::abs(word - std::ldexp(exact, c.point)), 0.51) << "entry " << n;
        };
        long double gain = 1;
        for (int k = 0; k < c.config.stages; ++k) {
            const long double tangent = std::ldexp(1.0L, -Constants::hyperbolic_shift(k));
            expect_nearest(c.hyperbolic_angles, k, std::atanh(tangent));
            gain *= std::sqrt(1 - tangent * tangent);
        }
        expect_nearest({c.sqrt_start}, 0, 64 / (gain * gain));
        for (Code n = 0; n < 2 * Constants::reach; ++n) {
            const long double m = n - Constants::reach + 0.5L;
            const long double larger = std::min(std::exp(std::abs(m)) / (2 * gain), 256.0L);
            expect_nearest(c.exp_starts, n, std::min(std::exp(m) / gain, 256.0L));
            expect_nearest(c.cosh_starts, n, larger * std::exp(m - std::abs(m)));
            expect_nearest(c.log_starts, n / 2,
                           std::log(std::ldexp(64.0L, -static_cast<int>(n / 2))) / 2);
        }
    }
}

TEST(GoldenConstants, TheGainAndItsFactors) {
    EXPECT_NEAR(Constants{Config{}}.gain, 0.6072529351, 1e-10);
    for (int stages = 8; stages <= 32; ++stages) {
        long double gain = 1;
        for (int k = 0; k < stages; ++k) {
            gain /= std::hypot(1.0L, std::ldexp(1.0L, -k));
        }
        for (const auto& [frac_bits, guard] : {std::pair{8, 2}, {16, 5}, {16, 14}, {24, 16}}) {
            const Constants c{Config{stages, frac_bits, guard}};
            SCOPED_TRACE(describe_parameters(c.config));
            EXPECT_DOUBLE_EQ(c.gain, static_cast<double>(gain));
            EXPECT_LT(std::abs(c.sincos_start + 0.5L - std::ldexp(gain, c.point)), 0.501);

            long double product = 1;
            for (auto factor = c.gain_factors.rbegin(); factor != c.gain_factors.rend(); ++factor) {
                product *= 1 + std::ldexp(factor->subtract ? -1.0L : 1.0L, -factor->shift);
                EXPECT_LT(product, 1.22) << "docs/derivation.md relies on this";
            }
            EXPECT_LT(std::abs(2 * gain / product - 1), std::ldexp(1.0L, -c.point - 5));
        }
    }
}

TEST(PipelineTiming, WhatACoreLeavesOutCostsNoClock) {
    const auto latency = [](const char* text) {
        return Constants{parse_parameters(text)}.latency();
    };
    EXPECT_EQ(latency("OPS=exp"), 21);
    EXPECT_EQ(latency("OPS=sqrt"), 22);
    EXPECT_EQ(latency("OPS=linear"), 30);
    EXPECT_EQ(latency("OPS=tan"), 46);
    EXPECT_EQ(latency("OPS=walther"), 47);
    EXPECT_EQ(latency("REMOVE_GAIN=0"), latency("") - 6);
}

// The data sheet's figures. `compare` holds the RTL and the SystemC model to timing() in every
// clock.
TEST(SerialTiming, IsTheDataSheetsWhateverElseTheCoreHolds) {
    const std::array latencies{19, 26, 20, 20, 26, 20, 20, 19, 19, 19, 20, 19, 45, 45, 29, 29};
    for (const Op op : members(known_ops)) {
        for (const OpSet ops : {op_set(op), known_ops}) {
            const Constants constants{parse_parameters("SERIAL=1 OPS=" + op_names(ops))};
            const int latency = latencies.at(static_cast<std::size_t>(op));
            EXPECT_EQ(constants.timing(op).latency, latency) << to_string(op);
            EXPECT_EQ(constants.timing(op).interval, latency + 1) << to_string(op);
            EXPECT_EQ(constants.timing(Op{31}).latency, 19);
        }
    }
}

}  // namespace
}  // namespace cordic
