// The error that the user can mend.
#pragma once

#include <stdexcept>

namespace cordic::tb {

/// Bad usage or bad input. The message is one line that names the cause; the command exits 2.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace cordic::tb
