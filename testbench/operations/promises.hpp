// What users rely on beyond the error bounds: ranges, exact cases, flags and unused outputs.
#pragma once

#include <cordic/constants.hpp>

#include <string_view>

namespace cordic::tb {

/// Empty if `result` keeps every promise, else a short sentence on one that it breaks.
/// In radians, a multiple of 90 degrees means the code nearest to it.
std::string_view broken_promise(const Constants& constants, const Request& request,
                                const Result& result);

}  // namespace cordic::tb
