// Writes through file descriptors, and stages a regular file beside its final place.
#include "system/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <utility>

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

Writer::Writer(int descriptor, std::string name)
    : descriptor_{descriptor}, name_{std::move(name)} {}

Writer::~Writer() {
    if (descriptor_ >= 0) {
        close(descriptor_);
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
        throw InputError{fmt::format("cannot read {}: {}", input_name, std::strerror(errno))};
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

void Writer::fail() const {
    if (errno == EPIPE || errno == EINTR) {
        throw Stopped{errno == EPIPE ? SIGPIPE : interrupt_signal()};
    }
    throw InputError{fmt::format("cannot write {}: {}", name_, std::strerror(errno))};
}

TemporaryFile::TemporaryFile()
    : TemporaryFile{temporary_folder() + "/", "a temporary file in " + temporary_folder(), ""} {}

TemporaryFile::TemporaryFile(const std::string& target, std::string name, const std::string& suffix)
    : Writer{-1, std::move(name)},
      path_{fs::path{target}.parent_path() / (".cordic-XXXXXX" + suffix)} {
    descriptor_ = mkstemps(path_.data(), static_cast<int>(suffix.size()));
    if (descriptor_ < 0) {
        fail();
    }
}

TemporaryFile::~TemporaryFile() {
    if (!path_.empty()) {
        unlink(path_.c_str());
    }
}

void TemporaryFile::move_to(const std::string& target) {
    flush();
    if (fchmod(descriptor_, permissions_for(target)) != 0 || fsync(descriptor_) != 0 ||
        rename(path_.c_str(), target.c_str()) != 0) {
        fail();
    }
    path_.clear();
}

OutputFile::OutputFile(const std::string& path, const std::string& suffix) {
    if (path.empty() || path == "-" || is_open_as(path, STDOUT_FILENO)) {
        writer_ = std::make_unique<Writer>(dup(STDOUT_FILENO), "standard output");
        return;
    }
    if (is_open_as(path, STDERR_FILENO)) {
        writer_ = std::make_unique<Writer>(dup(STDERR_FILENO), "standard error");
        return;
    }
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    if (fs::exists(status)) {
        // Opening it also refuses a folder or a read-only file, which a rename would not.
        const int descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC);
        if (descriptor < 0) {
            throw InputError{fmt::format("cannot write {}: {}", path, std::strerror(errno))};
        }
        writer_ = std::make_unique<Writer>(descriptor, path);
        if (!fs::is_regular_file(status)) {
            return;
        }
    }
    target_ = follow_links(path);
    auto staged = std::make_unique<TemporaryFile>(target_, path, suffix);
    staged_ = staged.get();
    writer_ = std::move(staged);
}

void OutputFile::commit() {
    if (staged_ != nullptr) {
        staged_->move_to(target_);
    } else {
        writer_->flush();
    }
}

void write_output(std::string_view text, const std::string& path) {
    OutputFile file{path};
    file.writer().write(text);
    file.commit();
}

}  // namespace cordic::tb
