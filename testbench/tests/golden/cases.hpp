// Words for writing down a case of the golden model: cores, codes and results with their flags.
#pragma once

#include <gmock/gmock.h>
#include <cordic/golden.hpp>
#include <cordic/parameters.hpp>

namespace cordic {

/// Codes of the default core.
constexpr Code one = 1 << 16;
constexpr Code degree = 1 << 16;
constexpr Code top = 128 * one - 1;
constexpr Code bottom = -128 * one;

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

/// How GoogleTest prints a result.
inline void PrintTo(const Result& result, std::ostream* out) {
    *out << result.x << ' ' << result.y << ' ' << result.z << (result.invalid ? " invalid" : "")
         << (result.overflow ? " overflow" : "");
}

}  // namespace cordic
