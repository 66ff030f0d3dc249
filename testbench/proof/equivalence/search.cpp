// The ways to guess a request: at random, one by one, from a state that fails, and by the solver.
#include "search.hpp"

#include <cordic/golden.hpp>

#include <cmath>

namespace cordic::equivalence {
namespace {

constexpr Code most_paths = 1 << 20;
constexpr Code most_examples = 2048;
constexpr int most_path_bits = 16;
constexpr int most_conflicts = 100'000;

Lanes differ_from(const Golden& golden, const Trace& rtl, const Simulation& simulation) {
    const auto in = [&](const char* port) { return simulation.values(rtl.request.at(port)); };
    const auto out = [&](const char* port) { return simulation.values(rtl.result().at(port)); };
    const auto in_x = in("in_x"), in_y = in("in_y"), in_z = in("in_z");
    const auto x = out("out_x"), y = out("out_y"), z = out("out_z");
    const auto invalid = out("out_invalid"), overflow = out("out_overflow");
    Lanes differ;
    for (std::size_t i = 0; i < lane_count; ++i) {
        differ[i] = golden.evaluate({rtl.op, in_x[i], in_y[i], in_z[i]}) !=
                    Result{x[i], y[i], z[i], invalid[i] != 0, overflow[i] != 0};
    }
    return differ;
}

/// Adds the guesses that come of undoing the stages along every choice of directions. The rounding
/// in the stages is far less than a request's last place, so if a request leads to the state, it is
/// among them.
void turn_back(const Constants& c, int turns, const StateOf<Code>& state, std::mt19937_64& random,
               std::vector<Request>& guesses) {
    for (Code path = 0; path < power_of_two(std::min(turns, most_path_bits)); ++path) {
        const Code directions =
            path | static_cast<Code>(random() >> 1 >> most_path_bits << most_path_bits);
        auto x = static_cast<double>(state.x), y = static_cast<double>(state.y);
        Code z = state.z;
        for (int k = 0; k < turns; ++k) {
            const Code d = arithmetic::sign_if((directions >> k & 1) != 0);
            const double t = static_cast<double>(d) / static_cast<double>(power_of_two(k));
            const double x_before = (x + t * y) / (1 + t * t);
            y = (y - t * x) / (1 + t * t);
            x = x_before;
            z += d * c.angles[static_cast<std::size_t>(k)];
        }
        const auto as_port = [&](double word) { return std::llround(std::ldexp(word, -c.guard)); };
        guesses.push_back({{}, as_port(x), as_port(y), z >> c.angle_guard});
        guesses.push_back({{}, -as_port(x), -as_port(y), (z >> c.angle_guard) + c.quarters(2)});
    }
}

}  // namespace

Row request_in(const Simulation& simulation, std::size_t lane, const Words& request) {
    Row row;
    for (const auto& [port, word] : request) {
        row[port] = simulation.values(word)[lane];
    }
    return row;
}

Search::Search(Words request, Bit differ)
    : request_{std::move(request)},
      differ_{differ},
      simulation_{{differ}},
      wrong_lanes_{[differ](const Simulation& lanes) { return lanes[differ]; }} {}

Search::Search(const Config& config, const Trace& rtl)
    : request_{rtl.request},
      simulation_{bits_of(rtl.result(), bits_of(rtl.request))},
      wrong_lanes_{[golden = Golden{config}, &rtl](const Simulation& lanes) {
          return differ_from(golden, rtl, lanes);
      }} {}

Rows Search::run() {
    simulation_.run();
    const Lanes wrong = wrong_lanes_(simulation_);
    return wrong.any() ? Rows{request_in(simulation_, first_lane(wrong), request_)} : Rows{};
}

Rows Search::at_random(int rounds) {
    Rows found;
    for (int round = 0; round < rounds && found.empty(); ++round) {
        simulation_.randomise(random_);
        found = run();
    }
    return found;
}

Rows Search::exhaustively() {
    // The variables make a binary number. Its lowest bits are those of the lane's.
    const std::vector<Node>& variables = simulation_.variables();
    std::array<Lanes, lane_bits> low_bits;
    for (std::size_t i = 0; i < lane_bits; ++i) {
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            low_bits[i][lane] = (lane >> i & 1) != 0;
        }
    }
    Rows found;
    for (std::size_t first = 0; first >> variables.size() == 0 && found.empty();
         first += lane_count) {
        for (std::size_t i = 0; i < variables.size(); ++i) {
            simulation_.set(variables[i],
                            i < lane_bits ? low_bits[i] : all_lanes((first >> i & 1) != 0));
        }
        found = run();
    }
    return found;
}

Rows Search::among(const std::vector<Request>& guesses, Code tag) {
    Rows found;
    for (std::size_t i = 0; i < guesses.size() && found.empty(); ++i) {
        simulation_.set(request_.at("in_x"), i % lane_count, guesses[i].x);
        simulation_.set(request_.at("in_y"), i % lane_count, guesses[i].y);
        simulation_.set(request_.at("in_z"), i % lane_count, guesses[i].z);
        simulation_.set(request_.at("in_tag"), i % lane_count, tag);
        if ((i + 1) % lane_count == 0 || i + 1 == guesses.size()) {
            found = run();
        }
    }
    return found;
}

Rows Search::behind(const Constants& c, const Block& block, Prover& prover, int conflicts) {
    const auto examples = static_cast<std::size_t>(
        std::min(most_examples, most_paths >> std::min(block.turns, most_path_bits)));
    Rows found = at_random();
    for (std::size_t i = 0; i < examples && found.empty(); ++i) {
        if (i % lane_count == 0) {
            prover.vary_example();
        }
        const auto code = [&](const Bits& w) { return prover.example().values(w)[i % lane_count]; };
        const auto port = [&](const char* name) { return code(request_.at(name)); };
        std::vector<Request> guesses{{{}, port("in_x"), port("in_y"), port("in_z")}};
        const StateOf<Bits>& s = block.state;
        turn_back(c, block.turns, {code(s.x), code(s.y), code(s.z)}, random_, guesses);
        found = among(guesses, port("in_tag"));
    }
    // Few requests lead to a state after few stages, but then the solver can work back through
    // them.
    Prover uncut{{block.claim.goals, differ_}, std::min(conflicts, most_conflicts)};
    if (found.empty() && uncut.decide() == Verdict::refuted) {
        found = {request_in(uncut.example(), 0, request_)};
    }
    return found;
}

}  // namespace cordic::equivalence
