// The table of options. A kind of value knows how it is read from text and written back.
#include "cli/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "files/number_text.hpp"
#include "files/text.hpp"

namespace cordic::tb {
namespace {

std::vector<std::string> split(const std::string& text, char separator) {
    std::vector<std::string> parts{""};
    for (const char letter : text) {
        if (letter == separator) {
            parts.emplace_back();
        } else {
            parts.back() += letter;
        }
    }
    return parts;
}

/// A whole number, which may be written like 1e8.
std::optional<std::uint64_t> parse_count(const std::string& text) {
    if (const auto number = whole_number<std::uint64_t>(text)) {
        return number;
    }
    const long double real = parse_real(text).value_or(-1);
    const bool whole = real >= 0 && real < 0x1p53L && real == std::floor(real);
    return whole ? std::optional{static_cast<std::uint64_t>(real)} : std::nullopt;
}

template <typename T>
struct Kind {
    std::string wanted;  ///< ends "FLAG must be ..."
    std::function<std::optional<T>(const std::string&)> read;
    std::function<std::string(const T&)> write = [](const T& value) {
        return fmt::to_string(value);
    };
};

template <typename T = std::uint64_t>
Kind<T> whole(std::uint64_t low, std::uint64_t high) {
    return {fmt::format("a whole number from {} to {}", low, high), [=](const std::string& text) {
                const std::optional<std::uint64_t> number = parse_count(text);
                return number >= low && number <= high ? std::optional{static_cast<T>(*number)}
                                                       : std::nullopt;
            }};
}

template <typename T>
Kind<T> one_of(const std::map<T, std::string>& choices) {
    std::string wanted;
    std::map<std::string, T> values;
    for (const auto& [value, name] : choices) {
        wanted.append(wanted.empty() ? "one of " : ", ").append(name);
        values[name] = value;
    }
    const auto read = [=](const std::string& text) {
        return values.count(text) != 0 ? std::optional{values.at(text)} : std::nullopt;
    };
    return {wanted, read, [=](const T& value) { return choices.at(value); }};
}

std::optional<Sweep> parse_sweep(const std::string& text) {
    std::vector<std::optional<long double>> parts;
    for (const std::string& part : split(text, ':')) {
        parts.push_back(parse_real(part));
    }
    return parts.size() == 3 && parts[0] && parts[1] && parts[2]
               ? std::optional<Sweep>{{*parts[0], *parts[1], *parts[2]}}
               : std::nullopt;
}

std::optional<Shard> parse_shard(const std::string& text) {
    const std::vector<std::string> parts = split(text, '/');
    const Shard shard{parse_count(parts.front()).value_or(0),
                      parse_count(parts.back()).value_or(0)};
    return parts.size() == 2 && shard.index >= 1 && shard.index <= shard.count
               ? std::optional{shard}
               : std::nullopt;
}

/// From `low` to below `high`.
Kind<double> real(const char* wanted, double low, double high = INFINITY) {
    return {wanted, [=](const std::string& text) {
                const auto number = static_cast<double>(parse_real(text).value_or(NAN));
                return number >= low && number < high ? std::optional{number} : std::nullopt;
            }};
}

/// Each option joins the group that was last named.
struct Table {
    template <typename Member, typename T>
    void add(const char* flag, const std::string& value, Member& member, const Kind<T>& kind,
             const std::string& help) {
        const auto read = [=, &member](const std::string& text) {
            refuse_if(text.empty(), "{} needs a value", flag);
            const std::optional<T> parsed = kind.read(text);
            refuse_if(!parsed, "{} must be {}, not '{}'", flag, kind.wanted, text);
            member = *parsed;
        };
        const std::optional<T> present = member;
        options.push_back({flag, value, group, help, present ? kind.write(*present) : "", read});
    }

