// Runs GoogleTest inside sc_main.
#include <gtest/gtest.h>

#include "harness/simulator.hpp"

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    return cordic::tb::run_as_sc_main([] { return RUN_ALL_TESTS(); });
}
