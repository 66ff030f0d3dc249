// Writing files so that every error is noticed and no half-written file is left behind.
#pragma once

#include <istream>
#include <string>
#include <string_view>

namespace cordic::tb {

/// Buffered writes to a file descriptor. Throws InputError if a write fails, and Stopped if the
/// reader of a pipe has gone. What was not flushed is dropped.
class Writer {
public:
    Writer(int descriptor, std::string name) : descriptor_{descriptor}, name_{std::move(name)} {}
    Writer(const Writer&) = delete;
    Writer& operator=(const Writer&) = delete;
    ~Writer();

    void write(std::string_view text);
    /// Writes all that `input` holds; `input_name` is for the message if it cannot be read.
    void append(std::istream& input, const std::string& input_name);
    void flush();

    bool is_terminal() const;
    /// The temporary file that takes the text, if one does. It is removed with this object.
    const std::string& path() const { return temporary_; }

protected:
    /// `suffix` ends the name of the file.
    void open_temporary(const std::string& folder, const std::string& suffix);
    [[noreturn]] void fail() const;

    int descriptor_;
    std::string name_;  ///< for messages
    std::string temporary_;
    std::string buffer_;
};

/// $TMPDIR, or the usual place.
std::string temporary_folder();

/// A file in that folder.
struct TemporaryFile : Writer {
    TemporaryFile();
};

/// Where a command's data goes. A regular file appears, whole, only on `commit`; standard output
/// (an empty path, or "-"), a pipe or a device is written as the data comes.
class OutputFile : public Writer {
public:
    /// `suffix` ends the name of the temporary file, for a library that insists on one.
    explicit OutputFile(const std::string& path, const std::string& suffix = "");

    /// Writes the last text. A file that was there is replaced in one step, and keeps its mode.
    void commit(std::string_view last = "");

private:
    std::string target_;
};

/// Writes `text` to standard output, or as the whole of the file at `path`.
inline void write_output(std::string_view text, const std::string& path = "") {
    OutputFile{path}.commit(text);
}

}  // namespace cordic::tb
