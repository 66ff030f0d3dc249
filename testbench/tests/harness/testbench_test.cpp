// The testbench against a stand-in design with one fault at a time: does it notice each?
#include "harness/testbench.hpp"

#include <gmock/gmock.h>

#include <deque>

#include "stimulus/stimulus.hpp"

namespace cordic::tb {
namespace {

using testing::HasSubstr;

enum class Flaw {
    none,
    wrong_bit,
    wrong_flag,
    loses,
    loses_last,
    repeats,
    repeats_last,
    swaps,
    early,
    hangs,
    never_ready,
    ignores_stall,
    ignores_reset,
    ready_in_stall,
    ready_late
};

constexpr std::uint64_t samples = 200;
constexpr std::uint32_t victim = 100;  // the tag of the sample that a flaw strikes

/// A queue with the core's handshake and timing.
class StandIn : public Design {
public:
    StandIn(const Golden& golden, Flaw flaw) : Design{"stand-in"}, golden_{golden}, flaw_{flaw} {}

    std::optional<Probe> probe(int /*position*/) const override { return std::nullopt; }

    Outputs outputs() const override {
        const bool ready = flaw_ != Flaw::never_ready && cycle_ >= ready_at_ &&
                           (!stalled_ || flaw_ == Flaw::ready_in_stall);
        const bool hung = flaw_ == Flaw::hangs && left_ > 0;
        if (queue_.empty() || queue_.front().due > cycle_ || hung) {
            return {ready, false, {}, 0};
        }
        return {ready, true, queue_.front().result, queue_.front().tag};
    }

    void clock(const Inputs& in) {
        const Outputs out = outputs();
        stalled_ = out.out_valid && !in.out_ready && !in.rst;
        if (out.out_valid && (in.out_ready || flaw_ == Flaw::ignores_stall)) {
            queue_.pop_front();
            ++left_;
        }
        if (in.rst && flaw_ != Flaw::ignores_reset) {
            queue_.clear();
            ready_at_ = 0;
        } else if (in.in_valid && out.in_ready) {
            enter(in);
        }
        ++cycle_;
    }

private:
    struct Item {
        Result result;
        std::uint32_t tag;
        int due;
    };

    void enter(const Inputs& in) {
        const auto strikes = [&](Flaw flaw, std::uint64_t tag = victim) {
            return flaw_ == flaw && in.tag == tag;
        };
        const auto [latency, interval] = golden_.constants().timing(in.request.op);
        Item item{golden_.evaluate(in.request), in.tag, cycle_ + latency};
        ready_at_ = cycle_ + interval + (strikes(Flaw::ready_late) ? 1 : 0);
        item.result.y ^= strikes(Flaw::wrong_bit) ? 1 : 0;
        item.result.overflow = item.result.overflow != strikes(Flaw::wrong_flag);
        item.due -= strikes(Flaw::early, 0) ? 1 : 0;
        if (!strikes(Flaw::loses) && !strikes(Flaw::loses_last, samples - 1)) {
            queue_.push_back(item);
        }
        if (strikes(Flaw::repeats) || strikes(Flaw::repeats_last, samples - 1)) {
            queue_.push_back(item);
        }
        if (strikes(Flaw::swaps, victim + 1)) {
            std::swap(queue_.back().tag, queue_[queue_.size() - 2].tag);
        }
    }

