// The core's ports in one clock cycle, as plain values.
#pragma once

#include <cordic/operation.hpp>

#include <cstdint>

namespace cordic::tb {

struct Inputs {
    bool rst = false;
    bool in_valid = false;
    bool out_ready = false;
    Request request;
    std::uint32_t tag = 0;
};

struct Outputs {
    bool in_ready = false;
    bool out_valid = false;
    Result result;
    std::uint32_t tag = 0;
    bool halted = false;  ///< not a port: the design has asked to end the simulation
};

}  // namespace cordic::tb
