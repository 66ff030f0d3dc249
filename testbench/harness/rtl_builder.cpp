// Builds a copy of the sources in a scratch folder, as a shared library, and loads that. The copy
// is what the cache's key is made from, so an edit during the build cannot mislead the cache.
#include "harness/rtl_builder.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <cordic/parameters.hpp>

#include <filesystem>
#include <iostream>
#include <regex>
#include <set>
#include <sstream>

#include "operations/random.hpp"
#include "system/cache.hpp"
#include "system/error.hpp"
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

/// From a copy of rtl/, or from one file that holds it all.
Files read_sources(const fs::path& folder) {
    std::error_code error;
    if (fs::is_regular_file(folder, error) && folder.extension() != ".f") {
        const std::string name = folder.filename();
        const std::string kept =
            std::regex_match(name, std::regex{R"(\w[\w-]*\.s?v)"}) ? name : "core.v";
        return {{"cordic.f", kept + '\n'}, {kept, read_whole_file(folder)}};
    }
    if (!fs::is_regular_file(folder / "cordic.f", error)) {
        throw InputError{"--rtl must name a copy of rtl/ or a Verilog file, but there is no " +
                         (folder / "cordic.f").string()};
    }
    const std::set<fs::path> suffixes{".f", ".v", ".vh", ".sv", ".svh", ".h", ".inc", ".vlt"};
    Files files;
    for (const auto& entry : fs::recursive_directory_iterator{
             folder, fs::directory_options::follow_directory_symlink |
                         fs::directory_options::skip_permission_denied}) {
        if (suffixes.count(entry.path().extension()) != 0 && entry.is_regular_file()) {
            files[entry.path().lexically_relative(folder)] = read_whole_file(entry.path());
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

/// The names that the module `cordic` declares as parameters. Its local ones cannot be set.
std::set<std::string> declared_parameters(const Files& sources) {
    const std::regex token{R"(//.*|\b(module +\w+|parameter|localparam)\b|;|(\w+) *=(?!=))"};
    std::set<std::string> names;
    for (const auto& [path, text] : sources) {
        const std::size_t start = std::min(text.find("module cordic"), text.size());
        bool in_top = false;
        bool declaring = false;
        for (std::cregex_iterator it{text.data() + start, text.data() + text.size(), token}, end;
             it != end; ++it) {
            const std::string word = it->str();
            if ((*it)[2].matched && declaring) {
                names.insert(it->str(2));
            } else if ((*it)[1].matched || word == ";") {
                in_top = word[0] == 'm' ? split_words(word).back() == "cordic" : in_top;
                declaring = in_top && word == "parameter";
            }
        }
    }
    return names;
}

/// An older copy of the RTL, or a netlist, may lack a parameter, so one that has its usual value is
/// set only where a user's copy declares it. The built-in sources are left to derive theirs, so
/// that a run checks how they do it.
Words overrides(const Config& config, const Files& sources) {
    const auto declared = declared_parameters(sources == built_in_rtl_files() ? Files{} : sources);
    Words words;
    for (const auto& [name, value] : config.parameters()) {
        if (value != parameter_named(name).usual(config) ||
            declared.count(std::string{name}) != 0) {
            words.push_back(fmt::format("-G{}={}", name, value));
        }
    }
    return words;
}

/// Returns what the tool printed.
std::string run_tool(const Words& words, const fs::path& folder = ".") {
    const std::optional<Finished> finished = run_program(words, folder);
    if (!finished) {
        throw InputError{fmt::format(
            "this RTL has to be built, which needs Verilator 5 and a C++ compiler (Debian packages "
            "verilator and g++), but {} cannot be started; --engine model needs neither",
            words.front())};
    }
    if (!finished->succeeded) {
        std::cerr << finished->output;
        throw InputError{
            fmt::format("{} could not build the RTL, and says why above{}", words.front(),
                        finished->output.find("Cannot find") == std::string::npos
                            ? ""
                            : "; it sees only the Verilog in and below the --rtl folder")};
    }
    return finished->output;
}

constexpr const char* compiler_options =
    "-std=c++17 -O2 -w -pipe -pthread -fPIC -fvisibility=hidden -DVL_TIME_CONTEXT";

struct Tools {
    Tools() {
        const std::string home = environment("VERILATOR_ROOT");
        verilator = home.empty() ? "verilator" : home + "/bin/verilator";
        root = run_tool({verilator, "--getenv", "VERILATOR_ROOT"});
        root.erase(root.find_last_not_of('\n') + 1).erase(0, root.rfind('\n') + 1);
        compiler = split_words(environment("CXX", "c++"));
        identity = {run_tool({verilator, "--version"}), run_tool(compiler + Words{"--version"}),
                    run_tool(compiler + Words{"-dumpmachine"})};
        compiler = compiler + split_words(compiler_options) +
                   Words{"-I" + root + "/include", "-I" + root + "/include/vltstd"} +
                   split_words(environment("CXXFLAGS"));
        identity = identity + compiler;
    }

    std::string verilator;
    std::string root;  ///< of its library
    Words compiler;
    Words identity;  ///< all about them that can change what they build
};

/// Verilator's own library is the same for every core, and takes as long to compile.
fs::path runtime(const Tools& tools, Cache& cache) {
    const Files files = wrapper_files();
    const std::uint64_t key = checksum(std::pair{files.at("runtime.inc"), tools.identity});
    return cache.get(fmt::format("runtime-{:016x}.o", key), [&](const fs::path& in) {
        write_files(in, files);
        run_tool(tools.compiler + Words{"-c", "-x", "c++", "runtime.inc"}, in);
        return in / "runtime.o";
    });
}

/// An edit to a file that Verilator read from elsewhere would go unseen by the cache.
void refuse_outside_sources(const Tools& tools, const fs::path& in) {
    const std::string own = tools.root.substr(0, tools.root.find(' '));  // as the list cuts it
    InputFile list{in / "out/Vcordic__verFiles.dat"};
    const std::regex absolute_source{R"re(^S.* "(/[^"]*)")re"};
    for (std::string line; std::getline(list, line);) {
        std::smatch found;
        const std::string path =
            std::regex_search(line, found, absolute_source) ? found.str(1) : "";
        if (!path.empty() && path.rfind(own, 0) != 0 &&
            path.find("verilator_bin") == std::string::npos) {
            throw InputError{path +
                             " is named by its absolute path; copy or link it into the --rtl "
                             "folder, and name it from there"};
        }
    }
}

/// All names are relative, so that errors name the user's files and spaces in a path do no harm.
fs::path build(const Tools& tools, Cache& cache, const Files& sources, const Config& config,
               const fs::path& in) {
    write_files(in / "rtl", sources);
    write_files(in, wrapper_files());
    const std::string said =
        run_tool(Words{tools.verilator, "-f", "../options.f", "--Mdir", "../out"} +
                     overrides(config, sources) + Words{"../probes.vlt", "-f", "cordic.f"},
                 in / "rtl");
    // Its warnings begin with a percent sign; newer releases also report on every run.
    std::cerr << (said.find('%') != std::string::npos ? said : "");
    refuse_outside_sources(tools, in);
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
        checksum(std::tuple{sources, wrapper_files(), overrides(config, sources), tools.identity});
    const fs::path library =
        cache.get(fmt::format("core-{:016x}.so", key), [&](const fs::path& in) {
            tell("building the RTL with Verilator; later runs take it from the cache");
            return build(tools, cache, sources, config, in);
        });
    void* const handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
    void* const factory = handle != nullptr ? dlsym(handle, "cordic_new_verilated_core") : nullptr;
    if (factory == nullptr) {
        throw InputError{fmt::format("cannot load the RTL ({})", dlerror())};
    }
    return {reinterpret_cast<CoreFactory>(factory), checksum(sources)};
}

}  // namespace cordic::tb
