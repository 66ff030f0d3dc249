// Words for writing down a case of the golden model: cores, codes, results and measurements.
#pragma once

#include <gmock/gmock.h>
#include <cordic/golden.hpp>
#include <cordic/parameters.hpp>

#include "analysis/accuracy.hpp"
#include "stimulus/generators.hpp"

namespace cordic {

/// Codes of the default core.
constexpr Code one = 1 << 16;
constexpr Code degree = 1 << 16;
constexpr Code top = 128 * one - 1;
constexpr Code bottom = -128 * one;

inline constexpr std::array units{AngleUnit::degrees, AngleUnit::turns, AngleUnit::radians};

/// The parameters of the default core, the coarsest ones and the finest.
inline constexpr std::array extremes{"", "STAGES=8 FRAC_BITS=24 GUARD_BITS=2 ANGLE_UNIT=radians",
                                     "STAGES=32 FRAC_BITS=8 GUARD_BITS=2 ANGLE_UNIT=radians",
                                     "STAGES=32 FRAC_BITS=24 GUARD_BITS=16 ANGLE_UNIT=turns"};

/// A core with every operation, and parameters such as "STAGES=32".
inline Golden core_with(const std::string& parameters) {
    return Golden{parse_parameters("OPS=walther " + parameters)};
}

constexpr Result invalid(Code x, Code y = 0, Code z = 0) {
    return {x, y, z, true, false};
}

constexpr Result overflowed(Code x, Code y = 0) {
    return {x, y, 0, false, true};
}

inline tb::Accuracy measure(const tb::Generator& inputs, const Config& config = {},
                            bool for_plot = false) {
    const Golden golden{config};
    tb::Accuracy accuracy{config, for_plot};
    for (std::uint64_t i = 0; i < inputs.size; ++i) {
        const Request in = inputs.at(i);
        accuracy.add(in, golden.evaluate(in));
    }
    return accuracy;
}

inline std::ostream& operator<<(std::ostream& out, const Request& in) {
    return out << to_string(in.op) << " of codes " << in.x << ' ' << in.y << ' ' << in.z;
}

inline std::ostream& operator<<(std::ostream& out, const Result& result) {
    return out << result.x << ' ' << result.y << ' ' << result.z
               << (result.invalid ? " invalid" : "") << (result.overflow ? " overflow" : "");
}

}  // namespace cordic
