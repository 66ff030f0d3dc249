// One run: the driver, a monitor for each design, and the scoreboard. It knows nothing of SystemC.
//
//     Testbench testbench{golden, simulator.designs(), source, settings};
//     simulator.run(testbench);  // drive(), settle, sample(), clock edge, and again
#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "harness/bins.hpp"
#include "harness/design.hpp"
#include "harness/driver.hpp"
#include "harness/monitor.hpp"
#include "harness/scoreboard.hpp"

namespace cordic::tb {

struct Mismatch {
    Fault fault;
    std::size_t design;  ///< its place among the designs
    std::uint64_t cycle;
    std::uint64_t matched_before;
    std::optional<Entry> entry;     ///< the sample that was due, if any
    std::vector<Entry> neighbours;  ///< that sample among those that went in around it
};

/// Takes a sample with the golden model's result, and the result that the first design gave.
using ResultSink = std::function<void(const Entry&, const Result&)>;

struct RunSettings {
    Traffic traffic;
    std::uint64_t first_index = 0;
    ResultSink sink;       ///< may be empty
    int extra_clocks = 0;  ///< see Monitor
};

class Testbench {
public:
    Testbench(const Golden& golden, Designs designs, Source& source, const RunSettings& settings);

    /// Sets the inputs of the next cycle, or returns false if the run is over.
    bool drive();
    /// Checks the outputs that the coming rising edge will see.
    void sample();

    const Constants& constants() const { return constants_; }
    const Designs& designs() const { return designs_; }
    const Inputs& inputs() const { return driver_.inputs(); }
    const Scoreboard& scoreboard() const { return scoreboard_; }
    /// After a rising edge: the sample that should be at a design's probe, or null for a gap.
    const Entry* entry_at(int position) const;
    bool is_at(int position, const Entry& entry) const {
        const Entry* const there = entry_at(position);
        return there != nullptr && there->index == entry.index;
    }
    /// The registers between the inputs and that probe.
    int clocks_to(int position) const {
        return constants_.clocks_through(constants_.stage_step(position) - 1);
    }

    std::uint64_t cycles() const { return cycle_; }
    /// Wrong results, plus the fault that ended the run early, if any.
    std::uint64_t mismatches() const { return total_.count; }
    std::uint64_t mismatches_in(std::size_t design) const { return by_design_[design].count; }
    bool cycle_failed() const { return cycle_failed_; }
    bool aborted() const { return aborted_; }
    const std::optional<Mismatch>& first_mismatch() const { return first_mismatch_; }
    BinCounts bins() const { return bins_.counts(); }

private:
    /// Counts a sample once, however long it stands wrong on the ports.
    struct Tally {
        std::uint64_t count = 0;
        std::uint64_t last_sample = UINT64_MAX;

        void add(std::uint64_t sample) {
            count += std::exchange(last_sample, sample) != sample ? 1U : 0U;
        }
    };

    void record(const Fault& fault, std::size_t design);
    void transfer(const Outputs& out);

    const Constants& constants_;
    Designs designs_;
    ResultSink sink_;
    Scoreboard scoreboard_;
    Driver driver_;
    std::vector<Monitor> monitors_;
    Bins bins_{constants_};
    Tally total_;
    std::vector<Tally> by_design_{designs_.size()};

    std::uint64_t cycle_ = 0;
    std::uint64_t steps_ = 0;
    int drained_clocks_ = 0;
    bool cycle_failed_ = false;
    bool aborted_ = false;
    std::optional<Mismatch> first_mismatch_;
};

}  // namespace cordic::tb