    const Golden& golden_;
    Flaw flaw_;
    std::deque<Item> queue_;
    int cycle_ = 0;
    int left_ = 0;
    int ready_at_ = 0;
    bool stalled_ = false;
};

struct Outcome {
    std::vector<Request> results_for;
    std::uint64_t cycles;
    std::uint64_t mismatches;
    std::optional<Mismatch> first;
};

Generator stimulus() {
    return random_samples(Config{}, default_ops, samples, 7);
}

enum class Form { pipeline, serial };  // in a serial core, each operation has its own timing

Outcome run(const std::vector<Flaw>& flaws, Chances chances = {}, Form form = Form::pipeline,
            std::uint64_t seed = 1) {
    Config config;
    config.serial = form == Form::serial;
    const Golden golden{config};
    std::vector<std::shared_ptr<StandIn>> stand_ins;
    stand_ins.reserve(flaws.size());
    for (const Flaw flaw : flaws) {
        stand_ins.push_back(std::make_shared<StandIn>(golden, flaw));
    }
    const auto source = Stimulus{stimulus()}.open();
    std::vector<Request> seen;
    const auto sink = [&](const Entry& entry, const Result&) {
        seen.push_back(entry.sample.request);
    };
    Testbench testbench{
        golden, {stand_ins.begin(), stand_ins.end()}, *source, {{chances, false, seed}, 0, sink}};
    while (testbench.drive()) {
        testbench.sample();
        for (const auto& stand_in : stand_ins) {
            stand_in->clock(testbench.inputs());
        }
    }
    return {seen, testbench.cycles(), testbench.mismatches(), testbench.first_mismatch()};
}

std::string problem(const Outcome& outcome) {
    return outcome.first ? outcome.first->fault.problem : "nothing";
}

TEST(Testbench, GetsEachSampleThroughOnceAndInOrderUnderAnyTiming) {
    for (const Chances chances :
         {Chances{}, {0.5, 0, 0}, {0, 0.9, 0}, {0.2, 0.3, 0.05}, {0, 0, 0.99}}) {
        for (const Form form : {Form::pipeline, Form::serial}) {
            const Outcome outcome = run({Flaw::none, Flaw::none}, chances, form);
            EXPECT_EQ(problem(outcome), "nothing");
            ASSERT_EQ(outcome.results_for.size(), samples);
            for (std::uint64_t i = 0; i < samples; ++i) {
                EXPECT_TRUE(outcome.results_for[i] == stimulus().at(i)) << i;
            }
        }
    }
}

TEST(Testbench, TimingFollowsTheSeed) {
    const auto cycles = [](std::uint64_t seed) {
        return run({Flaw::none}, {0.3, 0.3, 0.01}, Form::pipeline, seed).cycles;
    };
    EXPECT_EQ(cycles(5), cycles(5));
    EXPECT_NE(cycles(5), cycles(6));
    EXPECT_GT(cycles(1), run({Flaw::none}).cycles + samples / 4);
}

TEST(Testbench, CountsAWrongResultOnceAndGoesOn) {
    const Outcome outcome = run({Flaw::none, Flaw::wrong_bit}, {0, 0.8, 0});
    EXPECT_EQ(outcome.mismatches, 1U);
    EXPECT_EQ(outcome.results_for.size(), samples);
    ASSERT_TRUE(outcome.first);
    EXPECT_EQ(outcome.first->design, 1U);
    EXPECT_EQ(outcome.first->entry->index, victim);
    EXPECT_EQ(outcome.first->matched_before, victim);
    EXPECT_STREQ(outcome.first->fault.port, "out_y");
    EXPECT_EQ(outcome.first->fault.actual, outcome.first->fault.expected ^ 1);
}

TEST(Testbench, NoticesAWrongFlag) {
    EXPECT_STREQ(run({Flaw::wrong_flag}).first.value().fault.port, "out_overflow");
}

TEST(Testbench, NamesEachFaultOfOrderOrHandshake) {
    const std::vector<std::tuple<Flaw, Chances, const char*>> cases{
        {Flaw::loses, {}, "lost"},
        {Flaw::loses, {0, 0.5, 0}, "lost"},
        {Flaw::loses_last, {}, "lost"},
        {Flaw::loses_last, {0, 0.9, 0}, "watchdog"},
        {Flaw::hangs, {0, 0.9, 0}, "watchdog|can hold"},
        {Flaw::repeats, {}, "repeated"},
        {Flaw::repeats_last, {}, "repeated"},
        {Flaw::swaps, {}, "reordered"},
        {Flaw::early, {}, "early"},
        {Flaw::never_ready, {}, "not ready"},
        {Flaw::ignores_stall, {0.9, 0.5, 0}, "stalled result"}};
    for (const auto& [flaw, chances, words] : cases) {
        EXPECT_THAT(problem(run({flaw}, chances)), testing::ContainsRegex(words));
    }
    EXPECT_NE(problem(run({Flaw::ignores_reset}, {0, 0, 0.02})), "nothing");
}

TEST(Testbench, HoldsADesignToItsOwnTimingForEachOperation) {
    EXPECT_THAT(problem(run({Flaw::early}, {}, Form::serial)), HasSubstr("early"));
    EXPECT_THAT(problem(run({Flaw::ready_late}, {}, Form::serial)), HasSubstr("not ready"));
    EXPECT_THAT(problem(run({Flaw::loses}, {}, Form::serial)), HasSubstr("lost"));
}

TEST(Testbench, ComparesTwoLegalHandshakesCycleByCycle) {
    EXPECT_EQ(problem(run({Flaw::ready_in_stall}, {0, 0.3, 0})), "nothing");
    EXPECT_THAT(problem(run({Flaw::none, Flaw::ready_in_stall}, {0, 0.3, 0})),
                HasSubstr("handshake differs"));
}

TEST(Slice, PartsAddUpToTheWhole) {
    for (const std::uint64_t parts : {1U, 2U, 7U, 100U, 101U, 250U}) {
        std::uint64_t next = 5;
        for (std::uint64_t index = 0; index < parts; ++index) {
            const Slice part = Slice{5, 100}.part(index, parts);
            EXPECT_EQ(part.first, next);
            next += part.count;
        }
        EXPECT_EQ(next, 105U);
    }
}

TEST(Generators, EveryInputGoesThroughEachCodeOfTheFormat) {
    Config config;
    config.frac_bits = 8;
    const Generator all = every_input(config, Op::sincos);
    ASSERT_EQ(all.size, 1U << 18);
    for (std::uint64_t i = 0; i < all.size; ++i) {
        ASSERT_EQ(all.at(i).z, static_cast<Code>(i) - (1 << 17));
    }
}

}  // namespace
}  // namespace cordic::tb
