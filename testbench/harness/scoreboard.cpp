// Fetches samples, gives each a tag and the golden model's result, and keeps them in a ring.
#include "harness/scoreboard.hpp"

#include <algorithm>

#include "operations/random.hpp"

namespace cordic::tb {

Scoreboard::Scoreboard(const Golden& golden, Source& source, std::uint64_t first)
    : golden_{golden},
      source_{source},
      ring_(capacity),
      first_{first},
      done_{first},
      sent_{first},
      fetched_{first} {}

const Entry* Scoreboard::waiting() {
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

void Scoreboard::accept(std::uint64_t cycle, std::uint64_t step) {
    Entry& entry = ring_[sent_++ % capacity];
    entry.cycle_in = cycle;
    entry.step_in = step;
}

std::vector<Entry> Scoreboard::neighbours(std::uint64_t reach) const {
    std::vector<Entry> entries;
    const std::uint64_t end = std::min(done_ + reach + 1, fetched_);
    for (std::uint64_t index = done_ - std::min(reach, done_ - first_); index < end; ++index) {
        entries.push_back(at(index));
    }
    return entries;
}

}  // namespace cordic::tb
