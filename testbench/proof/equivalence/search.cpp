// The ways to guess a request: at random, from a state that fails, by the solver, and one by one.
#include "search.hpp"

#include <cmath>

namespace cordic::equivalence {
namespace {

constexpr int random_rounds = 64;
constexpr Code most_paths = 1 << 20;
constexpr Code most_examples = 2048;
constexpr int most_path_bits = 16;
constexpr int most_conflicts = 100'000;
constexpr std::size_t most_variables = 26;

}  // namespace

Sample sample_in(const Simulation& simulation, std::size_t lane, Op op, const Words& ports) {
    const auto port = [&](const char* name) { return simulation.value(ports.at(name), lane); };
    return {{op, port("in_x"), port("in_y"), port("in_z")}, port("in_tag")};
}

Search::Search(const Design& design, Op op, Bit differ)
    : design_{design}, op_{op}, differ_{differ}, simulation_{{differ}} {}

std::optional<Sample> Search::run() {
    simulation_.run();
    const Lanes differ = simulation_[differ_];
    return differ.any()
               ? std::optional{sample_in(simulation_, first_lane(differ), op_, design_.request)}
               : std::nullopt;
}

std::optional<Sample> Search::at_random() {
    std::optional<Sample> found;
    for (int round = 0; round < random_rounds && !found; ++round) {
        simulation_.randomise(random_);
        found = run();
    }
    return found;
}

std::optional<Sample> Search::among(const std::vector<Sample>& guesses) {
    std::optional<Sample> found;
    for (std::size_t i = 0; i < guesses.size() && !found; ++i) {
        simulation_.set(design_.request.at("in_x"), i % lane_count, guesses[i].x);
        simulation_.set(design_.request.at("in_y"), i % lane_count, guesses[i].y);
        simulation_.set(design_.request.at("in_z"), i % lane_count, guesses[i].z);
        simulation_.set(design_.request.at("in_tag"), i % lane_count, guesses[i].tag);
        if ((i + 1) % lane_count == 0 || i + 1 == guesses.size()) {
            found = run();
        }
    }
    return found;
}

/// Undoes the stages along every choice of directions. The rounding in the stages is far less than
/// a request's last place, so if a request leads to the state, it is among the results.
std::vector<Sample> Search::turned_back(const Block& block, const Simulation& example,
                                        std::size_t lane) {
    const Constants& c = design_.c;
    const auto x_end = static_cast<double>(example.value(block.state.x, lane));
    const auto y_end = static_cast<double>(example.value(block.state.y, lane));
    const Code z_end = example.value(block.state.z, lane);
    std::vector<Sample> guesses{sample_in(example, lane, op_, design_.request)};
    for (Code path = 0; path < power_of_two(std::min(block.turns, most_path_bits)); ++path) {
        const Code directions =
            path | static_cast<Code>(random_() >> 1 >> most_path_bits << most_path_bits);
        double x = x_end, y = y_end;
        Code z = z_end;
        for (int k = 0; k < block.turns; ++k) {
            const Code d = arithmetic::sign_if((directions >> k & 1) != 0);
            const double t = static_cast<double>(d) / static_cast<double>(power_of_two(k));
            const double x_before = (x + t * y) / (1 + t * t);
            y = (y - t * x) / (1 + t * t);
            x = x_before;
            z += d * c.angles[static_cast<std::size_t>(k)];
        }
        const Request guess{op_, std::llround(std::ldexp(x, -c.guard)),
                            std::llround(std::ldexp(y, -c.guard)), z >> c.angle_guard};
        guesses.push_back({guess, guesses[0].tag});
        guesses.push_back({{op_, -guess.x, -guess.y, guess.z + c.quarters(2)}, guesses[0].tag});
    }
    return guesses;
}

std::optional<Sample> Search::behind(const Block& block, Prover& prover, int conflicts) {
    const auto examples = static_cast<std::size_t>(
        std::min(most_examples, most_paths >> std::min(block.turns, most_path_bits)));
    std::optional<Sample> found = at_random();
    for (std::size_t i = 0; i < examples && !found; ++i) {
        if (i % lane_count == 0) {
            prover.vary_example();
        }
        found = among(turned_back(block, prover.example(), i % lane_count));
    }
    // Few requests lead to a state after few stages, but then the solver can work back through
    // them.
    Prover uncut{{block.claim.goals, differ_}, std::min(conflicts, most_conflicts)};
    if (!found && uncut.decide() == Verdict::refuted) {
        found = sample_in(uncut.example(), 0, op_, design_.request);
    }
    return found;
}

bool Search::is_small() const {
    return simulation_.variables().size() <= most_variables;
}

std::optional<Sample> Search::exhaustively() {
    const std::vector<Node>& variables = simulation_.variables();
    std::optional<Sample> found;
    for (std::size_t i = 0; i < Simulation::runs_for(variables.size()) && !found; ++i) {
        simulation_.count(variables, i);
        found = run();
    }
    return found;
}

}  // namespace cordic::equivalence
