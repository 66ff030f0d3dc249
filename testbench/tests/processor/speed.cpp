// Results a second through the registers of the TLM target and of the Verilated cordic_axil.
// A result is four writes and four reads, with no idle clocks. The time is the processor's.
#include <Vaxil.h>
#include <benchmark/benchmark.h>

#include "masters.hpp"

namespace cordic::tb {
namespace {

void measure(benchmark::State& state, Master* master) {
    const Golden golden{Config{}};
    const std::vector<Op> ops = members(default_ops);
    Requests random{1};
    std::vector<std::pair<Request, Words>> samples(4096);
    for (auto& [request, result] : samples) {
        request = random.next(ops[random.below(ops.size())]);
        result = answer_to(golden, request);
    }
    for (std::size_t n = 0; state.KeepRunning(); ++n) {
        const auto& [request, result] = samples[n % samples.size()];
        if (master->evaluate(request, static_cast<std::uint32_t>(request.op)) != result) {
            throw std::runtime_error{"a result is wrong, so its speed means nothing"};
        }
    }
    state.SetItemsProcessed(state.iterations());
}

}  // namespace
}  // namespace cordic::tb

int sc_main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    cordic::tb::TlmMaster tlm{cordic::Config{}};
    cordic::tb::AxiMaster<Vaxil> rtl{1};
    benchmark::RegisterBenchmark("TLM target", cordic::tb::measure, &tlm)
        ->Repetitions(7)
        ->ReportAggregatesOnly();
    benchmark::RegisterBenchmark("cordic_axil", cordic::tb::measure, &rtl)
        ->Repetitions(7)
        ->ReportAggregatesOnly();
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
