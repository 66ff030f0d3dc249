// Holds one design's outputs to the handshake, the latency and the golden model, cycle by cycle.
#pragma once

#include <cstdint>
#include <optional>

#include "harness/design.hpp"
#include "harness/scoreboard.hpp"

namespace cordic::tb {

/// A port that does not carry what it should.
struct Fault {
    const char* problem;
    const char* port;
    Code expected;
    Code actual;
    bool fatal;          ///< the design is out of step with the scoreboard, so the run cannot go on
    bool early = false;  ///< the right sample came out, but too soon
};

/// The first result port on which `actual` differs from `expected`.
std::optional<Fault> first_difference(const Result& expected, const Result& actual,
                                      const char* problem);

class Monitor {
public:
    explicit Monitor(const Schedule& schedule) : schedule_{schedule} {}

    /// Takes the ports as they are just before the rising edge that ends `cycle`.
    std::optional<Fault> check(std::uint64_t cycle, const Inputs& in, const Outputs& out,
                               const Scoreboard& scoreboard);

private:
    std::optional<Fault> check_handshake(std::uint64_t cycle, const Outputs& out, bool empty) const;
    std::optional<Fault> check_silence(std::uint64_t cycle, const Scoreboard& scoreboard) const;
    std::optional<Fault> check_result(std::uint64_t cycle, const Outputs& out,
                                      const Scoreboard& scoreboard) const;

    std::uint64_t due(const Entry& entry) const;

    const Schedule& schedule_;
    std::uint64_t last_in_ = 0;  ///< the cycle of the last transfer in
    int interval_ = 1;           ///< which that sample asks for
    bool was_reset_ = false;
    bool was_stalled_ = false;
    bool was_ready_ = false;
    std::uint64_t last_stall_ = 0;
    std::uint64_t waited_ = 0;  ///< clocks for which a ready sink has waited for a result
};

}  // namespace cordic::tb
