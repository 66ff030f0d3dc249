// Which commands and options there are, and their help. Values stay text here: the commands read
// them, so that each error can say what was wanted.
#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <algorithm>

#include "cli/commands.hpp"
#include "system/error.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

struct Option {
    std::string flags;
    std::string value;  ///< its name in the help; empty for a switch
    std::string help;
};

struct Group {
    std::string title;
    std::vector<Option> options;
};

struct Command {
    std::string name;
    int (*run)(const Arguments&);
    std::string help;
    Option operands;
    int most_operands;
    std::vector<Option> options;
    std::vector<Group> groups;
    std::string example;
};

std::vector<Command> commands() {
    const Group parameters{
        "Parameters of the core (by default, those of the built RTL)",
        {{"--stages", "N", "STAGES: micro-rotation stages, 8 to 32"},
         {"--frac-bits", "N", "FRAC_BITS: fraction bits, 8 to 24"},
         {"--guard-bits", "N", "GUARD_BITS: extra bits inside the core, 2 to 16"},
         {"--ops", "OP,...", "OPS: the operations that the core has"},
         {"--unit", "UNIT", "ANGLE_UNIT: degrees, turns or radians"},
         {"--tag-bits", "N", "TAG_BITS: bits of user data, 1 to 32"}}};
    const Group stimulus{
        "Stimulus",
        {{"--op", "OP", "The operation, where the stimulus names none"},
         {"--sweep", "FROM:TO:STEP", "Evenly spaced arguments, both ends included"},
         {"--random", "N", "N random samples, weighted toward corners"},
         {"--seed", "S", "Seed of the random samples and timing (1)"},
         {"--exhaustive", "", "Every input of the one-argument operations, or of --op"},
         {"--raw", "", "Numbers in and out are integer codes"},
         {"--radix", "hex|bin", "FILE holds codes for $readmemh or $readmemb"},
         {"--decimal", "point|comma", "The decimal mark in FILE"},
         {"--skip", "N", "Leave out the first N samples"},
         {"--limit", "N", "Stop after N samples"},
         {"--shard", "I/N", "Do part I of N, from 1"},
         {"--jobs", "N", "Use N processes"},
         {"--idle", "P", "Chance per clock that the source idles"},
         {"--stall", "P", "Chance per clock that the sink stalls"},
         {"--reset", "P", "Chance per clock of a reset; lost samples go in again"},
         {"--vcd", "FILE", "Trace the run, with a .gtkw file beside the trace"}}};
    const Option file{"FILE", "", "A vector file, or - for standard input"};
    const Option output{"-o,--output", "FILE", "Write here, not to standard output"};
    const Option json{"--json", "", "Write JSON"};
    const Option bins{"--bins", "", "List how often each corner bin was hit"};
    const Option any_engine{"--engine", "NAME", "model (the default), rtl or golden"};
    const Option designs{"--engine", "NAME", "both (the default), model or rtl"};
    return {{"eval",
             eval_command,
             "Run one sample and show its error",
             {"OP_AND_ARGUMENTS", "",
              "sincos Z | rotate X Y Z | atan2 Y X | atan Y | polar X Y | asin Y | acos X"},
             -1,
             {any_engine,
              {"--steps", "", "Show the state after each stage"},
              {"--raw", "", "The arguments are integer codes"},
              output},
             {parameters},
             "eval atan2 -1 -1"},
            {"sim",
             sim_command,
             "Simulate the core and print a CSV row per sample",
             file,
             1,
             {any_engine, output},
             {stimulus, parameters},
             "sim --sweep -90:90:15"},
            {"compare",
             compare_command,
             "Check the SystemC model and the RTL against the golden model",
             file,
             1,
             {designs, json, bins, output},
             {stimulus, parameters},
             "compare --random 100000 --idle 0.2 --stall 0.3"},
            {"wave",
             wave_command,
             "Trace a short run and open it in GTKWave",
             file,
             1,
             {designs,
              {"--no-open", "", "Only write the files (cordic.vcd, unless --vcd names another)"}},
             {stimulus, parameters},
             "wave --op asin --sweep -1:1:0.05"},
            {"accuracy",
             accuracy_command,
             "Measure each operation against exact arithmetic",
             file,
             1,
             {{"--engine", "NAME", "golden (the default), model or rtl"},
              json,
              {"--plot", "FILE.svg", "Draw each error against its input"},
              output},
             {stimulus, parameters},
             "accuracy --stages 26 --plot error.svg"},
            {"vectors",
             vectors_command,
             "Write stimulus and expected results for $readmemh",
             file,
             1,
             {output},
             {stimulus, parameters},
             "vectors --random 1000 -o vectors.hex"},
            {"info",
             info_command,
             "Show parameters, formats, latency, bounds and the table",
             {},
             0,
             {json, output},
             {parameters},
             "info --stages 20 --unit turns"},
            {"merge",
             merge_command,
             "Add up the JSON reports of a sharded run",
             {"FILES", "", "One report for each shard"},
             -1,
             {json, bins, output},
             {},
             "merge shard-*.json"}};
}

