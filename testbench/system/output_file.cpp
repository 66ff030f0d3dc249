// Writes through file descriptors, and stages a regular file beside its final place.
#include "system/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>

#include "system/error.hpp"
#include "system/interrupt.hpp"
#include "system/process.hpp"

namespace cordic::tb {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t block_size = 1 << 16;

/// Where a chain of symbolic links ends, whether or not a file is there yet.
fs::path follow_links(fs::path path) {
    constexpr int most_links = 40;
    std::error_code error;
    for (int links = 0; links < most_links && fs::is_symlink(path, error); ++links) {
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return path;
}

/// True for /dev/stdout and the like. Replacing such a file would lose what the shell appends to.
bool is_open_as(const std::string& path, int descriptor) {
    struct stat named {};
    struct stat opened {};
    return stat(path.c_str(), &named) == 0 && fstat(descriptor, &opened) == 0 &&
           named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

mode_t permissions_for(const std::string& path) {
    struct stat existing {};
    if (stat(path.c_str(), &existing) == 0) {
        return existing.st_mode & 0777;
    }
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

}  // namespace

std::string temporary_folder() {
    return environment("TMPDIR", "/tmp");
}

Writer::~Writer() {
    close(descriptor_);
    if (!temporary_.empty()) {
        unlink(temporary_.c_str());
    }
}

void Writer::write(std::string_view text) {
    buffer_ += text;
    if (buffer_.size() >= block_size) {
        flush();
    }
}

void Writer::append(std::istream& input, const std::string& input_name) {
    std::string block(block_size, '\0');
    while (input.read(block.data(), block_size).gcount() > 0) {
        throw_if_interrupted();
        write({block.data(), static_cast<std::size_t>(input.gcount())});
    }
    throw_if_interrupted();
    if (input.bad() || !input.eof()) {
        throw cannot("read " + input_name);
    }
}

void Writer::flush() {
    for (std::string_view rest = buffer_; !rest.empty();) {
        const ssize_t written = ::write(descriptor_, rest.data(), rest.size());
        if (written < 0) {
            fail();
        }
        rest.remove_prefix(static_cast<std::size_t>(written));
    }
    buffer_.clear();
}

bool Writer::is_terminal() const {
    return isatty(descriptor_) != 0;
}

void Writer::open_temporary(const std::string& folder, const std::string& suffix) {
    std::string pattern = fs::path{folder} / (".cordic-XXXXXX" + suffix);
    descriptor_ = mkstemps(pattern.data(), static_cast<int>(suffix.size()));
    if (descriptor_ < 0) {
        fail();
    }
    temporary_ = pattern;
}

void Writer::fail() const {
    if (errno == EPIPE || errno == EINTR) {
        throw Stopped{errno == EPIPE ? SIGPIPE : interrupt_signal()};
    }
    throw cannot("write " + name_);
}

TemporaryFile::TemporaryFile() : Writer{-1, "a temporary file in " + temporary_folder()} {
    open_temporary(temporary_folder(), "");
}

OutputFile::OutputFile(const std::string& path, const std::string& suffix) : Writer{-1, path} {
    const bool standard_output = path.empty() || path == "-" || is_open_as(path, STDOUT_FILENO);
    if (standard_output || is_open_as(path, STDERR_FILENO)) {
        name_ = standard_output ? "standard output" : "standard error";
        descriptor_ = dup(standard_output ? STDOUT_FILENO : STDERR_FILENO);
        return;
    }
    if (struct stat existing{}; stat(path.c_str(), &existing) == 0) {
        // Opening it also refuses a folder or a read-only file, which a rename would not.
        descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
        if (descriptor_ < 0) {
            fail();
        }
        if (!S_ISREG(existing.st_mode)) {
            return;
        }
        close(descriptor_);
    }
    target_ = follow_links(path);
    open_temporary(fs::path{target_}.parent_path(), suffix);
}

void OutputFile::commit(std::string_view last) {
    write(last);
    flush();
    if (!temporary_.empty() &&
        (fchmod(descriptor_, permissions_for(target_)) != 0 || fsync(descriptor_) != 0 ||
         rename(temporary_.c_str(), target_.c_str()) != 0)) {
        fail();
    }
    temporary_.clear();
}

}  // namespace cordic::tb
