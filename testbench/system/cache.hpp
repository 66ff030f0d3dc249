// Keeps files that take long to make, under $XDG_CACHE_HOME/cordic or ~/.cache/cordic.
// They are code that the command loads, so the folder is its user's alone, and each file is
// checked.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

namespace cordic::tb {

class Cache {
public:
    /// Makes a file in the empty scratch folder that it is given, and returns its path.
    using Maker = std::function<std::filesystem::path(const std::filesystem::path&)>;

    /// `warn` gets a line if the cache cannot be used.
    explicit Cache(std::function<void(const std::string&)> warn) : warn_{std::move(warn)} {}
    Cache(const Cache&) = delete;
    Cache& operator=(const Cache&) = delete;
    /// Removes the scratch folders, and with them any file that could not be kept.
    ~Cache();

    /// The file of this name, made now if it is missing or damaged. Of processes that ask together,
    /// one makes it and the others wait. The file gains a checksum at its end, which a linker and a
    /// loader ignore.
    std::filesystem::path get(const std::string& name, const Maker& make);

private:
    std::filesystem::path make_in_scratch(const std::string& name, const Maker& make);
    void warn_once(const std::string& cause);

    std::function<void(const std::string&)> warn_;
    std::filesystem::path scratch_;
};

}  // namespace cordic::tb
