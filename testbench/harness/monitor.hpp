// Holds one design's outputs to the handshake, the latency and the golden model, cycle by cycle.
#pragma once

#include <array>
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
    bool fatal = true;   ///< the design is out of step with the scoreboard, so the run cannot go on
    bool early = false;  ///< the right sample came out, but too soon
};

/// The first result port on which `actual` differs from `expected`.
inline std::optional<Fault> first_difference(const Result& expected, const Result& actual,
                                             const char* problem) {
    const std::array<Fault, 5> ports{
        {{problem, "out_x", expected.x, actual.x, false},
         {problem, "out_y", expected.y, actual.y, false},
         {problem, "out_z", expected.z, actual.z, false},
         {problem, "out_invalid", expected.invalid, actual.invalid, false},
         {problem, "out_overflow", expected.overflow, actual.overflow, false}}};
    for (const Fault& port : ports) {
        if (port.expected != port.actual) {
            return port;
        }
    }
    return std::nullopt;
}

class Monitor {
public:
    /// Each latency and interval is `extra_clocks` longer than the parameters give.
    Monitor(const Constants& constants, const Scoreboard& scoreboard, int extra_clocks)
        : scoreboard_{scoreboard}, longest_latency_{constants.latency() + extra_clocks} {
        for (std::size_t code = 0; code < timings_.size(); ++code) {
            const auto [latency, interval] = constants.timing(static_cast<Op>(code));
            timings_[code] = {latency + extra_clocks, interval + extra_clocks};
        }
    }

    /// Takes the ports as they are just before the rising edge that ends `cycle`.
    std::optional<Fault> check(std::uint64_t cycle, const Inputs& in, const Outputs& out) {
        // Before the first reset has had its edge, the outputs mean nothing.
        std::optional<Fault> fault = cycle > 0 ? check_handshake(cycle, out) : std::nullopt;
        if (out.halted) {
            fault = Fault{"the design called $finish or $stop", "out_valid", out.out_valid,
                          out.out_valid};
        } else if (scoreboard_.in_flight() > Scoreboard::capacity / 2) {
            fault = Fault{"the core takes more samples than it can hold", "in_ready", 0, 1};
        } else if (cycle > 0 && !fault) {
            fault = out.out_valid ? check_result(cycle, out) : check_silence(cycle);
        }
        if (in.rst || (in.in_valid && out.in_ready)) {
            last_in_ = cycle;
            interval_ = in.rst ? 1 : timing(in.request).interval;
        }
        was_reset_ = in.rst;
        was_stalled_ = !in.rst && out.out_valid && !in.out_ready;
        was_ready_ = !in.rst && in.out_ready;
        last_stall_ = was_stalled_ ? cycle : last_stall_;
        waited_ =
            out.out_valid || scoreboard_.in_flight() == 0 ? 0 : waited_ + (in.out_ready ? 1 : 0);
        return fault;
    }

private:
    std::optional<Fault> check_handshake(std::uint64_t cycle, const Outputs& out) const {
        if (was_reset_ && out.out_valid) {
            return Fault{"a result outlived the reset", "out_valid", 0, 1};
        }
        if (was_stalled_ && !out.out_valid) {
            return Fault{"a stalled result was lost", "out_valid", 1, 0};
        }
        // A stall may hold up a sample that takes several clocks, until its result is out.
        const bool free =
            cycle >= last_in_ + static_cast<std::uint64_t>(interval_) &&
            (interval_ == 1 || last_stall_ < last_in_ || scoreboard_.in_flight() == 0);
        if (was_ready_ && free && !out.in_ready) {
            return Fault{"the core is not ready although the sink was", "in_ready", 1, 0};
        }
        return std::nullopt;
    }

    Timing timing(const Request& request) const {
        return timings_[static_cast<std::size_t>(request.op)];
    }

    std::uint64_t due(const Entry& entry) const {
        return entry.cycle_in + static_cast<std::uint64_t>(timing(entry.sample.request).latency);
    }

    std::optional<Fault> check_silence(std::uint64_t cycle) const {
        const Entry* const oldest = scoreboard_.oldest();
        if (oldest != nullptr && oldest->cycle_in > last_stall_ && cycle >= due(*oldest)) {
            return Fault{"the result is lost or late", "out_valid", 1, 0};
        }
        if (oldest != nullptr && waited_ > 2 * longest_latency_) {
            return Fault{"watchdog: the core hangs, or the result was lost", "out_valid", 1, 0};
        }
        return std::nullopt;
    }

    std::optional<Fault> check_result(std::uint64_t cycle, const Outputs& out) const {
        if (scoreboard_.in_flight() == 0) {
            return Fault{"a result was repeated or made up: no sample is in flight", "out_valid", 0,
                         1};
        }
        const Entry& oldest = scoreboard_.flying(0);
        if (out.tag != oldest.tag) {
            return Fault{tag_problem(out.tag), "out_tag", oldest.tag, out.tag};
        }
        if (cycle < due(oldest)) {
            return Fault{"the result is early", "out_valid", 0, 1, true, true};
        }
        if (out.result != oldest.golden) {
            return first_difference(oldest.golden, out.result,
                                    "the result differs from the golden model");
        }
        return std::nullopt;
    }

    /// What a wrong tag says about the order of the results.
    const char* tag_problem(std::uint32_t tag) const {
        const Entry* const previous = scoreboard_.last_retired();
        if (previous != nullptr && previous->tag == tag) {
            return "a result was repeated";
        }
        for (std::uint64_t later = 1; later < scoreboard_.in_flight(); ++later) {
            if (scoreboard_.flying(later).tag == tag) {
                return "a later sample's tag came first: this one was lost or reordered";
            }
        }
        return "the tag is wrong";
    }

    const Scoreboard& scoreboard_;
    std::array<Timing, 1 << op_bits> timings_{};  ///< all that it knows of the design's structure
    int longest_latency_;
    std::uint64_t last_in_ = 0;  ///< the cycle of the last transfer in
    int interval_ = 1;           ///< which that sample asks for
    bool was_reset_ = false;
    bool was_stalled_ = false;
    bool was_ready_ = false;
    std::uint64_t last_stall_ = 0;
    int waited_ = 0;  ///< clocks for which a ready sink has waited for a result
};

}  // namespace cordic::tb
