// Turns the rows of a table or a dump into the core's clocks, and judges nothing.
// A clock is a row, the row before a rising edge of clk, or the row in force at each multiple of a
// period. A register's new value bears the time of the edge that caused it, hence the row before.
#pragma once

#include <cordic/constants.hpp>

#include <cmath>
#include <deque>

#include "files/named_row.hpp"

namespace cordic::tb {

/// The handshake just before a rising edge. A valid or a ready that has no column is high.
struct Clock {
    enum class Kind : std::uint8_t {
        whole,
        partial,     ///< the last of a dump, which may lack some of its changes
        unrecorded,  ///< in a gap
        end          ///< no clock: the file has ended
    };

    bool takes() const { return in_valid && in_ready && !resets; }
    bool gives() const { return out_valid && out_ready; }
    bool stalls() const { return out_valid && !out_ready; }

    Kind kind = Kind::whole;
    std::uint64_t count = 1;  ///< more for the rest of a long stretch in which nothing changes
    bool follows_gap = false;
    bool resets = false;
    bool in_valid = false;
    bool in_ready = false;
    bool out_valid = false;
    bool out_ready = false;
    std::optional<Role> unknown{};            ///< x or z where it matters; it reads as low
    bool request_changed = false;             ///< since the clock before
    std::optional<Role> changed_result = {};  ///< the first port that has
};

class ClockReader {
public:
    /// This and `next` throw InputError.
    explicit ClockReader(NamedRow& row)
        : row_{row},
          settling_clocks_{static_cast<std::uint64_t>(Constants{row.options.config}.latency()) +
                           16} {
        clock_.count = 0;
        const bool needs_clock = row.outline.is_dump && !row.has(Role::time);
        if (needs_clock || (!row.options.period && row.has(Role::clk) && clock_runs())) {
            pace_ = Pace::rising_edges;
        } else if (row.has(Role::time)) {
            pace_ = Pace::period;
        }
    }

    /// Leaves the clock's cells in the row.
    Clock next() {
        if (given_ == clock_.count && !find_clock()) {
            take_last();
        }
        Clock clock = clock_;
        const bool transfers = clock.takes() || clock.gives();
        const bool is_settled = given_ >= (transfers ? most_repeated_transfers : settling_clocks_);
        clock.count = is_settled ? clock_.count - given_ : 1;
        given_ += clock.count;
        clock_.follows_gap = clock_.request_changed = false;
        clock_.changed_result.reset();
        return clock;
    }

private:
    enum class Pace : std::uint8_t { each_row, rising_edges, period };

    /// A clk that runs changes within so many rows.
    static constexpr std::size_t rows_to_look_ahead = 1000;
    /// No analyser records more clocks, so only a wrong period repeats a transfer more often.
    static constexpr std::uint64_t most_repeated_transfers = 1 << 17;

    static constexpr std::initializer_list<Role> request_ports{
        Role::op, Role::x_in, Role::y_in, Role::z_in, Role::in_tag, Role::in_words};
    static constexpr std::initializer_list<Role> result_ports{
        Role::x_out,   Role::y_out,    Role::z_out,   Role::flags,
        Role::invalid, Role::overflow, Role::out_tag, Role::out_words};
    static constexpr std::initializer_list<Role> input_levels{Role::in_valid, Role::out_ready,
                                                              Role::rst, Role::not_rst};

    /// The first of these ports that differs. An empty cell differs from nothing.
    static std::optional<Role> first_change(const Ports& a, const Ports& b,
                                            std::initializer_list<Role> roles) {
        for (const Role role : roles) {
            if (a[role] != b[role] && !is_placeholder(a[role]) && !is_placeholder(b[role])) {
                return role;
            }
        }
        return std::nullopt;
    }

    static bool outputs_differ(const Ports& a, const Ports& b) {
        return a[Role::out_valid] != b[Role::out_valid] || first_change(a, b, result_ports);
    }

