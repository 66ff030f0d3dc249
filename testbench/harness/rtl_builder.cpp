// Builds a copy of the sources in a scratch folder, as a shared library, and loads that. The copy
// is what the cache's key is made from, so an edit during the build cannot spoil the cache.
#include "harness/rtl_builder.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <iostream>
#include <set>
#include <sstream>

#include "operations/random.hpp"
#include "system/cache.hpp"
#include "system/error.hpp"
#include "system/flags.hpp"
#include "system/input_file.hpp"
#include "system/output_file.hpp"
#include "system/process.hpp"

namespace cordic::tb {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

Words operator+(Words words, const Words& more) {
    words.insert(words.end(), more.begin(), more.end());
    return words;
}

Words split_words(const std::string& text) {
    std::istringstream stream{text};
    return {std::istream_iterator<std::string>{stream}, {}};
}

template <typename Texts>
std::uint64_t checksum(const Texts& texts) {
    std::uint64_t sum = 0;
    for (const char byte : fmt::format("{}", texts)) {
        sum = Random::mix(sum + static_cast<unsigned char>(byte) + 1);
    }
    return sum;
}

Files read_sources(const fs::path& folder) {
    if (std::error_code error; !fs::is_regular_file(folder / "cordic.f", error)) {
        throw InputError{fmt::format("{} must name a copy of rtl/, but there is no {}", flag::rtl,
                                     (folder / "cordic.f").string())};
    }
    const std::set<fs::path> suffixes{".f", ".v", ".vh", ".sv", ".svh", ".vlt"};
    Files files;
    for (const auto& entry : fs::recursive_directory_iterator{folder}) {
        if (suffixes.count(entry.path().extension()) != 0 && entry.is_regular_file()) {
            std::ostringstream text;
            text << static_cast<std::istream&&>(InputFile{entry.path()}).rdbuf();
            files[entry.path().lexically_relative(folder)] = text.str();
        }
    }
    return files;
}

void write_files(const fs::path& folder, const Files& files) {
    for (const auto& [name, text] : files) {
        fs::create_directories((folder / name).parent_path());
        write_output(text, folder / name);
    }
}

/// GUARD_BITS and SERIAL are left to the RTL's own defaults where they can be.
Words overrides(const Config& config) {
    Config derived = config;
    derived.guard_bits.reset();
    return split_words(fmt::format(
        "-GSTAGES={} -GFRAC_BITS={} -GOPS={} -GANGLE_UNIT={} -GTAG_BITS={} {} {}", config.stages,
        config.frac_bits, config.ops, static_cast<int>(config.angle_unit), config.tag_bits,
        config == derived ? "" : fmt::format("-GGUARD_BITS={}", config.guard()),
        config.serial ? "-GSERIAL=1" : ""));
}

/// Returns what the tool printed.
std::string run_tool(const Words& words, const fs::path& folder = ".") {
    const std::optional<Finished> finished = run_program(words, folder);
    if (!finished) {
        throw InputError{fmt::format(
            "this RTL has to be built, which needs Verilator 5 and a C++ compiler (Debian packages "
            "verilator and g++), but {} cannot be started; {} model needs neither",
            words.front(), flag::engine)};
    }
    if (!finished->succeeded) {
        std::cerr << finished->output;
        throw InputError{
            fmt::format("{} could not build the RTL, and says why above", words.front())};
    }
    return finished->output;
}

struct Tools {
    Tools() {
        const std::string home = environment("VERILATOR_ROOT");
        verilator = home.empty() ? "verilator" : home + "/bin/verilator";
        std::string root = run_tool({verilator, "--getenv", "VERILATOR_ROOT"});
        root.erase(root.find_last_not_of('\n') + 1).erase(0, root.rfind('\n') + 1);
        compiler = split_words(environment("CXX", "c++"));
        identity = {run_tool({verilator, "--version"}), run_tool(compiler + Words{"--version"}),
                    run_tool(compiler + Words{"-dumpmachine"})};
        compiler = compiler +
                   Words{"-std=c++17",
                         "-O2",
                         "-w",
                         "-pipe",
                         "-pthread",
                         "-fPIC",
                         "-fvisibility=hidden",
                         "-DVL_TIME_CONTEXT",
                         "-I" + root + "/include",
                         "-I" + root + "/include/vltstd"} +
                   split_words(environment("CXXFLAGS"));
        identity = identity + compiler;
    }

    std::string verilator;
    Words compiler;
    Words identity;  ///< all about them that can change what they build
};

/// Verilator's own library is the same for every core, and takes as long to compile.
fs::path runtime(const Tools& tools, Cache& cache) {
    return cache.get(
        fmt::format("runtime-{:016x}.o", checksum(tools.identity)), [&](const fs::path& in) {
            write_files(in, {{"runtime.cpp",
                              "#include <verilated.cpp>\n#include <verilated_dpi.cpp>\n"
                              "#include <verilated_threads.cpp>\n"}});
            run_tool(tools.compiler + Words{"-c", "runtime.cpp"}, in);
            return in / "runtime.o";
        });
}

/// All names are relative, so that errors name the user's files and spaces in a path do no harm.
fs::path build(const Tools& tools, Cache& cache, const Files& sources, const Config& config,
               const fs::path& in) {
    write_files(in / "rtl", sources);
    write_files(in, wrapper_files());
    const std::string said =
        run_tool(Words{tools.verilator, "-f", "../options.f", "--Mdir", "../out"} +
                     overrides(config) + Words{"../probes.vlt", "-f", "cordic.f"},
                 in / "rtl");
    // Its warnings begin with a percent sign; newer releases also report on every run.
    std::cerr << (said.find('%') != std::string::npos ? said : "");
    std::string whole = "#include \"core.cpp\"\n";
    for (const auto& entry : fs::directory_iterator{in / "out"}) {
        if (entry.path().extension() == ".cpp") {
            whole += fmt::format("#include \"{}\"\n", entry.path().filename().string());
        }
    }
    write_files(in, {{"all.cpp", whole}});
    run_tool(tools.compiler +
                 Words{"-Iout", "-shared", "-o", "core.so", "all.cpp", runtime(tools, cache)},
             in);
    return in / "core.so";
}

}  // namespace

Rtl provide_rtl(const Config& config, const std::string& folder,
                const std::function<void(const std::string&)>& tell) {
    const Files sources = folder.empty() ? built_in_rtl_files() : read_sources(folder);
    if (config == rtl_config() && sources == built_in_rtl_files()) {
        return {cordic_new_verilated_core, checksum(sources)};
    }
    const Tools tools;
    Cache cache{tell};
    const std::uint64_t key =
        checksum(std::tuple{sources, wrapper_files(), overrides(config), tools.identity});
    const fs::path library =
        cache.get(fmt::format("core-{:016x}.so", key), [&](const fs::path& in) {
            tell("building the RTL with Verilator; later runs take it from the cache");
            return build(tools, cache, sources, config, in);
        });
    void* const handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
    void* const factory = handle != nullptr ? dlsym(handle, "cordic_new_verilated_core") : nullptr;
    if (factory == nullptr) {
        throw InputError{
            fmt::format("cannot load the RTL ({}); delete that file to build it again", dlerror())};
    }
    return {reinterpret_cast<CoreFactory>(factory), checksum(sources)};
}

}  // namespace cordic::tb
