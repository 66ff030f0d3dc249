// Runs another program, without a shell, and waits for it.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace cordic::tb {

struct Finished {
    bool succeeded;
    std::string output;  ///< standard output and standard error together
};

/// Runs `words` in `folder`. Empty if the program cannot be started. An interrupt
/// ends it and all that it has started, and throws Stopped.
std::optional<Finished> run_program(std::vector<std::string> words,
                                    const std::string& folder = ".");

/// The variable's value, or `otherwise` if it is empty or not set.
std::string environment(const char* variable, const std::string& otherwise = "");

}  // namespace cordic::tb
