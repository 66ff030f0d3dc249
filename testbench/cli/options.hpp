// Everything that the command line can say, as types, and how each option is read and written.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "analysis/report.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb {

struct Sweep {
    long double from, to, step;
};

struct Shard {
    std::uint64_t index, count;
};

/// These decide which samples a run has, and their timing.
struct StimulusOptions {
    std::vector<std::string> operands;
    std::optional<Request> sample;  ///< what `eval` makes of its operands
    std::optional<Op> op;
    std::optional<Sweep> sweep;
    std::optional<std::uint64_t> random, limit;
    std::uint64_t seed = 1;
    std::uint64_t skip = 0;
    bool exhaustive = false;
    bool raw = false;
    std::optional<int> argument_bits;
    std::optional<std::string> map;
    ReadOptions reading;  ///< the other options for a file; `read_options` completes them
    std::optional<double> idle, stall, reset;

    bool generated() const { return sweep || random || exhaustive; }
    bool timed() const { return idle || stall || reset; }
};

struct Options : StimulusOptions {
    StimulusOptions& stimulus() { return *this; }

    std::string program;
    std::string command;
    /// By their names in the Verilog. Where one is empty, the run has the built-in RTL's value.
    std::map<std::string_view, std::optional<int>> parameters;

    std::optional<Engine> engine;
    std::optional<std::string> rtl;
    std::optional<Shard> shard;
    std::uint64_t jobs = 1;

    std::string output;
    std::optional<std::string> plot, vcd;
    std::optional<double> error, sfdr;
    std::optional<int> accumulator_bits;
    bool search = false;
    bool spectrum = false;
    bool json = false;
    bool bins = false;
    bool steps = false;
    bool no_open = false;
};

/// An option, tied to its member of one `Options`.
struct Option {
    std::string flag;
    std::string value;  ///< its name in the help; empty for a switch, which reads "1" or "0"
    std::string group;  ///< "Stimulus", "Parameters" or "Options"
    std::string help;
    std::string text;                              ///< the member's value when it was tied
    std::function<void(const std::string&)> read;  ///< throws InputError
};

/// `engines` are those that the command has, with its default first.
std::vector<Option> bind_options(Options& options, const std::vector<Engine>& engines);

/// The operands and options as a shell must see them. Equal values give equal text.
std::string command_line(Options options);

/// The word as a shell must see it to leave it whole.
std::string shell_quoted(const std::string& word);

/// With "./" in front, if it could be taken for an option.
std::string as_operand(const std::string& path);

/// Reads a finite decimal number that fills `text`.
std::optional<long double> parse_real(const std::string& text);
std::string real_text(long double number);

/// Throws InputError unless the text names one of the operations.
Op read_op(const std::string& text);

}  // namespace cordic::tb
