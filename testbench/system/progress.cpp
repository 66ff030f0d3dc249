// Draws the progress line: the rate, the share that is done and the time left.
#include "system/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>

namespace cordic::tb {
namespace {

constexpr const char* clear_line = "\r\033[K";

}  // namespace

Progress::Progress(std::optional<std::uint64_t> total, bool wanted)
    : total_{total}, enabled_{wanted && isatty(STDERR_FILENO) != 0} {}

Progress::~Progress() {
    if (drawn_) {
        std::fputs(clear_line, stderr);
    }
}

void Progress::show(std::uint64_t done) {
    if (!enabled_ || done == 0 || Clock::now() < next_) {
        return;
    }
    const Clock::time_point now = Clock::now();
    const double rate =
        static_cast<double>(done) / std::chrono::duration<double>{now - start_}.count();
    std::string line = fmt::format("{} samples, {:.2f} million a second", done, rate / 1e6);
    if (total_) {
        const auto seconds = static_cast<std::uint64_t>(static_cast<double>(*total_ - done) / rate);
        line += fmt::format(", {:.0f}% done, {}:{:02}:{:02} left",
                            100 * static_cast<double>(done) / static_cast<double>(*total_),
                            seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    show(line);
}

void Progress::show(const std::string& line) {
    if (enabled_ && Clock::now() >= next_) {
        next_ = Clock::now() + std::chrono::milliseconds{250};
        std::fputs((clear_line + line).c_str(), stderr);
        drawn_ = true;
    }
}

}  // namespace cordic::tb
