// Reading a file or standard input so that an interrupt ends the wait; std::filebuf would go on.
#pragma once

#include <istream>
#include <string>
#include <vector>

namespace cordic::tb {

class InputFile : private std::streambuf, public std::istream {
public:
    /// The path "-" is standard input. Throws InputError if the file cannot be opened.
    explicit InputFile(const std::string& path);
    ~InputFile() override;

private:
    std::streambuf::int_type underflow() override;

    int descriptor_;
    std::vector<char> block_;
};

/// Throws InputError if the file cannot be read.
std::string read_whole_file(const std::string& path);

/// True unless `path` is standard input, a pipe or the like, which can be read only once.
bool is_rereadable(const std::string& path);

}  // namespace cordic::tb
