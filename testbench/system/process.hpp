// Other processes: a copy of this one, or another program run without a shell.
#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace cordic::tb {

/// A copy of this process, and what it has written to a pipe. It ends with this object.
class Child {
public:
    /// `life` gets the pipe, and returns the exit status. The child destroys none of its parent's
    /// objects. Throws InputError if it cannot be started.
    explicit Child(const std::function<int(int pipe)>& life);
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child();

    /// Waits for more output, or for a signal. False once the child has ended.
    bool read();

    pid_t pid = -1;
    int pipe = -1;  ///< negative once the child has ended
    std::string output;
    int status = 0;  ///< as waitpid gives it

private:
    void reap();
};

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
