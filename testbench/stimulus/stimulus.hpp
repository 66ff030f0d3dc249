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
    static constexpr std::uint64_t unlimited = UINT64_MAX;

    std::uint64_t first = 0;
    std::uint64_t count = unlimited;

    /// Part `index`, from 0, of `parts` that differ in size by one at most and add up to this.
    Slice part(std::uint64_t index, std::uint64_t parts) const;
};

class Stimulus {
public:
    virtual ~Stimulus() = default;

    /// The number of samples. A file is read through to find it, unless `only_if_known`.
    virtual std::optional<std::uint64_t> size(bool only_if_known) = 0;

    /// Of a file's inputs, once it has been counted; else 0.
    virtual std::uint64_t checksum() const { return 0; }

    /// A pipe can be opened only once, unless it was counted first.
    virtual std::unique_ptr<Source> open(Slice slice) = 0;
};

std::unique_ptr<Stimulus> generated_stimulus(Generator generator);

/// The path "-" is standard input.
std::unique_ptr<Stimulus> file_stimulus(const std::string& path, const ReadOptions& options);

/// How messages name the file at `path`.
std::string display_name(const std::string& path);

}  // namespace cordic::tb
