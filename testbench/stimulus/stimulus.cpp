// Opens any slice of a generator or of a file as a stream of samples.
#include "stimulus/stimulus.hpp"

#include <algorithm>
#include <utility>

#include "operations/random.hpp"
#include "stimulus/lag.hpp"
#include "system/input_file.hpp"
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
        sample = {};
        sample.request = generator_.at(next_++);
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

    std::optional<Survey> survey(std::uint64_t most, bool /*needed*/) override {
        return Survey{std::min(generator_.size, most), 0, 0, {}};
    }

    std::unique_ptr<Source> open(Slice slice) override { return open_generator(generator_, slice); }

private:
    Generator generator_;
};

class FileSource : public Source {
public:
    FileSource(const std::string& path, const std::string& name, const ReadOptions& options,
               Slice slice)
        : file_{path},
          reader_{read_vectors(file_, name, options), options.config},
          left_{slice.count} {
        Sample skipped;
        for (std::uint64_t i = 0; i < slice.first && reader_.next(skipped); ++i) {
        }
    }

    bool next(Sample& sample) override {
        if (left_ == 0) {
            return false;
        }
        --left_;
        return reader_.next(sample);
    }

private:
    InputFile file_;
    LagWatcher reader_;
    std::uint64_t left_;
};

void add(std::uint64_t& checksum, std::initializer_list<std::optional<Code>> words) {
    for (const std::optional<Code>& word : words) {
        checksum = Random::mix(checksum + static_cast<std::uint64_t>(word.value_or(INT64_MIN)) + 1);
    }
}

class FileStimulus : public Stimulus {
public:
    FileStimulus(const std::string& path, ReadOptions options)
        : path_{path}, name_{display_name(path)}, options_{std::move(options)} {}

    std::optional<Survey> survey(std::uint64_t most, bool needed) override {
        if (!needed) {
            return std::nullopt;
        }
        make_rereadable();
        Survey found;
        const auto source = open({0, most});
        try {
            for (Sample sample; source->next(sample); ++found.size) {
                const Request& in = sample.request;
                const Expected& out = sample.expected;
                add(found.input_checksum, {static_cast<Code>(in.op), in.x, in.y, in.z});
                add(found.result_checksum, {out.x, out.y, out.z, out.invalid, out.overflow,
                                            static_cast<Code>(out.flaw_line)});
            }
        } catch (const InputError& error) {
            found.error = error.what();
        }
        options_.note = nullptr;  // each note has been given once
        return found;
    }

    std::unique_ptr<Source> open(Slice slice) override {
        return std::make_unique<FileSource>(path_, name_, options_, slice);
    }

private:
    /// Copies a pipe into a temporary file.
    void make_rereadable() {
        if (is_rereadable(path_)) {
            return;
        }
        InputFile input{path_};
        copy_ = std::make_unique<TemporaryFile>();
        copy_->append(input, name_);
        copy_->flush();
        path_ = copy_->path();
    }

    std::string path_;
    std::string name_;
    ReadOptions options_;
    std::unique_ptr<TemporaryFile> copy_;
};

}  // namespace

Slice Slice::part(std::uint64_t index, std::uint64_t parts) const {
    const std::uint64_t each = count / parts;
    const std::uint64_t longer = count % parts;
    return {first + index * each + std::min(index, longer), each + (index < longer ? 1 : 0)};
}

std::unique_ptr<Source> open_generator(const Generator& generator, Slice slice) {
    return std::make_unique<GeneratedSource>(generator, slice);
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
