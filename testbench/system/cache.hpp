// Keeps files that take long to make, under $XDG_CACHE_HOME/cordic or ~/.cache/cordic.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

namespace cordic::tb {

class Cache {
public:
    /// Makes a file in the empty scratch folder that it is given, and returns its path.
    using Maker = std::function<std::filesystem::path(const std::filesystem::path&)>;

    /// `warn` gets a line if the cache cannot be written.
    explicit Cache(std::function<void(const std::string&)> warn);
    Cache(const Cache&) = delete;
    Cache& operator=(const Cache&) = delete;
    /// Removes the scratch folders, and with them any file that could not be kept.
    ~Cache();

    /// The file of this name, made now if need be. Of processes that ask together, one makes it
    /// and the others wait. A file is either whole or absent.
    std::filesystem::path get(const std::string& name, const Maker& make);

private:
    std::function<void(const std::string&)> warn_;
    std::filesystem::path folder_;
    std::filesystem::path scratch_;
};

}  // namespace cordic::tb
