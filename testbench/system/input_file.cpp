// Reads through a file descriptor, a block at a time.
#include "system/input_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <filesystem>

#include "system/error.hpp"
#include "system/interrupt.hpp"

namespace cordic::tb {

InputFile::InputFile(const std::string& path) : std::istream{this}, block_(1 << 16) {
    if (std::error_code ignored; path != "-" && std::filesystem::is_directory(path, ignored)) {
        throw cannot("read " + path, EISDIR);
    }
    descriptor_ = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor_ < 0) {
        throw cannot("read " + path);
    }
}

InputFile::~InputFile() {
    close(descriptor_);
}

std::streambuf::int_type InputFile::underflow() {
    const ssize_t size =
        interrupt_signal() == 0 ? ::read(descriptor_, block_.data(), block_.size()) : -1;
    if (size < 0) {
        throw InputError{"the read failed"};  // the stream turns this into its bad bit
    }
    setg(block_.data(), block_.data(), block_.data() + size);
    return size > 0 ? std::char_traits<char>::to_int_type(block_.front())
                    : std::char_traits<char>::eof();
}

std::string read_whole_file(const std::string& path) {
    InputFile file{path};
    return {std::istreambuf_iterator<char>{file}, {}};
}

bool is_rereadable(const std::string& path) {
    std::error_code ignored;
    return path != "-" && std::filesystem::is_regular_file(path, ignored);
}

}  // namespace cordic::tb