    /// A clk that was logged at its own edge stands still, and one that counts is no level.
    bool clock_runs() {
        std::array<bool, 2> seen{};
        for (Ports ports; ahead_.size() < rows_to_look_ahead && row_.read(ports);) {
            const std::string& text = ahead_.emplace_back(ports)[Role::clk];
            if (const std::optional<bool> level = parse_level(text)) {
                seen.at(*level ? 1 : 0) = true;
            } else if (!has_unknown_bits(text)) {
                return false;
            }
            if (seen[0] && seen[1] && ahead_.size() > 2) {
                break;
            }
        }
        return seen[0] && seen[1];
    }

    bool fetch() {
        if (!ahead_.empty()) {
            spare_ = std::move(ahead_.front());
            ahead_.pop_front();
        } else if (!row_.read(spare_)) {
            return false;
        }
        std::swap(before_, now_);
        std::swap(now_, spare_);
        return true;
    }

    bool find_clock() {
        while (fetch()) {
            const bool breaks = passes_gap_mark();
            if (pace_ == Pace::each_row) {
                follows_gap_ = breaks;
                take(now_, 1);
                return true;
            }
            level_ = breaks ? std::nullopt : level_;
            const std::uint64_t count = pace_ == Pace::period ? periods_passed() : edges_passed();
            if (count > 0) {
                take(before_, count);
                clock_.unknown = pace_ == Pace::period || level_ ? clock_.unknown : Role::clk;
            }
            follows_gap_ = follows_gap_ || breaks;
            if (count > 0) {
                return true;
            }
        }
        return false;
    }

    /// True where a gap begins, or an analyser's next window.
    bool passes_gap_mark() {
        const std::string mark = now_.is_gap ? "gap" : now_[Role::window];
        const std::optional<std::string> before = std::exchange(window_, mark);
        const bool is_new_window = before && (mark != before || now_[Role::index] == "0");
        return before != "gap" && (now_.is_gap || is_new_window);
    }

    /// A clk that becomes unknown outside a gap counts too, so that it is not passed over.
    std::uint64_t edges_passed() {
        const std::optional<bool> was =
            std::exchange(level_, now_.is_gap ? std::nullopt : row_.level(now_, Role::clk));
        fell_ = was == true && level_ == false;
        if (was && level_ == false && has_risen_ && !outputs_move_while_low_) {
            outputs_move_while_low_ = outputs_differ(before_, now_);
        }
        const bool rises = was == false && level_ == true;
        has_risen_ = has_risen_ || rises;
        before_.line = row_.outline.is_dump ? now_.line : before_.line;
        if (rises && row_.options.inputs_with_edge) {
            for (const auto& inputs : {request_ports, input_levels}) {
                for (const Role role : inputs) {
                    before_[role] = now_[role];
                }
            }
        }
        return rises || (was && !level_) ? 1 : 0;
    }

    std::uint64_t periods_passed() {
        const std::optional<long double> time = parse_time(now_[Role::time]);
        if (!time || (first_time_ && *time < time_)) {
            row_.fail(now_, Role::time, "{} is not a time, or goes back", quote(now_[Role::time]));
        }
        time_ = *time;
        first_time_ = first_time_.value_or(time_);
        constexpr long double rounding = 1e-3;  // of a period: a decimal is not exact in binary
        const long double periods = (time_ - *first_time_) / row_.options.period.value_or(1);
        const auto begun =
            static_cast<std::uint64_t>(std::ceil(std::min(periods - rounding, 1e18L)));
        return begun - std::exchange(periods_, begun);
    }

