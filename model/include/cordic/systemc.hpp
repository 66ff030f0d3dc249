// The cycle-accurate SystemC model: cordic::systemc::Core, and the blocks it is made of.
#pragma once

#include <cordic/systemc/core.hpp>
