// A run's samples, from generators or from a file, and the slices that runs are split into.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "files/sample.hpp"
#include "files/vector_reader.hpp"
#include "stimulus/generators.hpp"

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

class Stimulus {
public:
    virtual ~Stimulus() = default;

    /// Of the first `most` samples. A file is read through for it, but only if it is `needed`.
    virtual std::optional<Survey> survey(std::uint64_t most, bool needed) = 0;

    /// A pipe can be opened only once, unless it was surveyed first.
    virtual std::unique_ptr<Source> open(Slice slice) = 0;
};

/// The generator must outlive the source.
std::unique_ptr<Source> open_generator(const Generator& generator, Slice slice = {});

std::unique_ptr<Stimulus> generated_stimulus(Generator generator);

/// The path "-" is standard input.
std::unique_ptr<Stimulus> file_stimulus(const std::string& path, const ReadOptions& options);

/// How messages name the file at `path`.
std::string display_name(const std::string& path);

}  // namespace cordic::tb
