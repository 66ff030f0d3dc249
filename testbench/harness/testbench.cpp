// One clock of a run: drive the inputs, hold each design to its monitor, and follow the transfers.
#include "harness/testbench.hpp"

namespace cordic::tb {
namespace {

constexpr std::uint64_t neighbour_reach = 3;

/// The results have each been held to the golden model, which leaves the handshake to compare.
std::optional<Fault> cross_check(const Outputs& first, const Outputs& other) {
    const char* const problem = "the handshake differs from the model's";
    if (other.in_ready != first.in_ready) {
        return Fault{problem, "in_ready", first.in_ready, other.in_ready};
    }
    if (other.out_valid != first.out_valid) {
        return Fault{problem, "out_valid", first.out_valid, other.out_valid};
    }
    return std::nullopt;
}

}  // namespace

Testbench::Testbench(const Golden& golden, Designs designs, Source& source,
                     const RunSettings& settings)
    : constants_{golden.constants()},
      designs_{std::move(designs)},
      sink_{settings.sink},
      scoreboard_{golden, source, settings.first_index},
      driver_{settings.traffic, settings.first_index},
      monitors_(designs_.size(), Monitor{constants_, scoreboard_, settings.extra_clocks}) {}

bool Testbench::drive() {
    // After the last result, go on for as long as anything left inside would take to show.
    const bool drained = scoreboard_.in_flight() == 0 && scoreboard_.waiting() == nullptr;
    if (aborted_ || (drained && ++drained_clocks_ > constants_.latency())) {
        return false;
    }
    driver_.drive(cycle_, scoreboard_);
    return true;
}

void Testbench::sample() {
    cycle_failed_ = false;
    const Outputs first = designs_.front()->outputs();
    for (std::size_t design = 0; design < designs_.size(); ++design) {
        const Outputs out = design == 0 ? first : designs_[design]->outputs();
        if (const auto fault = monitors_[design].check(cycle_, inputs(), out)) {
            record(*fault, design);
        }
        if (design > 0 && cycle_ > 0 && !aborted_) {
            if (const auto fault = cross_check(first, out)) {
                record(*fault, design);
            }
        }
    }
    if (cycle_ > 0 && !aborted_) {
        transfer(first);
    }
    ++cycle_;
}

void Testbench::record(const Fault& fault, std::size_t design) {
    const std::uint64_t done = scoreboard_.retired();
    if (!first_mismatch_) {
        first_mismatch_ = {fault, design, cycle_,
                           done,  {},     scoreboard_.neighbours(neighbour_reach)};
        if (const Entry* const due = scoreboard_.oldest()) {
            first_mismatch_->entry = *due;
        }
    }
    total_.add(done);
    by_design_[design].add(done);
    cycle_failed_ = true;
    aborted_ = aborted_ || fault.fatal;
}

void Testbench::transfer(const Outputs& out) {
    const Inputs& in = inputs();
    bins_.count_cycle(in, out, scoreboard_.in_flight() > 0);
    if (out.out_valid && in.out_ready) {
        const Entry& entry = scoreboard_.flying(0);
        bins_.count_result(entry.sample.request, entry.golden);
        if (sink_) {
            sink_(entry, out.result);
        }
        scoreboard_.retire();
        driver_.note_progress();
    }
    if (in.rst) {
        scoreboard_.rewind();
        driver_.end_offer();
    } else if (in.in_valid && out.in_ready) {
        scoreboard_.accept(cycle_, steps_);
        driver_.end_offer();
    }
    // A core that takes a sample in every clock moves only while it is ready for one.
    steps_ += out.in_ready || constants_.config.serial ? 1 : 0;
}

const Entry* Testbench::entry_at(int position) const {
    const int clocks = clocks_to(position);
    if (clocks == 0) {
        return driver_.offered();
    }
    for (std::uint64_t i = 0; i < scoreboard_.in_flight(); ++i) {
        const Entry& entry = scoreboard_.flying(i);
        const Op op = entry.sample.request.op;
        const int skipped =
            constants_.skipped_turns(constants_.config.enables(op) ? op_set(op) : 0);
        if (position >= skipped &&
            entry.step_in + static_cast<std::uint64_t>(clocks - skipped) == steps_) {
            return &entry;
        }
    }
    return nullptr;
}

}  // namespace cordic::tb
