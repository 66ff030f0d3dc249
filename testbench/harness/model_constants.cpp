// The tables of the SystemC model. This is a file of its own so that a test can link wrong ones.
#include "harness/simulator.hpp"

namespace cordic::tb {

Constants model_constants(Constants constants) {
    return constants;
}

}  // namespace cordic::tb