    std::string group;
    std::vector<Option> options;
};

/// A parameter's range depends on the others, so the plan checks them together, later.
void add_parameter(Table& table, const ParameterRow& row, std::optional<int>& member) {
    const auto read = [&row](const std::string& text) {
        const std::optional<AngleUnit> unit =  // in any spelling that a file may use
            row.name == "ANGLE_UNIT" ? parse_angle_unit(text) : std::nullopt;
        const std::optional<int> count = whole<int>(0, 1'000'000).read(text);
        return unit ? static_cast<int>(*unit) : count ? count : row.parse(text);
    };
    Kind<int> kind{fmt::format("a value for {}", row.name), read,
                   [&row](int value) { return row.text(value); }};
    std::string value = "N";
    std::string help = fmt::format("{}: {}", row.name, row.help);
    if (row.is_op_set()) {
        value = "OP,...";
        kind.wanted += fmt::format(": a mask, or names from {}", op_names(known_ops));
        for (const OpGroup& group : op_groups) {
            kind.wanted.append(",").append(group.name);
        }
    } else if (!row.words.empty()) {
        value = fmt::format("{}", fmt::join(row.words, "|"));
        kind.wanted += fmt::format(": one of {}", fmt::join(row.words, ", "));
    } else if (row.is_switch()) {
        value = row.usual({}) == 0 ? "" : "0|1";
    } else {
        help += fmt::format(", {} to {}", row.low, row.high);
    }
    table.add(row.flag, value, member, kind, help);
}

}  // namespace

std::vector<Option> bind_options(Options& o, const std::vector<Engine>& engines) {
    std::map<Engine, std::string> named_engines;
    std::string engine_help = "What to run";
    for (const Engine engine : engines) {
        const std::string name{engine_names.at(static_cast<std::size_t>(engine))};
        engine_help += named_engines.empty() ? ": " + name + " (the default)" : ", " + name;
        named_engines[engine] = name;
    }
    const auto on = one_of<bool>({{false, "0"}, {true, "1"}});
    const Kind<std::string> words{"", [](const std::string& text) { return text; }};
    const auto chance = real("a chance of at least 0 and below 1", 0, 1);
    const auto lsb = real("a number of LSB, such as 1.5", 0);
    const auto positive = real("a number above 0", std::numeric_limits<double>::min());
    const Kind<Op> op{"", read_op, [](Op value) { return to_string(value); }};
    const Kind<Sweep> sweep{
        "three numbers, FROM:TO:STEP, such as 0:360:15", parse_sweep, [](const Sweep& s) {
            return real_text(s.from) + ':' + real_text(s.to) + ':' + real_text(s.step);
        }};
    const Kind<Shard> shard{"I/N with I from 1 to N, such as 2/8", parse_shard,
                            [](const Shard& s) { return fmt::format("{}/{}", s.index, s.count); }};
    const auto radix = one_of<Radix>({{Radix::hex, "hex"},
                                      {Radix::binary, "bin"},
                                      {Radix::signed_decimal, "signed"},
                                      {Radix::unsigned_decimal, "unsigned"}});
    const auto mark =
        one_of<DecimalMark>({{DecimalMark::point, "point"}, {DecimalMark::comma, "comma"}});
    ReadOptions& file = o.reading;

    // Stored reports quote the options in this order.
    Table table{"Stimulus", {}};
    table.add("--op", "OP", o.op, op, "The operation, where the stimulus names none");
    table.add("--sweep", "FROM:TO:STEP", o.sweep, sweep,
              "Evenly spaced arguments, both ends included");
    table.add("--random", "N", o.random, whole(1, 1'000'000'000'000'000),
              "N random samples, weighted toward corners");
    table.add("--seed", "S", o.seed, whole(0, UINT64_MAX),
              "Seed of the random samples and timing (1)");
    table.add("--exhaustive", "", o.exhaustive, on,
              "Every input of --op, or of the one-argument operations");
    table.add("--raw", "", o.raw, on, "Numbers are integer codes");
    table.options.back().group = "Options";  // as `eval`, which has no stimulus, takes it too
    table.add("--radix", "RADIX", file.radix, radix,
              "How FILE writes codes: hex, bin, signed or unsigned");
    table.add("--decimal", "point|comma", file.mark, mark, "The decimal mark in FILE");
    table.add("--word-bits", "N", file.word_bits, whole<int>(1, 64),
              "FILE's codes have N bits; extend their sign");
    table.add("--map", "PORT=NAME,...", o.map, words,
              "Which of FILE's columns or signals is which port");
    table.add("--scope", "PATH", file.scope, words,
              "The instance to check, where FILE is a VCD dump");
    table.add("--period", "T", file.period, positive,
              "FILE has no clock: take a sample every T of its time units");
    table.add("--idle", "P", o.idle, chance, "Chance per clock that the source idles");
    table.add("--stall", "P", o.stall, chance, "Chance per clock that the sink stalls");
    table.add("--reset", "P", o.reset, chance,
              "Chance per clock of a reset; lost samples go in again");

    table.group = "Parameters";
    for (const ParameterRow& row : parameter_table()) {
        add_parameter(table, row, o.parameters[row.name]);
    }

    table.group = "Options";
    table.add("--engine", "NAME", o.engine, one_of(named_engines), engine_help);
    table.add("--rtl", "DIR", o.rtl, words,
              "Build and run this copy of rtl/, or this one Verilog file");
    table.add("--no-open", "", o.no_open, on,
              "Only write the files, by default cordic.vcd and cordic.gtkw");

    table.group = "Stimulus";
    table.add("--skip", "N", o.skip, whole(0, INT64_MAX), "Leave out the first N samples");
    table.add("--limit", "N", o.limit, whole(1, INT64_MAX), "Stop after N samples");
    table.add("--shard", "I/N", o.shard, shard, "Do part I of N, from 1");
    table.add("--jobs", "N", o.jobs, whole(1, 512), "Use N processes");
    table.add("--vcd", "FILE", o.vcd, words, "Trace the run, with a .gtkw file beside the trace");

    table.group = "Options";
    table.add("--error", "LSB", o.error, lsb,
              "The most that any result may be off, in its port's LSB");
    table.add("--sfdr", "DB", o.sfdr, positive,
              "The spurious-free range to reach as an oscillator, in dBc");
    table.add("--search", "", o.search, on, "After the samples, hunt for worse inputs");
    table.add("--spectrum", "", o.spectrum, on, "Measure sincos or rotate as an oscillator");
    table.add("--argument-bits", "N", o.argument_bits, whole<int>(2, 32),
              "x and y fill only N bits of their ports, with the sign");
    table.add("--accumulator-bits", "N", o.accumulator_bits, whole<int>(8, 64),
              "The phase is the top of an accumulator of N bits");
    table.add("--steps", "", o.steps, on, "Show the state after each step");
    table.add("--json", "", o.json, on, "Write JSON");
    table.add("--bins", "", o.bins, on, "List how often each corner bin was hit");
    table.add("--plot", "FILE.svg", o.plot, words, "Draw what was measured");
    table.add("--output", "FILE", o.output, words, "Write here, not to standard output");
    return table.options;
}

std::string command_line(Options options) {
    std::vector<std::string> words = options.operands;
    for (std::string& operand : words) {
        operand = shell_quoted(as_operand(operand));
    }
    Options defaults;
    const std::vector<Option> usual = bind_options(defaults, {});
    const std::vector<Option> given =
        bind_options(options, {options.engine.value_or(Engine::both)});
    for (std::size_t i = 0; i < given.size(); ++i) {
        if (const Option& option = given[i]; option.text != usual[i].text) {
            words.push_back(option.flag + (!option.value.empty() ? ' ' + shell_quoted(option.text)
                                           : option.text == "1"  ? ""
                                                                 : '=' + option.text));
        }
    }
    return fmt::format("{}", fmt::join(words, " "));
}

std::string shell_quoted(const std::string& word) {
    const auto safe = [](char c) {
        return is_letter(c) || is_digit(c) || includes("+,-./:=@_", c);
    };
    return !word.empty() && std::all_of(word.begin(), word.end(), safe)
               ? word
               : fmt::format("'{}'", fmt::join(split(word, '\''), "'\\''"));
}

std::string as_operand(const std::string& path) {
    return path.size() > 1 && path.front() == '-' ? "./" + path : path;
}

std::optional<long double> parse_real(const std::string& text) {
    return includes(text, ',') ? std::nullopt : parse_time(text);
}

std::string real_text(long double number) {
    return fmt::format("{:.{}g}", number, std::numeric_limits<long double>::digits10);
}

Op read_op(const std::string& text) {
    const std::optional<Op> op = parse_op(text);
    refuse_if(!op || !contains(known_ops, *op), "'{}' is not an operation; they are {}", text,
              op_names(known_ops));
    return *op;
}

}  // namespace cordic::tb
