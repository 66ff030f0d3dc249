// A lock for each file saves work. Only the rename into place is needed for safety, so a file
// system without locks will do.
#include "system/cache.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

#include "system/error.hpp"
#include "system/input_file.hpp"
#include "system/interrupt.hpp"
#include "system/output_file.hpp"
#include "system/process.hpp"

namespace cordic::tb {
namespace {

namespace fs = std::filesystem;

class Lock {
public:
    explicit Lock(const fs::path& path)
        : descriptor_{open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)} {
        while (flock(descriptor_, LOCK_EX) != 0 && errno == EINTR && interrupt_signal() == 0) {
        }
    }
    Lock(const Lock&) = delete;
    Lock& operator=(const Lock&) = delete;
    ~Lock() { close(descriptor_); }

private:
    int descriptor_;
};

}  // namespace

Cache::Cache(std::function<void(const std::string&)> warn)
    : warn_{std::move(warn)},
      folder_{fs::absolute(environment("XDG_CACHE_HOME", environment("HOME", ".") + "/.cache")) /
              "cordic"} {}

Cache::~Cache() {
    std::error_code ignored;
    fs::remove_all(scratch_, ignored);
}

fs::path Cache::get(const std::string& name, const Maker& make) {
    fs::path kept = folder_ / name;
    std::error_code ignored;
    fs::create_directories(folder_, ignored);
    const Lock lock{folder_ / (name + ".lock")};
    throw_if_interrupted();
    if (fs::exists(kept, ignored)) {
        return kept;
    }
    if (scratch_.empty()) {
        std::string pattern = fs::absolute(temporary_folder()) / "cordic-build-XXXXXX";
        if (mkdtemp(pattern.data()) == nullptr) {
            throw InputError{fmt::format("cannot make a folder in {}: {}", temporary_folder(),
                                         std::strerror(errno))};
        }
        scratch_ = pattern;
    }
    fs::create_directory(scratch_ / name);
    fs::path made = make(scratch_ / name);
    try {
        InputFile from{made};
        OutputFile to{kept};
        to.writer().append(from, made);
        to.commit();
        return kept;
    } catch (const InputError& error) {
        if (warn_) {
            std::exchange(warn_, nullptr)(fmt::format(
                "warning: {}; set XDG_CACHE_HOME, or the next run builds again", error.what()));
        }
        return made;
    }
}

}  // namespace cordic::tb
