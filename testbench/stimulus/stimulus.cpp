#include "stimulus/stimulus.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <utility>

#include "system/interrupt.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

class GeneratedSource : public Source {
public:
    GeneratedSource(const Generator& generator, Slice slice)
        : generator_{generator},
          next_{std::min(slice.first, generator.size)},
          end_{next_ + std::min(slice.count, generator.size - next_)} {}

    bool next(Sample& sample) override {
        if (next_ == end_) {
            return false;
        }
        sample = {generator_.at(next_++), {}, 0};
        return true;
    }

private:
    const Generator& generator_;
    std::uint64_t next_;
    std::uint64_t end_;
};

class GeneratedStimulus : public Stimulus {
public:
    explicit GeneratedStimulus(Generator generator) : generator_{std::move(generator)} {}

    std::optional<std::uint64_t> size(bool /*only_if_known*/) override { return generator_.size; }

    std::unique_ptr<Source> open(Slice slice) override {
        return std::make_unique<GeneratedSource>(generator_, slice);
    }

private:
    Generator generator_;
};

std::istream& open_input(std::ifstream& file, const std::string& path) {
    if (path == "-") {
        return std::cin;
    }
    std::error_code ignored;
    const bool folder = std::filesystem::is_directory(path, ignored);
    file.open(path, std::ios::binary);
    if (folder || !file) {
        throw InputError{
            fmt::format("cannot read {}: {}", path, std::strerror(folder ? EISDIR : errno))};
    }
    return file;
}

class FileSource : public Source {
public:
    FileSource(const std::string& path, const std::string& name, const ReadOptions& options,
               Slice slice)
        : reader_{read_vectors(open_input(file_, path), name, options)}, left_{slice.count} {
        Sample skipped;
        for (std::uint64_t i = 0; i < slice.first && reader_->next(skipped); ++i) {
            throw_if_interrupted();
        }
    }

    bool next(Sample& sample) override {
        if (left_ == 0) {
            return false;
        }
        --left_;
        return reader_->next(sample);
    }

private:
    std::ifstream file_;
    std::unique_ptr<Source> reader_;
    std::uint64_t left_;
};

class FileStimulus : public Stimulus {
public:
    FileStimulus(const std::string& path, ReadOptions options)
        : path_{path}, name_{display_name(path)}, options_{std::move(options)} {}

    std::optional<std::uint64_t> size(bool only_if_known) override {
        if (!size_ && !only_if_known) {
            make_rereadable();
            const auto source = open({});
            Sample sample;
            for (size_ = 0; source->next(sample); ++*size_) {
                throw_if_interrupted();
            }
            options_.note = nullptr;  // each note has been given once
        }
        return size_;
    }

    std::unique_ptr<Source> open(Slice slice) override {
        return std::make_unique<FileSource>(path_, name_, options_, slice);
    }

private:
    /// Copies a pipe into a temporary file.
    void make_rereadable() {
        std::error_code ignored;
        if (path_ != "-" && std::filesystem::is_regular_file(path_, ignored)) {
            return;
        }
        std::ifstream file;
        std::istream& input = open_input(file, path_);
        copy_ = std::make_unique<TemporaryFile>();
        copy_->append(input, name_);
        copy_->flush();
        path_ = copy_->path();
    }

    std::string path_;
    std::string name_;
    ReadOptions options_;
    std::optional<std::uint64_t> size_;
    std::unique_ptr<TemporaryFile> copy_;
};

}  // namespace

Slice Slice::part(std::uint64_t index, std::uint64_t parts) const {
    const std::uint64_t each = count / parts;
    const std::uint64_t longer = count % parts;
    return {first + index * each + std::min(index, longer), each + (index < longer ? 1 : 0)};
}

std::unique_ptr<Stimulus> generated_stimulus(Generator generator) {
    return std::make_unique<GeneratedStimulus>(std::move(generator));
}

std::unique_ptr<Stimulus> file_stimulus(const std::string& path, const ReadOptions& options) {
    return std::make_unique<FileStimulus>(path, options);
}

std::string display_name(const std::string& path) {
    return path == "-" ? "standard input" : path;
}

}  // namespace cordic::tb
