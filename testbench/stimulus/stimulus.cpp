// Opens any slice of a generator or of a file as a stream of samples.
#include "stimulus/stimulus.hpp"

#include <algorithm>
#include <utility>

#include "operations/random.hpp"
#include "stimulus/lag.hpp"
#include "system/input_file.hpp"

namespace cordic::tb {
namespace {

class GeneratedSource : public Source {
public:
    GeneratedSource(Generator generator, Slice slice)
        : generator_{std::move(generator)},
          next_{std::min(slice.first, generator_.size)},
          end_{next_ + std::min(slice.count, generator_.size - next_)} {}

    bool next(Sample& sample) override {
        if (next_ == end_) {
            return false;
        }
        sample = {};
        sample.request = generator_.at(next_++);
        return true;
    }

private:
    Generator generator_;
    std::uint64_t next_;
    std::uint64_t end_;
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

}  // namespace

Slice Slice::part(std::uint64_t index, std::uint64_t parts) const {
    const std::uint64_t each = count / parts;
    const std::uint64_t longer = count % parts;
    return {first + index * each + std::min(index, longer), each + (index < longer ? 1 : 0)};
}

std::optional<Survey> Stimulus::survey(std::uint64_t most, bool needed) {
    if (generator_) {
        return Survey{std::min(generator_->size, most), 0, 0, {}};
    }
    if (!needed) {
        return std::nullopt;
    }
    if (!copy_ && !is_rereadable(path_)) {
        InputFile input{path_};
        copy_ = std::make_unique<TemporaryFile>();
        copy_->append(input, display_name(path_));
        copy_->flush();
    }
    Survey found;
    const auto source = open({0, most});
    try {
        for (Sample sample; source->next(sample); ++found.size) {
            const Request& in = sample.request;
            const Expected& out = sample.expected;
            add(found.input_checksum, {static_cast<Code>(in.op), in.x, in.y, in.z});
            add(found.result_checksum,
                {out.x, out.y, out.z, out.invalid, out.overflow, static_cast<Code>(out.flaw_line)});
        }
    } catch (const InputError& error) {
        found.error = error.what();
    }
    options_.note = nullptr;  // each note has been given once
    return found;
}

std::unique_ptr<Source> Stimulus::open(Slice slice) const {
    if (generator_) {
        return std::make_unique<GeneratedSource>(*generator_, slice);
    }
    return std::make_unique<FileSource>(copy_ ? copy_->path() : path_, display_name(path_),
                                        options_, slice);
}

}  // namespace cordic::tb
