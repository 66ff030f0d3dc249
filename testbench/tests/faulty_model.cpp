// Linked in place of the harness's own, this gives the command a SystemC model with a wrong angle
// in stage 3.
#include "harness/model_design.hpp"

namespace cordic::tb {

std::unique_ptr<Design> make_model_design(InputWires& inputs, const Constants& constants) {
    Constants wrong = constants;
    wrong.angles.at(3) += wrong.angles.at(7);
    return std::make_unique<ModelDesign>(inputs, wrong);
}

}  // namespace cordic::tb
