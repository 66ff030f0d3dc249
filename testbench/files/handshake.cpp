// Follows the handshake clock by clock, pairs each result with its request, and keeps the account.
// A clock is checked, left out for a reason that `Item` names, or an error: there is no fourth way.
#include <exception>

#include "files/hints.hpp"

namespace cordic::tb {
namespace {

/// No core holds as many samples.
constexpr std::size_t queue_limit = 1024;
/// Registers between the core and the probes make every result equally late, by no more than this.
constexpr std::int64_t longest_delay = 8;

class Checker final : public Source {
public:
    explicit Checker(std::unique_ptr<RowSource> rows) : rows_{std::move(rows)} {}

    /// The last request stays in the queue until the end, to carry what is found after it.
    bool next(Sample& sample) override {
        try {
            while (!ended_ && (closed_ == 0 || queue_.size() < 2)) {
                enter(clocks_.next());
            }
        } catch (const InputError&) {
            error_ = std::current_exception();  // the samples before it come first
            ended_ = true;
            queue_.resize(closed_);
        }
        if (queue_.empty()) {
            if (error_) {
                std::rethrow_exception(error_);
            }
            return false;
        }
        sample = std::move(queue_.front().sample);
        queue_.pop_front();
        --closed_;
        hints_.advise(sample.expected);
        return true;
    }

private:
    struct Entry {
        Sample sample;
        Code tag = 0;
        std::int64_t latest = 0;    ///< the value of `unstalled_` by which its result is on offer
        std::int64_t earliest = 0;  ///< the value of `advances_` before which it cannot be
    };

    void enter(const Clock& clock) {
        if (clock.follows_gap) {
            ++nearest().account[Item::gap];
            start_over(latency_);
        }
        if (clock.kind != Clock::Kind::end) {
            const Item item = classify(clock);
            nearest().account[item] += clock.count;
            return;
        }
        ended_ = true;
        start_over(0);
        if (queue_.empty() && !before_first_.flaw.empty()) {
            row_.text.fail(before_first_.flaw_line, "", "{}", before_first_.flaw);
        }
    }

    Item classify(const Clock& clock) {
        if (clock.kind == Clock::Kind::unrecorded) {
            return Item::unrecorded_clock;
        }
        if (clock.kind == Clock::Kind::partial &&
            (!clock.out_valid || !clock.changed_result || !has_open() || is_early())) {
            return Item::cut_clock;
        }
        const bool has_begun = has_request_ || (!clock.resets && was_reset_) ||
                               (clock.takes() && row_.has(Role::in_valid));
        was_reset_ = was_reset_ || clock.resets;
        if (clock.unknown && has_begun) {
            row_.fail(row_.ports, *clock.unknown,
                      "this is unknown after a reset or a request, outside any gap in the "
                      "recording, so the run cannot be checked");
        }
        if (clock.unknown) {
            start_over(clock.resets ? 0 : latency_);
            return Item::power_up_clock;
        }
        if (clock.count > 1 && (clock.takes() || clock.gives())) {
            return Item::repeated_clock;
        }
        return row_.has(Role::in_valid) && row_.has(Role::out_valid) ? follow_handshake(clock)
                                                                     : pair_within_row(clock);
    }

    /// Without both valid signals, a result stands beside its request.
    Item pair_within_row(const Clock& clock) {
        if (!clock.in_valid || !clock.in_ready || !clock.gives()) {
            return Item::idle_clock;
        }
        Entry& entry = take_request();
        row_.read_result(entry.sample, entry.tag);
        ++closed_;
        return Item::checked_clock;
    }

    Item follow_handshake(const Clock& clock) {
        hints_.watch(row_, clock);
        find_unseen_reset(clock);
        check_stall(clock);
        const std::int64_t now = unstalled_ + (clock.out_valid || clock.resets ? 0 : 1);
        while (has_open() && (queue_.size() > queue_limit || now > oldest().latest + delay())) {
            lose_result();
        }
        const bool is_checked = check_life(clock);
        if (clock.out_valid) {
            check_result(clock);
        }
        if (clock.takes()) {
            take_request();
        }
        // A serial core holds one sample. A pipeline moves while it is ready, and at the edge that
        // brings the capture's first clock to its output, only a stalled result is still ahead.
        if (serial_) {
            hidden_clocks_ = clock.takes() || clock.gives() ? 0 : hidden_clocks_;
        } else if (hidden_clocks_ > 0 && clock.in_ready && --hidden_clocks_ == 0) {
            stray_is_stalled_ = clock.stalls();
        }
        advances_ += serial_ || clock.in_ready ? 1 : 0;
        unstalled_ += clock.stalls() ? 0 : 1;
        was_stalled_ = clock.stalls();
        if (clock.resets) {
            start_over(0);
        }
        return is_checked ? Item::checked_clock : Item::unseen_reset_clock;
    }

    /// With no result on offer, a ready serial core is empty, and so is a pipeline that is not
    /// ready, or any core that drops a stalled result and is not ready. If rst was not captured,
    /// that may be a reset or a fault: only right results after it will tell.
    void find_unseen_reset(const Clock& clock) {
        if (row_.shows_resets() || !row_.has(Role::in_ready) || clock.out_valid ||
            clock.in_ready != (serial_ && !was_stalled_)) {
            return;
        }
        if (clock.in_ready && has_open() && unstalled_ == oldest().latest + 1) {
            lose_result();
        }
        for (std::size_t i = closed_; i < queue_.size(); ++i) {
            queue_[i].sample.expected.account[Item::excused_request] = 1;
            mark_silence();
        }
        start_over(0);
    }

