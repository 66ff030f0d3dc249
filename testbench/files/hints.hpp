// Watches a capture for signs that its rows are not just the core's clocks, with all of its
// handshake. It only words a hint for a check that has failed, and has no say in the verdict.
#pragma once

#include "files/clocks.hpp"

namespace cordic::tb {

class Hints {
public:
    void watch(const NamedRow& row, const Clock& clock) {
        const bool moved = clock.out_valid != before_.out_valid || clock.changed_result;
        changes_.at(rows_++ % 2) += moved ? 1U : 0U;
        const bool gives_again = clock.gives() && before_.gives() && !moved;
        const bool takes_again = clock.takes() && before_.takes() && !clock.request_changed;
        repeats_ = repeats_ || gives_again;
        may_stall_ = may_stall_ || (gives_again && !row.has(Role::out_ready)) ||
                     (takes_again && !row.has(Role::in_ready));
        has_idle_row_ = has_idle_row_ || (!clock.takes() && !clock.gives());
        results_pause_ = results_pause_ || (before_.gives() && !clock.out_valid);
        before_ = clock;
    }

    /// Gives the likeliest hint so far to a sample that has none.
    void advise(Expected& file) {
        is_untimely_ = is_untimely_ || !file.flaw.empty() || file.account[Item::early_result] != 0;
        file.hint = file.hint.empty() ? likeliest() : file.hint;
    }

private:
    std::string_view likeliest() const {
        const auto [fewer, more] = std::minmax(changes_[0], changes_[1]);
        if (repeats_ && fewer <= 1 && more >= 4) {
            return "Each clock seems to have two rows. Log only its rising edge, not both edges, "
                   "and capture out_ready.";
        }
        if (may_stall_) {
            return "A stall may be the cause: a transfer seems to come twice. Capture in_ready and "
                   "out_ready.";
        }
        return is_untimely_ && !has_idle_row_ && results_pause_
                   ? "The file may hold only the transfers. Capture every clock, the idle ones too."
                   : "";
    }

    Clock before_;
    std::uint64_t rows_ = 0;
    std::array<std::uint64_t, 2> changes_{};  ///< of the results, in even and in odd rows
    bool repeats_ = false;
    bool may_stall_ = false;
    bool has_idle_row_ = false;
    bool results_pause_ = false;
    bool is_untimely_ = false;
};

}  // namespace cordic::tb
