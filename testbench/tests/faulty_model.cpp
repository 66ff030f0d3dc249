// Linked in place of the harness's own, this gives the command a SystemC model with a wrong angle
// in stage 3.
#include "harness/simulator.hpp"

namespace cordic::tb {

Constants model_constants(Constants constants) {
    constants.angles.at(3) += constants.angles.at(7);
    return constants;
}

}  // namespace cordic::tb
