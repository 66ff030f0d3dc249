// The golden model: the core's arithmetic as a plain integer loop, with no notion of time.
//
//     const cordic::Golden golden{cordic::Config{}};
//     const cordic::Result result = golden.evaluate({cordic::Op::sincos, 0, 0, 30 << 16});
#pragma once

#include <cordic/config.hpp>
#include <cordic/constants.hpp>
#include <cordic/operation.hpp>

#include <vector>

namespace cordic {

/// The iteration between two stages, in Constants::word_format and Constants::z_format. A word w
/// stands for w + 1/2, so ~w is its exact negative. Between two linear steps the words are
/// magnitudes, and z is in Constants::linear_z_format.
struct State {
    Code x = 0;
    Code y = 0;
    Code z = 0;
    Code t = 0;         ///< asin and acos: the target for y after the next stage
    int direction = 1;  ///< of the next step: +1 anticlockwise or upward, -1 the other way, 0 none
};

class Golden {
public:
    /// Throws std::invalid_argument if a parameter is out of range.
    explicit Golden(const Config& config) : constants_{config} {}

    /// Like the ports, this takes only the low bits of a code that is too wide for its format.
    Result evaluate(const Request& request) const;

    /// The state after prepare, then after each of Constants::stage_count stages. For one of
    /// `linear_step_ops` the start of the linear steps follows, and then the state after each.
    /// Empty if the core rejects the operation.
    std::vector<State> trace(const Request& request) const;

    const Config& config() const { return constants_.config; }
    const Constants& constants() const { return constants_; }

private:
    Constants constants_;
};

}  // namespace cordic
