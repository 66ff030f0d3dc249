// The table of options. A kind of value knows how it is read from text and written back.
#include "cli/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "files/number_text.hpp"
#include "system/flags.hpp"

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
    std::uint64_t number = 0;
    const char* const end = text.data() + text.size();
    if (const auto read = std::from_chars(text.data(), end, number);
        read.ec == std::errc{} && read.ptr == end) {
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
Kind<T> one_of(const std::map<T, std::string_view>& choices) {
    std::string wanted;
    for (const auto& [value, name] : choices) {
        wanted.append(wanted.empty() ? "one of " : ", ").append(name);
    }
    const auto read = [=](const std::string& text) {
        const auto found = std::find_if(choices.begin(), choices.end(),
                                        [&](const auto& c) { return c.second == text; });
        return found != choices.end() ? std::optional{found->first} : std::nullopt;
    };
    return {wanted, read, [=](const T& value) { return std::string{choices.at(value)}; }};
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

template <typename T>
std::optional<T> if_given(const std::optional<T>& member, const std::optional<T>& /*fresh*/) {
    return member;
}

template <typename T>
std::optional<T> if_given(const T& member, const T& fresh) {
    return member != fresh ? std::optional{member} : std::nullopt;
}

template <typename Member, typename T>
Option option(const char* flag, const std::string& value, Group group, Member& member,
              const Kind<T>& kind, const std::string& help, const Member& fresh = {}) {
    const auto read = [=, &member](const std::string& text) {
        if (text.empty()) {
            throw InputError{fmt::format("{} needs a value", flag)};
        }
        try {
            member = kind.read(text).value();
        } catch (const std::bad_optional_access&) {
            throw InputError{fmt::format("{} must be {}, not '{}'", flag, kind.wanted, text)};
        }
    };
    const auto write = [=, &member] {
        const std::optional<T> given = if_given(member, fresh);
        return given ? std::optional{kind.write(*given)} : std::nullopt;
    };
    return {flag, value, group, help, read, write};
}

/// A parameter's range depends on the others, so the plan checks them together, later.
Option parameter_option(const ParameterRow& row, std::optional<int>& member) {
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
    return option(row.flag, value, group_parameters, member, kind, help);
}

}  // namespace

std::vector<Option> bind_options(Options& o, const std::vector<Engine>& engines) {
    std::map<Engine, std::string_view> named_engines;
    for (const Engine engine : engines) {
        named_engines[engine] = engine_names.at(static_cast<std::size_t>(engine));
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
    constexpr std::uint64_t one = 1;

    StimulusOptions& s = o.stimulus;
    // Stored reports quote the options in this order.
    std::vector<Option> options{
        option(flag::op, "OP", group_stimulus, s.op, op,
               "The operation, where the stimulus names none"),
        option(flag::sweep, "FROM:TO:STEP", group_stimulus, s.sweep, sweep,
               "Evenly spaced arguments, both ends included"),
        option(flag::random, "N", group_stimulus, s.random, whole(1, 1'000'000'000'000'000),
               "N random samples, weighted toward corners"),
        option(flag::seed, "S", group_stimulus, s.seed, whole(0, UINT64_MAX),
               "Seed of the random samples and timing (1)", one),
        option(flag::exhaustive, "", group_stimulus, s.exhaustive, on,
               "Every input of --op, or of the one-argument operations"),
        option(flag::raw, "", group_raw, s.raw, on, "Numbers are integer codes"),
        option(flag::radix, "RADIX", group_stimulus, s.radix, radix,
               "How FILE writes codes: hex, bin, signed or unsigned"),
        option(flag::decimal, "point|comma", group_stimulus, s.decimal, mark,
               "The decimal mark in FILE"),
        option(flag::word_bits, "N", group_stimulus, s.word_bits, whole<int>(1, 64),
               "FILE's codes have N bits; extend their sign"),
        option(flag::map, "PORT=NAME,...", group_stimulus, s.map, words,
               "Which of FILE's columns or signals is which port"),
        option(flag::scope, "PATH", group_stimulus, s.scope, words,
               "The instance to check, where FILE is a VCD dump"),
        option(flag::period, "T", group_stimulus, s.period, positive,
               "FILE has no clock: take a sample every T of its time units"),
        option(flag::idle, "P", group_stimulus, s.idle, chance,
               "Chance per clock that the source idles"),
        option(flag::stall, "P", group_stimulus, s.stall, chance,
               "Chance per clock that the sink stalls"),
        option(flag::reset, "P", group_stimulus, s.reset, chance,
               "Chance per clock of a reset; lost samples go in again")};
    for (const ParameterRow& row : parameter_table()) {
        options.push_back(parameter_option(row, o.parameters[row.name]));
    }
    const std::vector<Option> others{
        option(flag::engine, "NAME", group_engine, o.engine, one_of(named_engines), "What to run"),
        option(flag::rtl, "DIR", group_engine, o.rtl, words,
               "Build and run this copy of rtl/, or this one Verilog file"),
        option(flag::no_open, "", group_no_open, o.no_open, on,
               "Only write the files, by default cordic.vcd and cordic.gtkw"),
        option(flag::skip, "N", group_stimulus, s.skip, whole(0, INT64_MAX),
               "Leave out the first N samples"),
        option(flag::limit, "N", group_stimulus, s.limit, whole(1, INT64_MAX),
               "Stop after N samples"),
        option(flag::shard, "I/N", group_stimulus, o.shard, shard, "Do part I of N, from 1"),
        option(flag::jobs, "N", group_stimulus, o.jobs, whole(1, 512), "Use N processes", one),
        option(flag::vcd, "FILE", group_stimulus, o.vcd, words,
               "Trace the run, with a .gtkw file beside the trace"),
        option(flag::error, "LSB", group_goal, o.error, lsb,
               "The most that any result may be off, in its port's LSB"),
        option(flag::sfdr, "DB", group_goal, o.sfdr, positive,
               "The spurious-free range to reach as an oscillator, in dBc"),
        option(flag::search, "", group_measure, o.search, on,
               "After the samples, hunt for worse inputs"),
        option(flag::spectrum, "", group_measure, o.spectrum, on,
               "Measure sincos or rotate as an oscillator"),
        option(flag::argument_bits, "N", group_signal, s.argument_bits, whole<int>(2, 32),
               "x and y fill only N bits of their ports, with the sign"),
        option(flag::accumulator_bits, "N", group_signal, o.accumulator_bits, whole<int>(8, 64),
               "The phase is the top of an accumulator of N bits"),
        option(flag::steps, "", group_steps, o.steps, on, "Show the state after each step"),
        option(flag::json, "", group_json, o.json, on, "Write JSON"),
        option(flag::bins, "", group_bins, o.bins, on, "List how often each corner bin was hit"),
        option(flag::plot, "FILE.svg", group_plot, o.plot, words, "Draw what was measured"),
        option(flag::output, "FILE", group_output, o.output, words,
               "Write here, not to standard output")};
    options.insert(options.end(), others.begin(), others.end());
    return options;
}

std::string command_line(Options options) {
    std::vector<std::string> words;
    words.reserve(options.stimulus.operands.size());
    for (const std::string& operand : options.stimulus.operands) {
        words.push_back(shell_quoted(as_operand(operand)));
    }
    for (const Option& option : bind_options(options, {options.engine.value_or(Engine::both)})) {
        if (const std::optional<std::string> text = option.write()) {
            words.push_back(option.flag + (!option.value.empty() ? ' ' + shell_quoted(*text)
                                           : *text == "1"        ? ""
                                                                 : '=' + *text));
        }
    }
    return fmt::format("{}", fmt::join(words, " "));
}

std::string shell_quoted(const std::string& word) {
    const auto safe = [](unsigned char letter) {
        return std::isalnum(letter) != 0 ||
               std::string_view{"+,-./:=@_"}.find(static_cast<char>(letter)) !=
                   std::string_view::npos;
    };
    return !word.empty() && std::all_of(word.begin(), word.end(), safe)
               ? word
               : fmt::format("'{}'", fmt::join(split(word, '\''), "'\\''"));
}

std::string as_operand(const std::string& path) {
    return path.size() > 1 && path.front() == '-' ? "./" + path : path;
}

std::optional<long double> parse_real(const std::string& text) {
    char* end = nullptr;
    const long double number = std::strtold(text.c_str(), &end);
    const bool plain =
        !text.empty() && text.find_first_not_of("0123456789+-.eE") == std::string::npos;
    return plain && *end == '\0' && std::isfinite(number) ? std::optional{number} : std::nullopt;
}

std::string real_text(long double number) {
    return fmt::format("{:.{}g}", number, std::numeric_limits<long double>::digits10);
}

Op read_op(const std::string& text) {
    const std::optional<Op> op = parse_op(text);
    if (!op || !contains(known_ops, *op)) {
        throw InputError{
            fmt::format("'{}' is not an operation; they are {}", text, op_names(known_ops))};
    }
    return *op;
}

}  // namespace cordic::tb
