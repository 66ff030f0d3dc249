// The error that the user can mend.
#pragma once

#include <fmt/format.h>

#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <string>

namespace cordic::tb {

/// Bad usage or bad input. The message is one line that names the cause; the command exits 2.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// For a check that is made once: the parts of the message are worked out even if all is well.
template <typename... More>
void refuse_if(bool wrong, const char* format, More&&... more) {
    if (wrong) {
        throw InputError{fmt::format(fmt::runtime(format), std::forward<More>(more)...)};
    }
}

/// After a system call has failed: "cannot read a.csv: No such file or directory".
inline InputError cannot(const std::string& action, int cause = errno) {
    return InputError{"cannot " + action + ": " + std::strerror(cause)};
}

}  // namespace cordic::tb
