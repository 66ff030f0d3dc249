// The SystemC blocks as a user takes them: on an sc_clock, joined by ordinary signals.
#define SC_INCLUDE_DYNAMIC_PROCESSES
#define SC_INCLUDE_FX
#include <cordic/systemc.hpp>

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>

#include "tests/own_process.hpp"

namespace cordic::systemc {
namespace {

using sc_core::SC_NS;
using sc_core::sc_signal;

/// What `look` gives each time that `event` wakes a process.
auto watch(const sc_core::sc_event& event, const std::function<Iteration()>& look) {
    const auto seen = std::make_shared<std::vector<Iteration>>();
    sc_core::sc_spawn([&event, look, seen] {
        for (;;) {
            sc_core::wait(event);
            seen->push_back(look());
        }
    });
    return seen;
}

auto reports(const char* words) {
    return testing::ThrowsMessage<sc_core::sc_report>(testing::HasSubstr(words));
}

/// A core that takes an angle in every clock. Its other ports are open.
struct Whole {
    explicit Whole(const Config& config = {}, const StageMaker& maker = make_stage<>)
        : core{sc_core::sc_gen_unique_name("core", true), config, maker} {
        core.clk(clock);
        core.in_z(z);
    }

    sc_core::sc_clock clock{sc_core::sc_gen_unique_name("clock"), 10, SC_NS, 0.5, 5, SC_NS};
    sc_signal<Code> z;
    Core core;
};

Config with(bool serial, int steps_per_clock = 1) {
    Config config;
    config.serial = serial;
    config.steps_per_clock = steps_per_clock;
    return config;
}

template <typename Module>
Module* find(const std::string& name) {
    return dynamic_cast<Module*>(sc_core::sc_find_object(name.c_str()));
}

TEST(Core, ItsBlocksAreChildModulesThatAProcessCanWaitOn) {
    for (const int steps_per_clock : {1, 7}) {
        in_own_process([&] {
            Whole whole{with(false, steps_per_clock)};
            ASSERT_TRUE(find<Prepare>("core.prepare") && find<Stage>("core.stage_15") &&
                        find<Finish>("core.finish") && find<OutputBuffer>("core.output_buffer"));
            const Stage* const stage = find<Stage>("core.stage_3");
            ASSERT_EQ(stage, &whole.core.stage(3));
            EXPECT_THAT([&] { whole.core.stage(16); },
                        testing::ThrowsMessage<std::out_of_range>("core has no stage 16"));
            const auto seen = watch(stage->out.value_changed_event(), [&] {
                EXPECT_TRUE(stage->out.event());
                return stage->out.read();
            });
            sc_core::sc_start(100, SC_NS);
            seen->clear();
            whole.z = 30 << 16;
            sc_core::sc_start(100, SC_NS);
            ASSERT_EQ(seen->size(), 1U);
            EXPECT_EQ(true_values(seen->back()).y,
                      Golden{{}}.trace({Op::sincos, 0, 0, 30 << 16})[4].y);
        });
    }
}

TEST_IN_OWN_PROCESS(Core, ShowsItsOldRegistersToAProcessAtTheEdge) {
    Whole whole;
    const auto at_edge =
        watch(whole.clock.posedge_event(), [&] { return whole.core.iteration(1); });
    for (Code cycle = 0; cycle < 20; ++cycle) {
        whole.z = cycle << 16;
        const Iteration before = whole.core.iteration(1);
        sc_core::sc_start(10, SC_NS);
        ASSERT_EQ(at_edge->back(), before) << "cycle " << cycle;
    }
    EXPECT_FALSE(at_edge->back() == whole.core.iteration(1));
}

TEST_IN_OWN_PROCESS(Core, TakesAnInputThatChangesWithTheClockThroughBareLogic) {
    Whole whole{with(false, 128)};
    sc_core::sc_start(25, SC_NS);  // up to an edge
    whole.z = 90 << 16;
    sc_core::sc_start(1, SC_NS);
    EXPECT_EQ(whole.core.out_y.read(), 1 << 16);
}

/// Leaves the vector as it is.
struct StillStage : Stage {
    using Stage::Stage;
    Words turn(const Words& now, int d, int /*k*/, Code angle) const override {
        return {now.x, now.y, now.z - d * angle};
    }
};

TEST_IN_OWN_PROCESS(Core, TakesAUsersStageInEitherForm) {
    Whole serial{with(true), make_stage<StillStage>}, pipeline{{}, make_stage<StillStage>};
    EXPECT_TRUE(find<Prepare>("core.prepare") && find<StillStage>("core.stage"));
    serial.z = 30 << 16;
    pipeline.z = 30 << 16;
    sc_core::sc_start(400, SC_NS);
    for (const Core* core : {&serial.core, &pipeline.core}) {
        EXPECT_EQ(core->out_x.read(), std::lround(core->constants().gain * 65536));
    }
}

/// A user's module with ports of its own types. It binds one of them late.
struct Wrapper : sc_core::sc_module {
    explicit Wrapper(const sc_core::sc_module_name& name) : sc_module{name} {
        core.clk(clk);
        core.in_op(op);
        core.in_x(x);
        core.out_z(angle);
    }
    void before_end_of_elaboration() override { core.in_y(y); }

