// Reads a capture of the core's ports, a row for each clock, as requests with their own results.
// Results come in the order of their requests, so pairing is a queue. Only where a capture begins
// is the core's content unknown; there its timing tells which results belong to earlier requests.
#include <fmt/format.h>

#include <cordic/constants.hpp>

#include <algorithm>
#include <deque>
#include <utility>

#include "files/named_row.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

/// No core holds as many samples.
constexpr std::size_t queue_limit = 1024;
/// Registers between the core and the probes make every result equally late, by no more than this.
constexpr std::int64_t longest_delay = 8;

/// The handshake at one rising edge.
struct Clock {
    bool resets = false;
    bool in_ready = false;
    bool takes = false;  ///< a request
    bool out_valid = false;
    bool stalled = false;
};

class ClockReader final : public Source {
public:
    explicit ClockReader(std::unique_ptr<NamedRow> row)
        : row_{std::move(row)}, constants_{row_->config()} {}

    /// The last request stays in the queue until the end, to carry what is found after it.
    bool next(Sample& sample) override {
        while (!ended_ && (closed_ == 0 || queue_.size() < 2)) {
            if (!row_->next()) {
                ended_ = true;
                start_over(0);
            } else if (const std::optional<Clock> clock = read_clock()) {
                step(*clock);
            }
        }
        if (queue_.empty()) {
            return false;
        }
        sample = std::move(queue_.front().sample);
        queue_.pop_front();
        --closed_;
        return true;
    }

private:
    struct Entry {
        Sample sample;
        Code tag = 0;
        std::int64_t due = 0;  ///< the value of `unstalled_` by which its result should leave
    };

    bool has_open() const { return closed_ < queue_.size(); }

    /// The handshake may be unknown until the first request, as it is before a simulation's reset.
    std::optional<Clock> read_clock() {
        const bool resets = row_->level(Role::rst, false) == true;
        const std::optional<bool> in_valid = row_->level(Role::in_valid);
        const std::optional<bool> in_ready = row_->level(Role::in_ready);
        const std::optional<bool> out_valid = row_->level(Role::out_valid);
        const std::optional<bool> out_ready = row_->level(Role::out_ready);
        const bool in_known = in_valid == false || in_ready == false || (in_valid && in_ready);
        const bool out_known = out_valid == false || (out_valid && out_ready);
        const bool known = resets || (in_known && out_known);
        if (!known && has_request_ && !row_->is_gap()) {
            row_->fail(in_known ? Role::out_valid : Role::in_valid,
                       "this or its ready is unknown, and so is whether the clock has a transfer");
        }
        if (!known || row_->text(Role::index) == "0") {
            start_over(constants_.latency());
        }
        if (!known) {
            return std::nullopt;
        }
        const bool offers = out_valid == true;
        return Clock{resets, in_ready != false, !resets && in_valid == true && in_ready == true,
                     offers, offers && out_ready != true};
    }

    void step(const Clock& clock) {
        const bool serial = constants_.config.serial;
        // With no result on offer, a ready serial core is empty, and so is a pipeline that is not
        // ready. That shows a reset even if rst was not captured.
        if (!row_->has(Role::rst) && row_->has(Role::in_ready) && !clock.out_valid &&
            clock.in_ready == serial) {
            start_over(0);
        }
        while (has_open() && (queue_.size() > queue_limit ||
                              unstalled_ > queue_[closed_].due + delay_.value_or(longest_delay))) {
            Sample& lost = queue_[closed_++].sample;
            add_flaw(lost, lost.line,
                     "this request's result is missing, or lags by more than the latency");
        }
        if (clock.out_valid && !clock.stalled) {
            take_result();
        }
        if (clock.takes) {
            take_request();
        }
        // A serial core holds one sample. A pipeline moves while it is ready, and at the edge that
        // brings the capture's first clock to its output, only a stalled result is still ahead.
        if (serial) {
            hidden_clocks_ = clock.takes ? 0 : hidden_clocks_;
        } else if (hidden_clocks_ > 0 && clock.in_ready && --hidden_clocks_ == 0) {
            has_stranger_ = clock.stalled;
        }
        unstalled_ += clock.stalled ? 0 : 1;
        if (clock.resets) {
            start_over(0);
        }
    }

    void take_request() {
        has_request_ = true;
        Entry& entry = queue_.emplace_back();
        entry.tag = row_->read_request(entry.sample);
        entry.due = unstalled_ + constants_.timing(entry.sample.request.op).latency;
        if (queue_.size() == 1) {
            entry.sample.expected = std::exchange(before_first_.expected, {});
        }
    }

    void take_result() {
        Sample& nearest = queue_.empty() ? before_first_ : queue_.back().sample;
        if (hidden_clocks_ > 0 || std::exchange(has_stranger_, false)) {
            ++nearest.expected.strays;
        } else if (!has_open()) {
            add_flaw(nearest, row_->line(), "no request asked for this result");
        } else {
            Entry& entry = queue_[closed_++];
            delay_ = delay_.value_or(std::max<std::int64_t>(unstalled_ - entry.due, 0));
            row_->read_result(entry.sample, entry.tag);
        }
    }

    /// After a reset nothing is hidden in the core; after a gap in the capture, anything may be.
    void start_over(int hidden_clocks) {
        while (has_open()) {
            queue_[closed_++].sample.expected.unanswered = true;
        }
        hidden_clocks_ = hidden_clocks;
        has_stranger_ = has_request_ = false;
    }

    void add_flaw(Sample& sample, std::uint64_t line, std::string_view flaw) const {
        sample.expected.add_flaw(
            line, fmt::format("{}; capture rst and the ready signals, and pass the core's {}, {} "
                              "and {} (the latency is now {} clocks)",
                              flaw, flag::ops, flag::stages, flag::serial, constants_.latency()));
    }

    std::unique_ptr<NamedRow> row_;
    Constants constants_;
    std::deque<Entry> queue_;
    std::size_t closed_ = 0;  ///< how many at the front of the queue wait for no result
    Sample before_first_;     ///< collects what is found before the first request
    int hidden_clocks_ = constants_.latency();  ///< until what the core held has reached its output
    bool has_stranger_ = false;                 ///< the last of that still waits there
    std::int64_t unstalled_ = 0;                ///< clocks in which the sink held nothing up
    std::optional<std::int64_t> delay_;         ///< by how much the first result was late
    bool has_request_ = false;                  ///< since the last reset or gap
    bool ended_ = false;
};

}  // namespace

std::unique_ptr<Source> read_by_clock(std::unique_ptr<NamedRow> row) {
    return std::make_unique<ClockReader>(std::move(row));
}

}  // namespace cordic::tb
