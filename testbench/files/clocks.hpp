// Turns the rows of a table or a dump into the core's clocks, and judges nothing.
#pragma once

#include <deque>
#include <memory>
#include <optional>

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
    std::optional<Role> unknown =
        {};                        ///< a signal that is x or z where it matters; it reads as low
    bool request_changed = false;  ///< since the clock before
    std::optional<Role> changed_result = {};  ///< the first port that has
};

class ClockReader {
public:
    /// Both throw InputError.
    explicit ClockReader(NamedRow& row);
    /// Leaves the clock's cells in the row.
    Clock next();

private:
    enum class Pace : std::uint8_t { each_row, rising_edges, period };

    bool clock_runs();
    bool fetch();
    bool find_clock();
    bool passes_gap_mark();
    std::uint64_t edges_passed();
    std::uint64_t periods_passed();
    void take(Ports& ports, std::uint64_t count, bool has_edge = true);
    void take_last();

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

/// Follows the handshake, and gives a sample for each request, with its result and the account.
std::unique_ptr<Source> check_clocks(std::unique_ptr<RowSource> rows);

}  // namespace cordic::tb