    sc_core::sc_in<bool> clk;
    sc_core::sc_in<sc_dt::sc_uint<5>> op;
    sc_core::sc_in<sc_dt::sc_int<24>> x;
    sc_core::sc_in<sc_dt::sc_uint<24>> y;
    sc_core::sc_out<sc_dt::sc_fixed<26, 10>> angle;
    Core core{"core", with(false, 128)};
};

TEST_IN_OWN_PROCESS(Core, BindsToAParentsPortsOfOtherTypes) {
    sc_core::sc_clock clock{"clock", 10, SC_NS};
    sc_signal<sc_dt::sc_uint<5>> op{"op", static_cast<int>(Op::polar)};
    sc_signal<sc_dt::sc_int<24>> x{"x", 0xfffffd};  // given -3, sc_int upsets the sanitizer
    sc_signal<sc_dt::sc_uint<24>> y{"y", 0xfffffd};
    sc_signal<sc_dt::sc_fixed<26, 10>> angle;
    Wrapper top{"top"};
    top(clock, op, x, y, angle);
    sc_core::sc_start(50, SC_NS);
    EXPECT_NEAR(angle.read().to_double(), -135, 0.01);
    EXPECT_EQ(top.core.in_y.read(), -3);
}

TEST_IN_OWN_PROCESS(Core, RefusesABadParameterByName) {
    const Config too_long{33, 16, {}};
    EXPECT_THAT([&] { Whole{too_long}; },
                testing::ThrowsMessage<std::invalid_argument>(
                    testing::HasSubstr("STAGES must be 8 to 32, not 33")));
}

TEST_IN_OWN_PROCESS(Core, RefusesASignalOfAnotherWidthOrPoint) {
    Whole whole;
    sc_signal<sc_dt::sc_int<16>> narrow;
    sc_signal<sc_dt::sc_fixed<24, 4>> finer;
    EXPECT_THAT([&] { whole.core.out_x(narrow); },
                reports("core.out_x has 24 bits with these parameters, but its signal has 16"));
    EXPECT_THAT([&] { whole.core.in_y(finer); }, reports("use sc_fixed<24, 8>"));
}

/// Stage 2 alone, and a state for it that depends on n.
struct LoneStage {
    explicit LoneStage(const Config& config = {}) : stage{"stage", Constants{config}, 2} {
        stage.in(in);
        stage.out(out);
    }

    static Iteration state(Code n) { return {4096 * n, 0, Code{1} << 23, -1, {}, true, true}; }

