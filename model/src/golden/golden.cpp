// Takes a request through the arithmetic of its operation, in words that are plain integers.
#include <cordic/golden.hpp>

#include "circular.hpp"

namespace cordic {
namespace {

using namespace arithmetic;

/// Shows `visit` the state after prepare and after each stage.
template <typename Visit>
Result run(const Constants& c, const Request& request, Visit visit) {
    const auto in =
        circular::operands<Code>(c.config, {request.op, request.x, request.y, request.z});
    StateOf<Code> state = circular::prepare(c, in);
    visit(state);
    for (int k = 0; k < c.config.stages; ++k) {
        state = circular::stage(c, in.op, k, state);
        visit(state);
    }
    const ResultOf<Code> out = circular::finish(c, in, state);
    return {out.x, out.y, out.z, out.invalid, out.overflow};
}

}  // namespace

Result Golden::evaluate(const Request& request) const {
    if (!config().enables(request.op)) {
        return {0, 0, 0, true, false};
    }
    return run(constants_, request, [](const StateOf<Code>&) {});
}

std::vector<State> Golden::trace(const Request& request) const {
    std::vector<State> states;
    if (config().enables(request.op)) {
        run(constants_, request, [&](const StateOf<Code>& s) {
            states.push_back({s.x, s.y, s.z, s.t, static_cast<int>(s.direction)});
        });
    }
    return states;
}

}  // namespace cordic
