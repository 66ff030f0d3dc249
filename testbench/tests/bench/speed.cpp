// Samples a second for the golden model, the SystemC model and the RTL, on the same stimulus.
// A design runs under the testbench, which checks it against the golden model, as `compare` does.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <map>

#include "harness/rtl_builder.hpp"
#include "harness/simulator.hpp"
#include "harness/testbench.hpp"
#include "stimulus/stimulus.hpp"
#include "system/workers.hpp"

namespace cordic::tb {
namespace {

constexpr std::uint64_t samples = 1'000'000;
constexpr int repetitions = 7;

void run_part(Engines engines, Slice slice) {
    const Golden golden{rtl_config()};
    const Stimulus stimulus{random_samples(golden.config(), golden.config().ops, samples, 1)};
    const auto source = stimulus.open(slice);
    if (!engines.model && engines.rtl == nullptr) {
        for (Sample sample; source->next(sample);) {
            benchmark::DoNotOptimize(golden.evaluate(sample.request));
        }
        return;
    }
    Simulator simulator{golden.constants(), engines};
    Testbench testbench{golden, simulator.designs(), *source, {{}, slice.first, {}}};
    simulator.run(testbench);
    if (testbench.mismatches() != 0) {
        throw InputError{"the design is wrong, so its speed means nothing; run `cordic compare`"};
    }
}

// Every run has new processes, since SystemC elaborates only once in each.
void measure(benchmark::State& state, Engines engines, std::size_t jobs) {
    const Work work = [&](std::size_t part, const ProgressReport& /*report*/) {
        run_part(engines, Slice{0, samples}.part(part, jobs));
        return "done";
    };
    while (state.KeepRunning()) {
        run_workers(jobs, work, [](std::uint64_t /*done*/) {});
    }
    state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(samples));
}

/// Prints the median rates, and their ratios.
class Table : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& /*context*/) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.aggregate_name == "median") {
                rates_[run.run_name.function_name] = run.counters.at("items_per_second");
            }
        }
    }

    void Finalize() override {
        fmt::print("million samples a second, median of {} runs of {} samples\n", repetitions,
                   samples);
        for (const auto& [name, rate] : rates_) {
            fmt::print("  {:<24}{:6.2f}\n", name, rate / 1e6);
        }
        fmt::print("ratios\n");
        const std::string base = "compare rtl";
        for (const std::string name : {"golden", "compare model", "compare rtl, 2 jobs"}) {
            if (rates_.count(name) != 0 && rates_.count(base) != 0) {
                fmt::print("  {:<36}{:6.2f}\n", fmt::format("{} / {}", name, base),
                           rates_[name] / rates_[base]);
            }
        }
    }

private:
    std::map<std::string, double> rates_;
};

int run_benchmarks() {
    const auto add = [](const char* name, Engines engines, std::size_t jobs) {
        benchmark::RegisterBenchmark(name, measure, engines, jobs)
            ->Iterations(1)
            ->Repetitions(repetitions)
            ->UseRealTime();
    };
    add("golden", {}, 1);
    add("compare model", {true}, 1);
    add("compare rtl", {false, cordic_new_verilated_core}, 1);
    add("compare rtl, 2 jobs", {false, cordic_new_verilated_core}, 2);
    Table table;
    try {
        benchmark::RunSpecifiedBenchmarks(&table);
    } catch (const InputError& error) {
        fmt::print(stderr, "{}\n", error.what());
        return 1;
    }
    return 0;
}

}  // namespace
}  // namespace cordic::tb

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
        return 2;
    }
    return cordic::tb::run_as_sc_main(cordic::tb::run_benchmarks);
}
