// Finds out whether a file's results are wrong only in that they stand beside other requests.
#pragma once

#include <cordic/config.hpp>

#include <memory>

#include "files/sample.hpp"

namespace cordic::tb {

/// Passes a file's samples on, with `Expected::lag` set. Every shard reads the file from its
/// beginning, so here the finding does not depend on how the run is split.
std::unique_ptr<Source> watch_lag(std::unique_ptr<Source> file, const Config& config);

}  // namespace cordic::tb