void declare(CLI::App& app, const Group& group, Arguments& arguments) {
    for (const Option& option : group.options) {
        const std::string flag = split(option.flags, ',').back();
        const auto keep = [&arguments, flag](const std::string& value) {
            if (value.empty()) {
                throw InputError{flag + " needs a value"};
            }
            arguments.options[flag] = value;
        };
        CLI::Option* const added =
            option.value.empty()
                ? app.add_flag_callback(
                      option.flags, [&arguments, flag] { arguments.options[flag]; }, option.help)
                : app.add_option_function<std::string>(option.flags, keep, option.help)
                      ->type_name(option.value);
        added->group(group.title);
    }
}

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
    CLI::App& sub = *app.add_subcommand(command.name, command.help);
    sub.group("Commands")->footer("Example: cordic " + command.example);
    if (command.most_operands != 0) {
        const auto keep = [&arguments](const CLI::results_t& words) {
            arguments.operands = words;
            return true;
        };
        sub.add_option(command.operands.flags, keep, command.operands.help)
            ->expected(1, command.most_operands)
            ->allow_extra_args(command.most_operands < 0);
    }
    declare(sub, Group{"Options", command.options}, arguments);
    for (const Group& group : command.groups) {
        declare(sub, group, arguments);
    }
}

}  // namespace

int dispatch(std::vector<std::string> words) {
    Arguments arguments;
    arguments.program = words.empty() ? "cordic" : words.front();
    std::reverse(words.begin(), words.end());  // as CLI11 takes them
    words.resize(std::max<std::size_t>(words.size(), 1) - 1);
    for (std::string& word : words) {
        if (word.rfind("-.", 0) == 0 && parse_real(word)) {  // CLI11 would take -.5 for an option
            word.insert(1, "0");
        }
    }

    CLI::App app{"A pipelined CORDIC core: simulate it, check it and measure it.", "cordic"};
    app.set_version_flag("--version", "cordic " CORDIC_VERSION);
    app.footer(
        "Example: cordic eval sincos 30\n'cordic COMMAND --help' lists a command's options.\n"
        "Exit status: 0 fine, 1 a mismatch or a broken bound, 2 bad usage or input.");
    app.require_subcommand(0, 1);
    const std::vector<Command> known = commands();
    std::vector<std::string> names;
    for (const Command& command : known) {
        declare(app, command, arguments);
        names.push_back(command.name);
    }

    const std::string first = words.empty() ? "" : words.back();
    const auto command =
        std::find_if(known.begin(), known.end(), [&](const Command& c) { return c.name == first; });
    try {
        app.parse(words);
    } catch (const CLI::Success& request) {  // for the help or the version
        std::ostringstream text;
        app.exit(request, text);
        write_output(text.str());
        return exit_fine;
    } catch (const CLI::ParseError& error) {
        if (command != known.end()) {
            throw InputError{fmt::format("{}; see 'cordic {} --help'", error.what(), first)};
        }
    }
    if (command == known.end()) {
        throw InputError{fmt::format("{}; the commands are {}; see 'cordic --help'",
                                     first.empty() || first[0] == '-'
                                         ? "name a command, before any option"
                                         : "'" + first + "' is not a command",
                                     fmt::join(names, ", "))};
    }
    arguments.command = command->name;
    return command->run(arguments);
}

}  // namespace cordic::tb
