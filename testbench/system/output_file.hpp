// Writing files so that every error is noticed and no half-written file is left behind.
#pragma once

#include <istream>
#include <memory>
#include <string>
#include <string_view>

namespace cordic::tb {

/// Buffered writes to a file descriptor. Throws InputError if a write fails, and Stopped if the
/// reader of a pipe has gone. What was not flushed is dropped.
class Writer {
public:
    Writer(int descriptor, std::string name);
    Writer(const Writer&) = delete;
    Writer& operator=(const Writer&) = delete;
    virtual ~Writer();

    void write(std::string_view text);
    /// Writes all that `input` holds; `input_name` is for the message if it cannot be read.
    void append(std::istream& input, const std::string& input_name);
    void flush();

protected:
    [[noreturn]] void fail() const;

    int descriptor_;
    std::string name_;

private:
    std::string buffer_;
};

/// $TMPDIR, or the usual place.
std::string temporary_folder();

/// A file that is removed with this object, unless it was moved into place first.
class TemporaryFile : public Writer {
public:
    /// In the system's temporary folder.
    TemporaryFile();
    /// Beside `target`, with a name that ends in `suffix`. Messages call it `name`.
    TemporaryFile(const std::string& target, std::string name, const std::string& suffix);
    ~TemporaryFile() override;

    const std::string& path() const { return path_; }

    /// Replaces `target` in one step, keeping its permissions.
    void move_to(const std::string& target);

private:
    std::string path_;
};

/// Where a command's data goes. A regular file appears, whole, only on `commit`; standard output
/// (an empty path, or "-"), a pipe or a device is written as the data comes.
class OutputFile {
public:
    /// `suffix` ends the name of the staging file, for a library that insists on one.
    explicit OutputFile(const std::string& path, const std::string& suffix = "");

    Writer& writer() { return *writer_; }

    /// The file that `commit` moves into place, or an empty string if there is none.
    std::string staging_path() const { return staged_ != nullptr ? staged_->path() : ""; }

    void commit();

private:
    std::string target_;
    std::unique_ptr<Writer> writer_;
    TemporaryFile* staged_ = nullptr;
};

/// Writes `text` to standard output, or as the whole of the file at `path`.
void write_output(std::string_view text, const std::string& path = "");

}  // namespace cordic::tb
