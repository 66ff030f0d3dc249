// Compares each result that a row gives, and leaves out those that it does not.
#include "analysis/file_check.hpp"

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
    rows_with_results += file.has_values() ? 1U : 0U;
    const Result claimed{file.x.value_or(golden.x), file.y.value_or(golden.y),
                         file.z.value_or(golden.z), file.invalid.value_or(golden.invalid),
                         file.overflow.value_or(golden.overflow)};
    if (claimed != golden && ++rows_that_differ <= most_listed) {
        differences.emplace_back(
            *first_difference(golden, claimed, "the file's result differs from the core's"),
            &sample);
    }
}

FileCheck& FileCheck::operator+=(const FileCheck& later) {
    rows_with_results += later.rows_with_results;
    rows_that_differ += later.rows_that_differ;
    differences.insert(differences.end(), later.differences.begin(), later.differences.end());
    differences.resize(std::min(differences.size(), most_listed));
    return *this;
}

}  // namespace cordic::tb
