// The samples between the stimulus and their results: waiting to go in, or in flight.
#pragma once

#include <cordic/golden.hpp>

#include <algorithm>
#include <vector>

#include "files/sample.hpp"
#include "operations/random.hpp"

namespace cordic::tb {

struct Entry {
    Sample sample;
    std::uint64_t index = 0;  ///< in the whole stimulus, from 0
    std::uint32_t tag = 0;
    Result golden;
    std::uint64_t cycle_in = 0;  ///< of its transfer in
    std::uint64_t step_in = 0;   ///< how often the samples inside had moved on by then
};

class Scoreboard {
public:
    /// `first` is the index of the source's first sample.
    Scoreboard(const Golden& golden, Source& source, std::uint64_t first)
        : golden_{golden}, source_{source}, first_{first} {}

    /// The next sample to go in, or null if the stimulus has ended.
    const Entry* waiting() {
        Entry& entry = ring_[sent_ % capacity];
        if (sent_ == fetched_) {
            ended_ = ended_ || !source_.next(entry.sample);
            if (ended_) {
                return nullptr;
            }
            entry.index = fetched_++;
            // The low byte counts, so that neighbours differ; the rest exercises a wide tag's bits.
            const std::uint64_t tag = Random::mix(entry.index) << 8 | (entry.index & 0xff);
            entry.tag = static_cast<std::uint32_t>(tag) & golden_.config().tag_mask();
            entry.golden = golden_.evaluate(entry.sample.request);
        }
        return &entry;
    }

    void accept(std::uint64_t cycle, std::uint64_t step) {
        Entry& entry = ring_[sent_++ % capacity];
        entry.cycle_in = cycle;
        entry.step_in = step;
    }

    std::uint64_t in_flight() const { return sent_ - done_; }
    /// Position 0 is the oldest in flight.
    const Entry& flying(std::uint64_t position) const { return at(done_ + position); }
    /// The sample whose result comes next, or null.
    const Entry* oldest() const { return in_flight() > 0 ? &flying(0) : nullptr; }
    /// The sample that left last, or null.
    const Entry* last_retired() const { return done_ > first_ ? &at(done_ - 1) : nullptr; }
    void retire() { ++done_; }
    std::uint64_t retired() const { return done_ - first_; }

    /// After a reset: what was in flight goes in again.
    void rewind() { sent_ = done_; }

    /// The known samples within `reach` of the oldest in flight.
    std::vector<Entry> neighbours(std::uint64_t reach) const {
        std::vector<Entry> entries;
        const std::uint64_t end = std::min(done_ + reach + 1, fetched_);
        for (std::uint64_t index = done_ - std::min(reach, retired()); index < end; ++index) {
            entries.push_back(at(index));
        }
        return entries;
    }

    /// No core holds half as many; the monitor stops a design that swallows more.
    static constexpr std::uint64_t capacity = 512;

private:
    const Entry& at(std::uint64_t index) const { return ring_[index % capacity]; }

    const Golden& golden_;
    Source& source_;
    bool ended_ = false;
    std::vector<Entry> ring_{capacity};
    std::uint64_t first_;
    std::uint64_t done_ = first_;
    std::uint64_t sent_ = first_;
    std::uint64_t fetched_ = first_;
};

}  // namespace cordic::tb
