// Adds reports up, and judges them.
#include "analysis/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

namespace cordic::tb {
namespace {

std::string silence_text(std::uint64_t line) {
    return fmt::format(
        "the core gives no result from line {} on: it has hung or lost its results, unless rst, "
        "once captured, shows a reset",
        line);
}

}  // namespace

Report& Report::operator+=(const Report& later) {
    if (!first_mismatch && later.first_mismatch) {
        first_mismatch = later.first_mismatch;
        first_mismatch->matched_before += samples;
    }
    complete = complete && later.complete;
    for (const auto count : {&Report::samples, &Report::needless_rejects, &Report::outside_domain,
                             &Report::overflows, &Report::cycles, &Report::design_mismatches,
                             &Report::model_mismatches, &Report::rtl_mismatches}) {
        this->*count += later.*count;
    }
    for (const auto& bin : later.bins) {
        const auto same = [&](const auto& ours) { return ours.first == bin.first; };
        if (const auto ours = std::find_if(bins.begin(), bins.end(), same); ours != bins.end()) {
            ours->second += bin.second;
        } else {
            bins.push_back(bin);
        }
    }
    file += later.file;
    if (accuracy) {
        *accuracy += later.accuracy.value();
    }
    return *this;
}

std::string Report::why_undecided() const {
    if (samples > 0 && needless_rejects == samples) {
        return "the core rejects the operation of every sample";
    }
    if (samples > 0 && needless_rejects + outside_domain == samples) {
        return "no argument is in the domain of its operation";
    }
    if (!file.obstacle.empty()) {
        return file.obstacle;
    }
    if (!file.is_unchecked()) {
        return file.silent_from ? silence_text(*file.silent_from) : "";
    }
    if (file.account[Item::unanswered_request] < samples) {
        return "the capture has no results under the name of a port, such as out_x; say which "
               "column is which with --map PORT=NAME";
    }
    return fmt::format(
        "no request has its result in the capture, at a latency of {} clocks; capture more, with a "
        "row for every clock and not only the transfers",
        Constants{run.config}.latency());
}

std::string Report::failure() const {
    std::string text = model_mismatches != 0 && rtl_mismatches != 0 ? "both designs are wrong"
                       : model_mismatches != 0                      ? "the SystemC model is wrong"
                       : rtl_mismatches != 0                        ? "the RTL is wrong"
                       : design_mismatches != 0                     ? "a design is wrong"
                                                                    : "";
    const auto add = [&](bool found, const std::string& what) {
        text.append(found && !text.empty() ? ", and " : "").append(found ? what : "");
    };
    const int lag = file.lag.value_or(0);
    add(file.rows_that_differ != 0,
        lag == 0
            ? "the file's results differ from the core's"
            : fmt::format("the file's results {} their requests by {} sample{}",
                          lag > 0 ? "lag" : "lead", std::abs(lag), std::abs(lag) > 1 ? "s" : ""));
    // A later shard may hold the results that show the silence to be a reset.
    add(file.silent_from && complete && run.shards == 1,
        silence_text(file.silent_from.value_or(0)));
    add(accuracy && accuracy->failed(), "a result breaks its bound or a promise");
    return text;
}

}  // namespace cordic::tb
