// `cordic rtl`: the sources that are built into the command, as one Verilog file.
#include <fmt/format.h>

#include <regex>
#include <set>
#include <sstream>

#include "cli/commands.hpp"
#include "harness/rtl_builder.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

/// A source with each `include` replaced by its file. A header with a guard is needed only once.
std::string expanded(const Files& files, const std::string& name, std::set<std::string>& seen) {
    static const std::regex include{R"re(\s*`include "([^"]+)".*)re"};
    static const std::regex guard{R"(\n`ifndef (\w+)\n`define \1\n)"};
    refuse_if(files.count(name) == 0, "the built-in RTL names {}, but lacks it", name);
    if (!seen.insert(name).second && std::regex_search(files.at(name), guard)) {
        return "";
    }
    std::string text;
    std::istringstream lines{files.at(name)};
    for (std::string line; std::getline(lines, line);) {
        std::smatch found;
        text += std::regex_match(line, found, include) ? expanded(files, found.str(1), seen)
                                                       : line + '\n';
    }
    return text;
}

}  // namespace

int rtl_command(const Options& options) {
    std::string text =
        "// The CORDIC core in one file, as `cordic rtl` wrote it. It needs no include path.\n"
        "// The top modules are cordic, cordic_axis and cordic_axil.\n"
        "// verilator lint_off DECLFILENAME\n";
    Files files = built_in_rtl_files();
    std::set<std::string> seen;
    std::istringstream names{files["cordic.f"] + '\n' + files["cordic_bus.f"]};  // may be absent
    for (std::string name; names >> name;) {
        text += fmt::format("\n// ==== {} ====\n{}", name, expanded(files, name, seen));
    }
    write_output(text, options.output);
    return exit_fine;
}

}  // namespace cordic::tb
