// One line on standard error that shows a long run's progress, if that is a terminal.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

namespace cordic::tb {

class Progress {
public:
    Progress(std::optional<std::uint64_t> total, bool wanted);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    /// Clears the line.
    ~Progress();

    /// Draws a few times a second at most, and not at all in a short run.
    void show(std::uint64_t done);
    /// The same, for work that is not counted in samples.
    void show(const std::string& line);

private:
    using Clock = std::chrono::steady_clock;

    std::optional<std::uint64_t> total_;
    bool enabled_;
    bool drawn_ = false;
    Clock::time_point start_ = Clock::now();
    Clock::time_point next_ = start_ + std::chrono::milliseconds{500};
};

}  // namespace cordic::tb
