// One line on standard error that shows a long run's progress, if that is a terminal.
#pragma once

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <optional>
#include <string>

namespace cordic::tb {

class Progress {
public:
    Progress(std::optional<std::uint64_t> total, bool wanted)
        : total_{total}, enabled_{wanted && isatty(STDERR_FILENO) != 0} {}
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress() { std::fputs(drawn_ ? clear_line : "", stderr); }

    /// Draws a few times a second at most, and not at all in a short run.
    void show(const std::string& line) {
        if (is_due()) {
            next_ = Clock::now() + std::chrono::milliseconds{250};
            std::fputs((clear_line + line).c_str(), stderr);
            drawn_ = true;
        }
    }

    /// For work that is counted in samples: the rate, the share that is done and the time left.
    void show(std::uint64_t done) {
        if (done == 0 || !is_due()) {
            return;
        }
        const std::chrono::duration<double> spent = Clock::now() - start_;
        const double rate = static_cast<double>(done) / spent.count();
        std::string line = fmt::format("{} samples, {:.2f} million a second", done, rate / 1e6);
        if (total_) {
            const auto left =
                static_cast<std::uint64_t>(static_cast<double>(*total_ - done) / rate);
            line += fmt::format(", {:.0f}% done, {}:{:02}:{:02} left",
                                100 * static_cast<double>(done) / static_cast<double>(*total_),
                                left / 3600, left / 60 % 60, left % 60);
        }
        show(line);
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr const char* clear_line = "\r\033[K";

    bool is_due() const { return enabled_ && Clock::now() >= next_; }

    std::optional<std::uint64_t> total_;
    bool enabled_;
    bool drawn_ = false;
    Clock::time_point start_ = Clock::now();
    Clock::time_point next_ = start_ + std::chrono::milliseconds{500};
};

}  // namespace cordic::tb
