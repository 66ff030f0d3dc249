// Where the cache lies, who may use it, and what becomes of a damaged entry.
#include "system/cache.hpp"

#include <gmock/gmock.h>
#include <unistd.h>

#include <fstream>
#include <map>

#include "system/input_file.hpp"
#include "system/process.hpp"

namespace cordic::tb {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

/// Runs in an empty folder, which is its TMPDIR too.
class Cached : public testing::Test {
protected:
    Cached() {
        std::string pattern = fs::temp_directory_path() / "cordic test XXXXXX";
        folder = mkdtemp(pattern.data());
        fs::current_path(folder);
        set("TMPDIR", folder);
        set("XDG_CACHE_HOME", folder);
        set("HOME", "");  // an empty value is the same as none
    }

    ~Cached() override {
        fs::current_path(old_folder_);
        fs::remove_all(folder);
        for (const auto& [name, value] : old_environment_) {
            value.empty() ? unsetenv(name.c_str()) : setenv(name.c_str(), value.c_str(), 1);
        }
    }

    void set(const char* name, const std::string& value) {
        old_environment_.emplace(name, environment(name));
        setenv(name, value.c_str(), 1);
    }

    /// Asks for an entry as a new run would, and returns whether it had to be made.
    bool makes() {
        bool made = false;
        Cache cache{[&](const std::string& warning) { warnings += warning; }};
        const fs::path entry = cache.get("entry", [&](const fs::path& in) {
            std::ofstream{in / "made"} << "some code";
            made = true;
            return in / "made";
        });
        EXPECT_THAT(read_whole_file(entry), testing::StartsWith("some code"));
        return made;
    }

    static int mode(const char* path) { return static_cast<int>(fs::status(path).permissions()); }

    fs::path folder;
    std::string warnings;

private:
    fs::path old_folder_ = fs::current_path();
    std::map<std::string, std::string> old_environment_;
};

TEST_F(Cached, WithoutAHomeNothingIsKept) {
    set("XDG_CACHE_HOME", "");
    for (const char* home : {"", "relative"}) {
        set("HOME", home);
        EXPECT_TRUE(makes());
    }
    EXPECT_TRUE(fs::is_empty(folder));
    EXPECT_THAT(warnings, HasSubstr("set XDG_CACHE_HOME"));
}

TEST_F(Cached, ARelativeCacheHomeIsIgnored) {
    set("XDG_CACHE_HOME", "relative");
    set("HOME", folder / "home");
    EXPECT_TRUE(makes());
    EXPECT_FALSE(makes());
    EXPECT_TRUE(fs::exists("home/.cache/cordic/entry"));
    fs::remove_all("home");
    EXPECT_TRUE(fs::is_empty(folder));
}

TEST_F(Cached, OnlyItsUserMayEnterIt) {
    set("XDG_CACHE_HOME", folder / "new");
    makes();
    EXPECT_EQ(mode("new"), 0700);
    EXPECT_EQ(mode("new/cordic"), 0700);
    EXPECT_EQ(mode("new/cordic/entry"), 0600);
    fs::permissions("new/cordic", fs::perms::all);
    makes();
    EXPECT_EQ(mode("new/cordic"), 0700);
}

TEST_F(Cached, WhatBelongsToAnotherUserIsNotLoaded) {
    if (geteuid() != 0) {
        GTEST_SKIP() << "only root can give a file away";
    }
    makes();
    for (const char* path : {"cordic/entry", "cordic"}) {
        ASSERT_EQ(chown(path, 1, getegid()), 0);
        EXPECT_TRUE(makes()) << path;
    }
    EXPECT_THAT(warnings, HasSubstr("belongs to another user"));
}

TEST_F(Cached, ADamagedEntryIsMadeAgain) {
    makes();
    const std::string sound = read_whole_file("cordic/entry");
    for (const std::string& damaged : {std::string{}, sound.substr(0, sound.size() - 1),
                                       'S' + sound.substr(1), sound + "more\n"}) {
        std::ofstream{"cordic/entry"} << damaged;
        EXPECT_TRUE(makes()) << damaged;
        EXPECT_FALSE(makes()) << damaged;
    }
    EXPECT_EQ(warnings, "");
}

TEST_F(Cached, ALinkInPlaceOfAnEntryIsReplacedAndNotFollowed) {
    makes();
    std::ofstream{"other"} << "kept";
    fs::remove("cordic/entry");
    fs::create_symlink("../other", "cordic/entry");
    EXPECT_TRUE(makes());
    EXPECT_FALSE(makes());
    EXPECT_EQ(read_whole_file("other"), "kept");
    EXPECT_EQ(warnings, "");
}

}  // namespace
}  // namespace cordic::tb