    /// False for a clock of what is either a hang or a long reset that no column shows.
    bool check_life(const Clock& clock) {
        dead_clocks_ = clock.in_ready || clock.out_valid || clock.resets ? 0 : dead_clocks_ + 1;
        if (dead_clocks_ <= std::max(latency_ + delay(), longest_delay)) {
            return true;
        }
        if (row_.shows_resets()) {
            nearest().add_flaw(row_.ports.line,
                               "the core has been neither ready nor valid for longer than its "
                               "latency: it has hung");
        } else {
            mark_silence();
        }
        return row_.shows_resets();
    }

    void check_stall(const Clock& clock) {
        if (!was_stalled_ || clock.resets) {
            return;
        }
        Expected& held = has_open() ? oldest().sample.expected : nearest();
        if (!clock.out_valid) {
            held.add_flaw(row_.ports.line,
                          "out_valid falls while its result is stalled; if that is a reset, "
                          "capture rst");
        } else if (clock.changed_result) {
            held.add_flaw(row_.ports.line, row_.place(*clock.changed_result) +
                                               " changes while its result is stalled");
        }
    }

    /// Where a capture begins, only the core's timing tells which results are of earlier requests.
    void check_result(const Clock& clock) {
        results_ += was_stalled_ ? 0 : 1;
        if ((hidden_clocks_ > 0 || stray_is_stalled_) && results_ <= latency_ + longest_delay) {
            nearest().account[Item::stray_result] += was_stalled_ ? 0 : 1;
            stray_is_stalled_ = stray_is_stalled_ && clock.stalls();
        } else if (!has_open()) {
            nearest().add_flaw(row_.ports.line, with_advice("no request asked for this result"));
        } else {
            Entry& entry = oldest();
            delay_ = delay_.value_or(std::max<std::int64_t>(unstalled_ - entry.latest, 0));
            entry.sample.expected.account[Item::early_result] +=
                !was_stalled_ && is_early() ? 1 : 0;
            row_.read_result(entry.sample, entry.tag);
            closed_ += clock.gives() ? 1U : 0U;
        }
    }

    Entry& take_request() {
        has_request_ = true;
        Entry& entry = queue_.emplace_back();
        if (queue_.size() == 1) {
            entry.sample.expected = std::exchange(before_first_, {});
        }
        entry.tag = row_.read_request(entry.sample);
        const int latency = serial_ ? constants_.timing(entry.sample.request.op).latency : latency_;
        entry.latest = unstalled_ + latency;
        entry.earliest = advances_ + latency;
        return entry;
    }

    void lose_result() {
        Sample& lost = queue_[closed_++].sample;
        lost.expected.add_flaw(lost.line,
                               with_advice("this request's result is missing: it never came, or "
                                           "later than the latency allows"));
    }

    void mark_silence() {
        if (!queue_.empty() && nearest().silent_from == 0) {
            nearest().silent_from = row_.ports.line;
        }
    }

    /// After a reset nothing is hidden in the core; after a gap in the capture, anything may be.
    void start_over(int hidden_clocks) {
        while (has_open()) {
            queue_[closed_++].sample.expected.account[Item::unanswered_request] = 1;
        }
        hidden_clocks_ = hidden_clocks;
        results_ = 0;
        dead_clocks_ = hidden_clocks > 0 ? 0 : dead_clocks_;
        stray_is_stalled_ = was_stalled_ = false;
    }

    std::string with_advice(std::string_view flaw) const {
        return fmt::format(
            "{}; capture rst and the ready signals, and pass the core's parameters (those above "
            "give a latency of {} clocks)",
            flaw, latency_);
    }

    bool has_open() const { return closed_ < queue_.size(); }
    Entry& oldest() { return queue_[closed_]; }
    bool is_early() { return advances_ < oldest().earliest; }
    std::int64_t delay() const { return delay_.value_or(longest_delay); }
    /// Where what belongs to no request is told.
    Expected& nearest() { return queue_.empty() ? before_first_ : queue_.back().sample.expected; }

    std::unique_ptr<RowSource> rows_;
    NamedRow row_{*rows_};
    ClockReader clocks_{row_};
    Hints hints_;
    Constants constants_{row_.options.config};
    int latency_ = constants_.latency();
    bool serial_ = constants_.config.serial;

    std::deque<Entry> queue_;
    std::size_t closed_ = 0;  ///< how many at the front of the queue wait for no result
    Expected before_first_;   ///< collects what is found before the first request
    bool ended_ = false;
    std::exception_ptr error_;

    bool has_request_ = false;
    bool was_reset_ = false;
    bool was_stalled_ = false;           ///< in the clock before
    int hidden_clocks_ = latency_;       ///< until what the core held has reached its output
    bool stray_is_stalled_ = false;      ///< the last of that still waits there
    std::int64_t results_ = 0;           ///< since the last gap or reset; a core holds only so many
    std::int64_t unstalled_ = 0;         ///< clocks in which the sink held nothing up
    std::int64_t advances_ = 0;          ///< clocks in which the samples inside could move on
    std::int64_t dead_clocks_ = 0;       ///< for how long it has been neither ready nor valid
    std::optional<std::int64_t> delay_;  ///< by how much the first result was late
};

}  // namespace

std::unique_ptr<Source> check_clocks(std::unique_ptr<RowSource> rows) {
    return std::make_unique<Checker>(std::move(rows));
}

}  // namespace cordic::tb
