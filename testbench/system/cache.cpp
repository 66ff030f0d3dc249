// A lock for each file saves work. Only the rename into place is needed for safety, so a file
// system without locks will do.
#include "system/cache.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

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
        : descriptor_{open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0600)} {
        while (flock(descriptor_, LOCK_EX) != 0 && errno == EINTR && interrupt_signal() == 0) {
        }
    }
    Lock(const Lock&) = delete;
    Lock& operator=(const Lock&) = delete;
    ~Lock() { close(descriptor_); }

private:
    int descriptor_;
};

/// By the XDG Base Directory Specification, a relative path counts as not set.
fs::path cache_home() {
    for (fs::path home :
         {fs::path{environment("XDG_CACHE_HOME")}, fs::path{environment("HOME")} / ".cache"}) {
        if (home.is_absolute()) {
            return home;
        }
    }
    throw InputError{"there is no cache, as neither XDG_CACHE_HOME nor HOME is an absolute path"};
}

/// Throws InputError unless the folder is then there, and is this user's alone.
fs::path claim(const fs::path& folder) {
    std::error_code ignored;
    const mode_t mask = umask(077);
    fs::create_directories(folder, ignored);
    umask(mask);
    struct stat status {};
    const bool found = stat(folder.c_str(), &status) == 0;
    refuse_if(found && status.st_uid != geteuid(), "the cache {} belongs to another user",
              folder.string());
    if (!found || ((status.st_mode & 077) != 0 && chmod(folder.c_str(), 0700) != 0)) {
        throw cannot("use the cache " + folder.string());
    }
    return folder;
}

std::string checksum(std::string_view content) {
    return fmt::format("{:016x}", std::hash<std::string_view>{}(content));
}

/// True for a file of this user's that ends in the checksum of the rest.
bool is_sound(const fs::path& path) {
    struct stat status {};
    if (lstat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode) ||
        status.st_uid != geteuid() || access(path.c_str(), R_OK) != 0) {
        return false;
    }
    const std::string whole = read_whole_file(path);
    const std::size_t end = whole.size() - std::min(whole.size(), checksum("").size());
    return whole.substr(end) == checksum({whole.data(), end});
}

}  // namespace

Cache::~Cache() {
    std::error_code ignored;
    fs::remove_all(scratch_, ignored);
}

fs::path Cache::get(const std::string& name, const Maker& make) {
    fs::path kept;
    try {
        kept = claim(cache_home() / "cordic") / name;
    } catch (const InputError& error) {
        warn_once(error.what());
        return make_in_scratch(name, make);
    }
    const Lock lock{kept.string() + ".lock"};
    throw_if_interrupted();
    if (is_sound(kept)) {
        return kept;
    }
    std::error_code ignored;
    fs::remove(kept, ignored);
    fs::path made = make_in_scratch(name, make);
    try {
        const std::string content = read_whole_file(made);
        write_output(content + checksum(content), kept);
        fs::permissions(kept, fs::perms::owner_read | fs::perms::owner_write, ignored);
        return kept;
    } catch (const InputError& error) {
        warn_once(error.what());
        return made;
    }
}

fs::path Cache::make_in_scratch(const std::string& name, const Maker& make) {
    if (scratch_.empty()) {
        std::string pattern = fs::absolute(temporary_folder()) / "cordic-build-XXXXXX";
        if (mkdtemp(pattern.data()) == nullptr) {
            throw cannot("make a folder in " + temporary_folder());
        }
        scratch_ = pattern;
    }
    fs::create_directory(scratch_ / name);
    return make(scratch_ / name);
}

void Cache::warn_once(const std::string& cause) {
    if (warn_) {
        std::exchange(warn_, nullptr)(
            fmt::format("warning: {}; set XDG_CACHE_HOME, or the next run builds again", cause));
    }
}

}  // namespace cordic::tb
