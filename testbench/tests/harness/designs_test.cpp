// The SystemC model and the RTL from the inside.
#include <fmt/format.h>

#include "harness/diagnosis.hpp"
#include "harness/rtl_builder.hpp"
#include "stimulus/stimulus.hpp"
#include "tests/own_process.hpp"

namespace cordic::tb {
namespace {

/// Runs the designs with idling, stalls and resets, and holds every block's registers to the golden
/// model. The diagnosis of a mismatch rests on that: it must never blame a stage that is right.
void check_every_stage(const Config& config, CoreFactory rtl = nullptr) {
    const Golden golden{config};
    const int stages = golden.constants().stage_count;
    Simulator simulator{golden.constants(), {true, rtl}};
    const auto source = Stimulus{random_samples(config, config.ops, 3000, 3)}.open();
    Testbench testbench{golden, simulator.designs(), *source, {{{}, true, 1}, 0, {}}};

    int checked = 0;
    simulator.run(testbench, [&](bool clk) {
        for (int position = 0; clk && position <= stages && !testing::Test::HasFailure();
             ++position) {
            const Entry* const entry = testbench.entry_at(position);
            for (const auto& design : simulator.designs()) {
                const Probe probe = design->probe(position).value();
                ASSERT_EQ(probe.valid, entry != nullptr)
                    << design->label << ' ' << block_name(position);
                if (entry != nullptr) {
                    const auto wrong =
                        probe_difference(golden, entry->sample.request, position, probe);
                    ASSERT_FALSE(wrong) << design->label << ' ' << block_name(position)
                                        << ", sample " << entry->index << ": " << *wrong;
                    ++checked;
                }
            }
        }
    });
    EXPECT_EQ(testbench.mismatches(), 0U);
    EXPECT_GE(checked, (rtl != nullptr ? 2 : 1) * 3000 * (config.serial ? 1 : stages + 1));
}

TEST(Designs, EveryStageHoldsTheGoldenModelsState) {
    in_own_process([] { check_every_stage(rtl_config(), cordic_new_verilated_core); });
    in_own_process([] { check_every_stage({8, 8, {}, op_set(Op::sincos), AngleUnit::turns, 1}); });
    in_own_process([] { check_every_stage({32, 24, {}, known_ops, AngleUnit::radians, 32}); });
}

/// A small core with all sixteen operations, whose RTL is quick to build.
Config small_core(int steps_per_clock) {
    Config config{8, 8, {}, known_ops};
    config.steps_per_clock = steps_per_clock;
    config.fabric = steps_per_clock % 2 == 0 ? Fabric::lut4 : Fabric::lut6;
    return config;
}

CoreFactory rtl_of(const Config& config) {
    setenv("XDG_CACHE_HOME", CORDIC_CACHE, 1);
    setenv("CXXFLAGS", "-O0", 1);
    return provide_rtl(config, "", [](const std::string&) {}).factory;
}

TEST(Designs, AgreeInEveryStageWithSeveralStepsInAClock) {
    for (const int steps_per_clock : {2, 3, 7, 128}) {
        const Config config = small_core(steps_per_clock);
        in_own_process([&] { check_every_stage(config, rtl_of(config)); });
    }
}

/// Holds the RTL of one depth to the timing of another.
void expect_latency_named(int built, int expected) {
    in_own_process([&] {
        const Golden golden{small_core(expected)};
        Simulator simulator{golden.constants(), {false, rtl_of(small_core(built))}};
        const auto source = Stimulus{random_samples(golden.config(), known_ops, 50, 1)}.open();
        Testbench testbench{golden, simulator.designs(), *source, {}};
        simulator.run(testbench);
        const Diagnosis found = diagnose(simulator, golden, testbench.first_mismatch().value());
        EXPECT_EQ(found.block, "timing");
        EXPECT_EQ(
            found.detail,
            fmt::format("the latency is {} clocks, where these parameters give {}",
                        Constants{small_core(built)}.latency(), golden.constants().latency()));
    });
}

TEST(Designs, AnEarlyOrLateCoreIsToldItsLatencyAndNoStageIsBlamed) {
    expect_latency_named(2, 1);
    expect_latency_named(2, 4);
}

}  // namespace
}  // namespace cordic::tb
