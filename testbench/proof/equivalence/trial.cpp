// Simulates the gates of a result, and asks the library about each lane.
#include "trial.hpp"

#include <cordic/golden.hpp>

#include "simulation.hpp"

namespace cordic::equivalence {
namespace {

constexpr std::size_t random_runs = 8;

/// `choose(simulation, run)` sets the request's variables for each run.
template <typename Choose>
std::optional<Sample> try_runs(const Design& design, Op op, const Words& result, std::size_t runs,
                               Choose choose) {
    const Golden golden{design.c.config};
    std::vector<Bit> roots = bits_of(result);
    for (const Bit bit : bits_of(design.request)) {
        roots.push_back(bit);
    }
    Simulation simulation{roots};
    const auto in = [&](const char* port) { return simulation.values(design.request.at(port)); };
    const auto out = [&](const char* port) { return simulation.values(result.at(port)); };
    for (std::size_t run = 0; run < runs; ++run) {
        choose(simulation, run);
        simulation.run();
        const auto in_x = in("in_x"), in_y = in("in_y"), in_z = in("in_z");
        const auto x = out("out_x"), y = out("out_y"), z = out("out_z");
        const Lanes invalid = simulation[result.at("out_invalid")[0]];
        const Lanes overflow = simulation[result.at("out_overflow")[0]];
        for (std::size_t i = 0; i < lane_count; ++i) {
            const Request request{op, in_x[i], in_y[i], in_z[i]};
            if (golden.evaluate(request) != Result{x[i], y[i], z[i], invalid[i], overflow[i]}) {
                return Sample{request, in("in_tag")[i]};
            }
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Sample> try_at_random(const Design& design, Op op, const Words& result) {
    std::mt19937_64 random;
    return try_runs(design, op, result, random_runs,
                    [&](Simulation& simulation, std::size_t) { simulation.randomise(random); });
}

std::optional<Sample> try_every_argument(const Design& design, Op op, const Words& result) {
    std::vector<Node> argument;
    for (const Bit bit : design.request.at("in_" + std::string{signature(op).arguments}).bits()) {
        argument.push_back(bit.node());
    }
    return try_runs(
        design, op, result, Simulation::runs_for(argument.size()),
        [&](Simulation& simulation, std::size_t run) { simulation.count(argument, run); });
}

}  // namespace cordic::equivalence
