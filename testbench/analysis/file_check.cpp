// Compares each result that a row gives, and leaves out those that it does not.
#include "analysis/file_check.hpp"

#include <algorithm>
#include <utility>

namespace cordic::tb {

Difference::Difference(const Fault& fault, const Sample* sample)
    : problem{fault.problem}, port{fault.port}, expected{fault.expected}, actual{fault.actual} {
    if (sample != nullptr) {
        request = sample->request;
        line = sample->line > 0 ? std::optional{sample->line} : std::nullopt;
    }
}

void FileCheck::add(const Sample& sample, const Result& golden) {
    const Expected& file = sample.expected;
    if (!file.obstacle.empty()) {
        obstacle = obstacle.empty() ? file.obstacle : obstacle;
        return;
    }
    // A result that was on offer but never taken is checked, and counts as no result.
    const bool counts = file.has_values() && file.account[Item::unanswered_request] == 0;
    rows_with_results += counts ? 1U : 0U;
    account += file.account;
    account[Item::empty_cell] -=
        counts ? 0 : file.account[Item::empty_cell];  // the whole row counts
    is_capture = is_capture || sample.captured;
    columns |= file.columns;
    other_columns = file.other_columns;
    if (file.columns != 0 || !silent_from) {
        silent_from = file.silent_from != 0 ? std::optional{file.silent_from} : std::nullopt;
    }
    lag = file.lag;
    const Result claimed = file.over(golden);
    if (claimed == golden && file.flaw.empty()) {
        return;
    }
    cause = file.hint;
    if (++rows_that_differ > most_listed) {
        return;
    }
    if (!file.flaw.empty()) {
        Difference& wrong = differences.emplace_back();
        wrong.problem = file.flaw;
        wrong.line = file.flaw_line;
        return;
    }
    Difference& wrong = differences.emplace_back(
        *first_difference(golden, claimed, "the file's result differs from the core's"), &sample);
    if (file.line > sample.line) {
        wrong.request_line = std::exchange(wrong.line, file.line);
    }
}

std::vector<std::string_view> FileCheck::column_names() const {
    std::vector<std::string_view> names;
    for (std::size_t i = 0; i < result_columns.size(); ++i) {
        if ((columns >> i & 1U) != 0) {
            names.push_back(result_columns[i]);
        }
    }
    return names;
}

FileCheck& FileCheck::operator+=(const FileCheck& later) {
    rows_with_results += later.rows_with_results;
    rows_that_differ += later.rows_that_differ;
    is_capture = is_capture || later.is_capture;
    columns |= later.columns;
    account += later.account;
    other_columns = std::max(other_columns, later.other_columns);
    silent_from = later.columns != 0 || !silent_from ? later.silent_from : silent_from;
    obstacle = obstacle.empty() ? later.obstacle : obstacle;
    cause = later.rows_that_differ != 0 ? later.cause : cause;
    lag = later.lag ? later.lag : lag;
    differences.insert(differences.end(), later.differences.begin(), later.differences.end());
    differences.resize(std::min(differences.size(), most_listed));
    return *this;
}

}  // namespace cordic::tb