    Stage stage;
    sc_signal<Iteration> in, out;
};

TEST_IN_OWN_PROCESS(Blocks, AStageWorksAloneAndWakesAProcessOnItsOutput) {
    sc_core::sc_clock clock{"clock", 10, SC_NS, 0.5, 5, SC_NS};
    sc_signal<bool> rst, enable{"enable", true};
    LoneStage lone;
    lone.stage.clk(std::as_const(clock));
    lone.stage.rst(rst);
    lone.stage.enable(enable);
    const auto seen = watch(lone.out.value_changed_event(), [&] { return lone.out.read(); });

    for (int n = 1; n <= 20; ++n) {
        lone.in = LoneStage::state(n);
        sc_core::sc_start(10, SC_NS);
        ASSERT_EQ(seen->size(), n);
        ASSERT_EQ(seen->back().y, 1024 * n);  // y + x / 4
    }

    enable = false;
    lone.in = LoneStage::state(99);
    sc_core::sc_start(30, SC_NS);
    EXPECT_EQ(seen->size(), 20U);
    EXPECT_TRUE(lone.out.read().valid);

    rst = true;
    sc_core::sc_start(10, SC_NS);
    EXPECT_FALSE(lone.out.read().valid);
}

TEST_IN_OWN_PROCESS(Blocks, WithoutAClockTheOwnerAdvancesABlock) {
    LoneStage lone;
    lone.in = LoneStage::state(3);
    sc_core::sc_start(10, SC_NS);
    EXPECT_FALSE(lone.out.read().valid);
    lone.stage.advance();
    sc_core::sc_start(10, SC_NS);
    EXPECT_EQ(lone.out.read().y, 3072);
}

TEST_IN_OWN_PROCESS(Blocks, WithoutRegistersABlockFollowsItsInput) {
    LoneStage lone{with(false, 128)};
    sc_core::sc_start(10, SC_NS);
    lone.in = LoneStage::state(3);
    sc_core::sc_start(1, SC_NS);
    EXPECT_EQ(lone.out.read().y, 3072);
}

TEST_IN_OWN_PROCESS(Blocks, AResetWithoutAClockIsRefused) {
    LoneStage lone;
    sc_signal<bool> rst;
    lone.stage.rst(rst);
    EXPECT_THAT([] { sc_core::sc_start(10, SC_NS); },
                reports("stage has rst or enable bound, but not clk"));
}

/// Runs for `ns`, and returns the dump of what `add` has traced.
std::string dump_of(int ns, const std::function<void(sc_core::sc_trace_file*)>& add) {
    const std::string path = testing::TempDir() + "cordic" + std::to_string(std::random_device{}());
    sc_core::sc_trace_file* const file = sc_core::sc_create_vcd_trace_file(path.c_str());
    add(file);
    sc_core::sc_start(ns, SC_NS);
    sc_core::sc_close_vcd_trace_file(file);

    std::stringstream vcd;
    vcd << std::ifstream{path + ".vcd"}.rdbuf();
    std::filesystem::remove(path + ".vcd");
    return vcd.str();
}

TEST_IN_OWN_PROCESS(Core, TracesTrueValuesAndRegisters) {
    Whole whole;
    whole.z = 30 << 16;
    const std::string vcd = dump_of(50, [&](auto* file) {
        whole.core.trace(file);
        whole.core.trace_registers(file);
    });
    for (const char* name : {"prepare", "held_z_q", "stage_15", "mirrored_q", "x_q", "spare_q",
                             "in_z .25:0.", "z_real"}) {
        EXPECT_THAT(vcd, testing::ContainsRegex(std::string{"[ .]"} + name + "[ .]"));
    }
    EXPECT_THAT(vcd, testing::HasSubstr("\nr-15 "));  // 30 - 45 degrees, not mirrored
}

TEST_IN_OWN_PROCESS(Core, ScTraceFollowsAPortThatIsBoundToAnotherType) {
    Whole whole;
    sc_signal<sc_dt::sc_fixed<24, 8>> cosine;
    whole.core.out_x(cosine);
    EXPECT_THAT(dump_of(400, [&](auto* file) { sc_trace(file, whole.core.out_x, "x"); }),
                testing::HasSubstr("\nb10000000000000000 "));  // cos 0
}

}  // namespace
}  // namespace cordic::systemc
