// Everything that the command line can say, as types, and how each option is read and written.
#pragma once

#include <cordic/parameters.hpp>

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

/// By their names in the Verilog. Where one is empty, the run has the built-in RTL's value.
class ParameterOptions {
public:
    std::optional<int>& operator[](std::string_view name) {
        return values_[&parameter_named(name)];
    }
    std::optional<int> operator[](std::string_view name) const {
        const auto found = values_.find(&parameter_named(name));
        return found != values_.end() ? found->second : std::nullopt;
    }

private:
    std::map<const ParameterRow*, std::optional<int>> values_;
};

/// These decide which samples a run has, and their timing.
struct StimulusOptions {
    std::vector<std::string> operands;
    std::optional<Op> op;
    std::optional<Sweep> sweep;
    std::optional<std::uint64_t> random, limit;
    std::uint64_t seed = 1;
    std::uint64_t skip = 0;
    bool exhaustive = false;
    bool raw = false;
    std::optional<Radix> radix;
    std::optional<DecimalMark> decimal;
    std::optional<int> word_bits, argument_bits;
    std::optional<std::string> map, scope;
    std::optional<double> period;  ///< of a dump's samples, in its time units
    std::optional<double> idle, stall, reset;

    bool generated() const { return sweep || random || exhaustive; }
    bool timed() const { return idle || stall || reset; }
};

struct Options {
    std::string program;
    std::string command;
    StimulusOptions stimulus;
    ParameterOptions parameters;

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

/// A command takes every option of its groups.
enum Group : unsigned {
    group_parameters = 1U << 0,
    group_stimulus = 1U << 1,
    group_raw = 1U << 2,
    group_engine = 1U << 3,
    group_output = 1U << 4,
    group_json = 1U << 5,
    group_bins = 1U << 6,
    group_steps = 1U << 7,
    group_plot = 1U << 8,
    group_no_open = 1U << 9,
    group_goal = 1U << 10,    ///< what `choose` must reach
    group_signal = 1U << 11,  ///< what feeds the core
    group_measure = 1U << 12  ///< what `accuracy` measures besides its samples
};

/// An option, tied to its member of one `Options`.
struct Option {
    const char* flag;
    std::string value;  ///< its name in the help; empty for a switch, which reads "1" or "0"
    Group group;
    std::string help;
    std::function<void(const std::string&)> read;       ///< throws InputError
    std::function<std::optional<std::string>()> write;  ///< nothing while it has its default
};

/// `engines` are those that the command has.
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
