// Finds out whether a file's results are wrong only in that they stand beside other requests.
// From the first wrong result on, tries every shift at once, and drops each one that fails.
#pragma once

#include <cordic/golden.hpp>

#include <deque>
#include <memory>

#include "files/sample.hpp"

namespace cordic::tb {

/// Passes a file's samples on, with `Expected::lag` set. Every shard reads the file from its
/// beginning, so here the finding does not depend on how the run is split.
class LagWatcher final : public Source {
public:
    LagWatcher(std::unique_ptr<Source> file, const Config& config)
        : file_{std::move(file)}, golden_{config} {
        // Repeating samples fit several shifts. The latency is the likeliest, and then the
        // shortest.
        shifts_.push_back({golden_.constants().latency()});
        for (int lag = 1; lag <= longest_lag; ++lag) {
            shifts_.insert(shifts_.end(), {{lag}, {-lag}});
        }
    }

    bool next(Sample& sample) override {
        const bool found = file_->next(sample);
        if (found && !shifts_.empty()) {
            remember(sample);
            sample.expected.lag = has_wrong_ ? try_shifts() : 0;
        }
        return found;
    }

private:
    static constexpr int longest_lag = 128;
    /// One result that another request explains could be chance.
    static constexpr std::uint64_t least_evidence = 2;

    struct Row {
        Request request;
        Expected file;
        std::optional<Result> golden = std::nullopt;
        bool is_wrong = false;
    };

    struct Shift {
        int lag;
        std::uint64_t evidence = 0;  ///< wrong results that it makes right
    };

    void remember(const Sample& sample) {
        if (rows_.size() > longest_lag) {
            rows_.pop_back();
        }
        Row& row = rows_.emplace_front(Row{sample.request, sample.expected});
        row.is_wrong = !answers(row, row);
        has_wrong_ = has_wrong_ || row.is_wrong;
        if (!has_wrong_) {
            row.file = {};  // what was right before the first wrong result is not tried again
        }
    }

    bool answers(const Row& result, Row& request) const {
        if (result.file.columns == 0) {
            return true;
        }
        if (!request.golden) {
            request.golden = golden_.evaluate(request.request);
        }
        return result.file.over(*request.golden) == *request.golden;
    }

    /// Returns the first shift that has explained everything so far, or 0.
    int try_shifts() {
        int lag = 0;
        std::size_t kept = 0;
        for (Shift shift : shifts_) {
            if (const auto age = static_cast<std::size_t>(std::abs(shift.lag));
                age < rows_.size()) {
                const Row& result = rows_[shift.lag > 0 ? 0 : age];
                if (!answers(result, rows_[shift.lag > 0 ? age : 0])) {
                    continue;
                }
                shift.evidence += result.is_wrong ? 1U : 0U;
            }
            lag = lag == 0 && shift.evidence >= least_evidence ? shift.lag : lag;
            shifts_[kept++] = shift;
        }
        shifts_.resize(kept);
        return lag;
    }

    std::unique_ptr<Source> file_;
    Golden golden_;
    std::deque<Row> rows_;  ///< the newest first
    std::vector<Shift> shifts_;
    bool has_wrong_ = false;
};

}  // namespace cordic::tb
