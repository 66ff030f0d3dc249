// Replays a mismatch, and compares each block's registers with the golden model's state.
#include "harness/diagnosis.hpp"

#include <fmt/format.h>

#include <array>
#include <tuple>

#include "stimulus/stimulus.hpp"

namespace cordic::tb {
namespace {

constexpr std::uint64_t rough_attempts = 32;
constexpr int endless_clocks = 1000;

/// The clocks that the design takes for the mismatch's sample alone, if it answers. It is held to a
/// latency that no core has, so that its answer is caught as an early one.
std::optional<int> measure_latency(Simulator& simulator, const Golden& golden,
                                   const Mismatch& mismatch) {
    const auto source = Stimulus{listed({mismatch.entry->sample.request})}.open();
    const Designs alone{simulator.designs()[mismatch.design]};
    // Its tag is not that of a sample which a faulty reset may have left inside.
    Testbench testbench{
        golden, alone, *source, {{}, mismatch.entry->index - 1, {}, endless_clocks}};
    simulator.run(testbench);
    const std::optional<Mismatch>& answer = testbench.first_mismatch();
    if (!answer || !answer->fault.early) {
        return std::nullopt;
    }
    return static_cast<int>(answer->cycle - answer->entry->cycle_in);
}

/// What lies between a probe and the one before it: one block, or the stages of the start table.
std::string blocks_before(const Design& design, int position, bool serial) {
    return position > 1 && !design.probe(position - 1)
               ? fmt::format("the start table (stages 0 to {})", position - 1)
               : block_name(position, serial);
}

/// Runs the mismatch's neighbours. Empty if nothing goes wrong this time.
std::optional<Diagnosis> replay(Simulator& simulator, const Golden& golden,
                                const Mismatch& mismatch, const Traffic& traffic) {
    std::vector<Request> requests;
    requests.reserve(mismatch.neighbours.size());
    for (const Entry& entry : mismatch.neighbours) {
        requests.push_back(entry.sample.request);
    }
    const auto source = Stimulus{listed(requests)}.open();
    const Designs alone{simulator.designs()[mismatch.design]};
    const Design& design = *alone.front();
    Testbench testbench{golden, alone, *source, {traffic, mismatch.neighbours.front().index, {}}};
    const Entry& wrong = *mismatch.entry;
    const bool serial = golden.config().serial;
    const int last = golden.constants().stage_count;

    std::optional<Diagnosis> found;
    simulator.run(testbench, [&](bool clk) {
        for (int position = 0; clk && !found && position <= last; ++position) {
            const std::optional<Probe> probe = design.probe(position);
            if (!probe || !testbench.is_at(position, wrong)) {
                continue;
            }
            if (auto detail = probe_difference(golden, wrong.sample.request, position, *probe)) {
                found = {blocks_before(design, position, serial), *detail};
            }
        }
    });
    if (testbench.mismatches() == 0) {
        return std::nullopt;
    }
    if (found) {
        return found;
    }
    if (!design.probe(last)) {
        return Diagnosis{"unknown", "this design has no stage registers to read"};
    }
    return Diagnosis{
        serial ? "finish" : "finish or output buffer",
        fmt::format("x, y and z are right after every {}; the fault is in the flags or later",
                    serial ? "turn" : "stage")};
}

}  // namespace

std::optional<std::string> probe_difference(const Golden& golden, const Request& request,
                                            int position, const Probe& probe) {
    if (!probe.valid) {
        return "valid is 0, so the sample is lost";
    }
    const std::vector<State> states = golden.trace(request);
    if (states.empty()) {
        return std::nullopt;
    }
    const State& want = states[static_cast<std::size_t>(position)];
    const State& got = probe.state;
    const std::array<std::tuple<const char*, Code, Code, bool>, 5> words{
        {{"x", got.x, want.x, true},
         {"y", got.y, want.y, true},
         {"z", got.z, want.z, true},
         {"t", got.t, want.t, has_target(request.op)},
         {"the next direction", got.direction, want.direction,
          position < golden.constants().stage_count && want.direction != 0}}};
    for (const auto& [name, actual, expected, matters] : words) {
        if (matters && actual != expected) {
            return fmt::format("{} is {} where the golden model has {}", name, actual, expected);
        }
    }
    return std::nullopt;
}

Diagnosis diagnose(Simulator& simulator, const Golden& golden, const Mismatch& mismatch) {
    if (simulator.designs()[mismatch.design]->outputs().halted) {
        return {"unknown", "the design has stopped, so the sample cannot run again"};
    }
    // The probes are read by the clock, so with another latency they would show other samples.
    if (mismatch.entry) {
        const int expected = golden.constants().timing(mismatch.entry->sample.request.op).latency;
        const int seen = measure_latency(simulator, golden, mismatch).value_or(expected);
        if (seen != expected) {
            return {"timing",
                    fmt::format("the latency is {} clock{}, where these parameters give {}", seen,
                                seen == 1 ? "" : "s", expected),
                    true};
        }
    }
    for (std::uint64_t attempt = 0; mismatch.entry && attempt <= rough_attempts; ++attempt) {
        const Chances chances = attempt == 0 ? Chances{} : Chances{0.3, 0.5, 0.02};
        if (auto diagnosis = replay(simulator, golden, mismatch, {chances, false, attempt})) {
            diagnosis->repeats_calmly = attempt == 0;
            return *diagnosis;
        }
    }
    return {"unknown", "the fault depends on the timing of the run"};
}

}  // namespace cordic::tb
