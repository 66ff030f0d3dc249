// Makes the model's design. It is a file of its own so that a test can link a wrong one instead.
#include "harness/model_design.hpp"

namespace cordic::tb {

std::unique_ptr<Design> make_model_design(InputWires& inputs, const Constants& constants) {
    return std::make_unique<ModelDesign>(inputs, constants);
}

}  // namespace cordic::tb