    /// Makes `ports` the row. Without an edge, as in a reset, the inputs do not matter.
    void take(Ports& ports, std::uint64_t count, bool has_edge = true) {
        std::swap(row_.ports, ports);
        const Ports& taken = row_.ports;
        clock_ = {taken.is_gap ? Clock::Kind::unrecorded : Clock::Kind::whole, count,
                  std::exchange(follows_gap_, false)};
        given_ = 0;
        if (taken.is_gap) {
            return;
        }
        clock_.request_changed = first_change(taken, ports, request_ports).has_value();
        clock_.changed_result = first_change(taken, ports, result_ports);
        clock_.resets = (row_.has(Role::rst) && row_.level(taken, Role::rst) == true) ||
                        row_.level(taken, Role::not_rst) == false;
        const auto read = [&](Role valid, Role role, bool matters) {
            const std::optional<bool> level = row_.has(valid) ? row_.level(taken, role) : true;
            clock_.unknown = !level && matters && !clock_.unknown ? role : clock_.unknown;
            return level == true;
        };
        const bool inputs_matter = has_edge && !clock_.resets;
        clock_.out_valid = read(Role::out_valid, Role::out_valid, true);
        clock_.in_ready = read(Role::in_valid, Role::in_ready, true);
        clock_.in_valid = read(Role::in_valid, Role::in_valid, inputs_matter);
        clock_.out_ready = read(Role::out_valid, Role::out_ready, inputs_matter);
        if (!has_edge && row_.has(Role::in_valid)) {
            clock_.in_valid = false;
        }
        clock_.unknown = clock_.unknown ? clock_.unknown : row_.unknown_throughout(taken);
    }

    /// What is on offer when the file ends is one more clock. A dump may end amid the changes of
    /// its last time, so where outputs change at such times, only those that were written can be
    /// trusted.
    void take_last() {
        const bool by_edges = pace_ == Pace::rising_edges;
        if (by_edges && !has_risen_ && row_.outline.is_dump) {
            row_.fail(now_, Role::clk,
                      "the clock never rises; --period T takes a sample every T units of time");
        }
        // A dump's last changes under a low clock may be those of an edge that is cut off.
        Ports& last = by_edges && row_.outline.is_dump && !fell_ ? before_ : now_;
        const bool is_partial = row_.outline.is_dump && (!by_edges || outputs_move_while_low_);
        const bool is_news = outputs_differ(last, row_.ports) ||
                             (!by_edges && first_change(last, row_.ports, request_ports));
        // Without an offer or rst, nothing could tell a fault there from a reset.
        const bool is_telling =
            row_.has(Role::out_valid) &&
            (row_.shows_resets() || parse_level(last[Role::out_valid]) != false);
        const bool has_clock =
            by_edges ? has_risen_ && level_ == false && is_telling && (is_news || !is_partial)
                     : pace_ == Pace::period && is_news;
        if (std::exchange(ended_, true) || !has_clock) {
            clock_ = {Clock::Kind::end, 1, follows_gap_};
            given_ = 0;
            return;
        }
        take(last, 1, !by_edges && !is_partial);
        if (is_partial && clock_.kind == Clock::Kind::whole) {
            clock_.kind = Clock::Kind::partial;
            for (const Role role : result_ports) {
                row_.ports[role] = row_.ports[role] == last[role] ? "" : row_.ports[role];
            }
        }
    }

    NamedRow& row_;
    Pace pace_ = Pace::each_row;
    std::uint64_t settling_clocks_;  ///< after so many without a transfer, a core holds still
    std::deque<Ports> ahead_;
    Ports before_, now_, spare_;  ///< the last two rows, and room for the next

    Clock clock_;
    std::uint64_t given_ = 0;  ///< of the `clock_.count` that are alike
    bool ended_ = false;
    bool follows_gap_ = false;
    std::optional<std::string> window_;  ///< the analyser's mark in the last row

    std::optional<bool> level_;  ///< of clk in the last row
    bool fell_ = false;          ///< in that row
    bool has_risen_ = false;
    bool outputs_move_while_low_ = false;

    std::optional<long double> first_time_;
    long double time_ = 0;
    std::uint64_t periods_ = 0;  ///< that began before `time_`
};

}  // namespace cordic::tb
