// A run's samples, from generators or from a file, and the slices that runs are split into.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "files/sample.hpp"
#include "files/vector_reader.hpp"
#include "stimulus/generators.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {

/// The samples from index `first` on; at most `count` of them.
struct Slice {
    static constexpr std::uint64_t unlimited = INT64_MAX;

    std::uint64_t first = 0;
    std::uint64_t count = unlimited;

    /// Part `index`, from 0, of `parts` that differ in size by one at most and add up to this.
    Slice part(std::uint64_t index, std::uint64_t parts) const;
};

/// What is known of the samples before a run.
struct Survey {
    std::uint64_t size = 0;
    std::uint64_t input_checksum = 0;  ///< both are 0 unless the samples are a file's
    std::uint64_t result_checksum = 0;
    std::string error;  ///< why a file could not be read past these samples
};

/// How messages name the file at `path`.
inline std::string display_name(const std::string& path) {
    return path == "-" ? "standard input" : path;
}

class Stimulus {
public:
    explicit Stimulus(Generator generator) : generator_{std::move(generator)} {}
    /// The path "-" is standard input.
    Stimulus(std::string path, ReadOptions options)
        : path_{std::move(path)}, options_{std::move(options)} {}

    /// Of the first `most` samples. A file is read through for it, but only if it is `needed`.
    std::optional<Survey> survey(std::uint64_t most, bool needed);

    /// A pipe can be opened only once, unless it was surveyed first.
    std::unique_ptr<Source> open(Slice slice = {}) const;

private:
    std::optional<Generator> generator_;  ///< if empty, the samples are the file's
    std::string path_;
    ReadOptions options_;
    std::unique_ptr<TemporaryFile> copy_;  ///< of a pipe that was surveyed
};

}  // namespace cordic::tb
