// Which commands there are, their help, and the parser that fills in the options.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <CLI/CLI.hpp>

#include "cli/commands.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

struct Operands {
    std::string name;
    std::string help;
    int most;  ///< -1 for any number
};

struct Command {
    std::string name;
    int (*run)(const Options&);
    std::string help;
    Operands operands;
    std::string takes;            ///< groups of options, and single ones
    std::vector<Engine> engines;  ///< the default first. With any, it takes --engine and --rtl
    std::string example;
};

std::vector<Command> commands() {
    Operands sample{"OP_AND_ARGUMENTS", "", -1};
    for (const Operation& operation : operations) {
        sample.help += fmt::format("{}{} {}", sample.help.empty() ? "" : " | ", operation.name,
                                   fmt::join(operation.arguments, " "));
    }
    const Operands file{"FILE", "A vector file, or - for standard input", 1};
    const Operands reports{"FILES", "One report for each shard", -1};
    const Operands no_operands{};
    const std::vector any{Engine::model, Engine::rtl, Engine::golden};
    const std::vector designs{Engine::both, Engine::model, Engine::rtl};
    const std::vector golden_first{Engine::golden, Engine::model, Engine::rtl};
    const std::vector<Engine> no_engine;
    return {
        {"eval", eval_command, "Run one sample and show its error", sample,
         "Parameters --raw --steps --output", any, "atan2 -1 -1"},
        {"sim", sim_command, "Simulate the core and print a CSV row per sample", file,
         "Stimulus Parameters --raw --output", any, "--sweep -90:90:15"},
        {"compare", compare_command, "Check the SystemC model and the RTL against the golden model",
         file, "Stimulus Parameters --raw --json --bins --output", designs,
         "--random 100000 --idle 0.2 --stall 0.3"},
        {"wave", wave_command, "Trace a short run and open it in GTKWave", file,
         "Stimulus Parameters --raw --no-open", designs, "--op asin --sweep -1:1:0.05"},
        {"accuracy", accuracy_command, "Measure each operation against exact arithmetic", file,
         "Stimulus Parameters --raw --search --spectrum --argument-bits --accumulator-bits --json "
         "--plot --output",
         golden_first, "--stages 26 --plot error.svg"},
        {"vectors", vectors_command, "Write stimulus and expected results for $readmemh", file,
         "Stimulus Parameters --raw --output", no_engine, "--random 1000 -o vectors.hex"},
        {"info", info_command, "Show parameters, formats, latency, bounds and the table",
         no_operands, "Parameters --json --output", no_engine, "--stages 20 --unit turns"},
        {"choose", choose_command,
         "Find the smallest core that reaches an error or a spurious-free range", no_operands,
         "Parameters --error --sfdr --argument-bits --accumulator-bits --json --plot --output",
         no_engine,
         "--ops sincos --int-bits 1 --frac-bits 15 --angle-bits 16 --unit turns --error 1.5"},
        {"rtl", rtl_command, "Write all the RTL as one Verilog file", no_operands, "--output",
         no_engine, "-o cordic_all.v"},
        {"merge", merge_command, "Add up the JSON reports of a sharded run", reports,
         "--json --bins --output", no_engine, "shard-*.json"}};
}

void declare(CLI::App& app, const Option& option) {
    const std::string names = option.flag == "--output" ? "-o,--output" : option.flag;
    const auto turn = [read = option.read](std::int64_t count) { read(count > 0 ? "1" : "0"); };
    CLI::Option* const added =
        option.value.empty()
            ? app.add_flag_function(names, turn, option.help)
            : app.add_option_function<std::string>(names, option.read, option.help);
    const bool parameter = option.group == "Parameters";
    added->type_name(option.value)
        ->group(option.group +
                (parameter ? " of the core (by default, those of the built-in RTL)" : ""));
}

void declare(CLI::App& app, const Command& command, Options& options) {
    CLI::App& sub = *app.add_subcommand(command.name, command.help);
    sub.group("Commands")
        ->footer(fmt::format("Example: cordic {} {}", command.name, command.example));
    if (command.operands.most != 0) {
        const auto keep = [&options](const CLI::results_t& words) {
            options.operands = words;
            return true;
        };
        sub.add_option(command.operands.name, keep, command.operands.help)
            ->expected(1, command.operands.most)
            ->allow_extra_args(command.operands.most < 0);
    }
    const std::string words = command.takes + (command.engines.empty() ? " " : " --engine --rtl ");
    const auto takes = [&](const std::string& word) {
        return words.find(word + ' ') != std::string::npos;
    };
    for (const Option& option : bind_options(options, command.engines)) {
        if (takes(option.group) || takes(option.flag)) {
            declare(sub, option);
        }
    }
}

/// Last first, and without the program's name.
std::vector<std::string> as_cli11_takes_them(const std::vector<std::string>& words) {
    std::vector<std::string> taken;
    for (std::size_t i = 1; i < words.size(); ++i) {
        std::string word = words[i];
        if (word.rfind("-.", 0) == 0 && parse_real(word)) {  // or -.5 would be an option
            word.insert(1, "0");
        }
        if (i > 1 && words[i - 1] == "--check-words" && (word == "0" || word == "1")) {
            taken.back() += '=' + word;  // or it would be a FILE
        } else {
            taken.push_back(word);
        }
    }
    return {taken.rbegin(), taken.rend()};
}

}  // namespace

int dispatch(const std::vector<std::string>& words) {
    Options options;
    options.program = words.empty() ? "cordic" : words.front();
    options.command = words.size() < 2 ? "" : words[1];

    CLI::App app{"A CORDIC core: simulate it, check it and measure it.", "cordic"};
    app.set_version_flag("--version", "cordic " CORDIC_VERSION);
    app.footer(
        "Example: cordic eval sincos 30\n'cordic COMMAND --help' lists a command's options.\n"
        "Exit status: 0 fine, 1 a mismatch or a broken bound, 2 bad usage or input.");
    app.require_subcommand(0, 1);
    std::vector<std::string> names;
    int (*run)(const Options&) = nullptr;
    for (const Command& command : commands()) {
        declare(app, command, options);
        names.push_back(command.name);
        run = command.name == options.command ? command.run : run;
    }

    try {
        app.parse(as_cli11_takes_them(words));
    } catch (const CLI::Success& request) {  // for the help or the version
        std::ostringstream text;
        app.exit(request, text);
        write_output(text.str());
        return exit_fine;
    } catch (const CLI::ParseError& error) {
        refuse_if(run != nullptr, "{}; see 'cordic {} --help'", error.what(), options.command);
    }
    const bool named = !options.command.empty() && options.command[0] != '-';
    refuse_if(
        run == nullptr, "{}; the commands are {}; see 'cordic --help'",
        named ? "'" + options.command + "' is not a command" : "name a command, before any option",
        fmt::join(names, ", "));
    return run(options);
}

}  // namespace cordic::tb
