// What a run was and what it found. The reports of a run's parts add up in the same way whether
// they come from worker processes or from shards.
#pragma once

#include <cordic/parameters.hpp>
#include <nlohmann/json_fwd.hpp>

#include "analysis/accuracy.hpp"
#include "analysis/file_check.hpp"
#include "harness/bins.hpp"
#include "harness/diagnosis.hpp"

namespace cordic::tb {

enum class Engine : std::uint8_t { both, model, rtl, golden };
inline constexpr std::array<std::string_view, 4> engine_names{"both", "model", "rtl", "golden"};

/// What all shards of a run have in common. An empty member is not known.
struct Identity {
    std::string command;
    Engine engine = Engine::golden;
    Config config;
    std::string stimulus;  ///< as options, each in one spelling
    bool from_file = false;
    std::string file_checksum;
    std::optional<std::string> result_checksum;
    std::optional<std::string> rtl_folder;
    std::optional<std::string> rtl_checksum;
    std::uint64_t shards = 1;
    std::optional<std::uint64_t> samples_in_all_shards;
};

struct DesignMismatch {
    Difference difference;
    std::string design;
    std::uint64_t cycle = 0;
    std::optional<std::uint64_t> sample;
    Diagnosis diagnosis;
    std::uint64_t matched_before = 0;
    std::string replay;
};

struct Report {
    /// `later` is of the samples after these.
    Report& operator+=(const Report& later);

    std::uint64_t mismatches() const { return design_mismatches + file.rows_that_differ; }
    /// What is wrong in the samples that were checked; empty if nothing is.
    std::string failure() const;
    /// Why the samples that there are allow no pass, though none is wrong; empty if they do.
    std::string why_undecided() const;
    bool passed() const {
        return complete && samples > 0 && why_undecided().empty() && failure().empty();
    }

    Identity run;
    std::uint64_t shard = 1;
    bool complete = true;     ///< false after an interrupt, bad input or a broken handshake
    std::string input_error;  ///< what ended the samples early, if bad input did. It is not stored
    std::uint64_t samples = 0;
    std::uint64_t needless_rejects = 0;  ///< rejected by the core, and not there to check just that
    std::uint64_t outside_domain = 0;    ///< in `accuracy`: flagged invalid, but not rejected
    std::uint64_t overflows = 0;         ///< in `accuracy`
    std::uint64_t cycles = 0;
    std::uint64_t design_mismatches = 0;
    std::uint64_t model_mismatches = 0;
    std::uint64_t rtl_mismatches = 0;
    std::optional<DesignMismatch> first_mismatch;
    BinCounts bins;
    FileCheck file;
    std::optional<Accuracy> accuracy;
};

/// For a terminal: the figures, the mismatches and the verdict.
std::string report_text(const Report& report, bool each_bin);
/// The first mismatch of a design, and the rows of a file that differ; empty if there are none.
std::string mismatch_text(const Report& report);

/// Stored reports must open in every later release: keys may be added, and none may change.
std::string report_json(const Report& report, bool with_plot_data);
/// Throws InputError, with the cause alone, if the text is not a whole report.
Report parse_report(std::istream& json, bool with_plot_data);

nlohmann::ordered_json parameters_json(const Config& config);

}  // namespace cordic::tb
