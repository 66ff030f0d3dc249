// A row for each parameter, and the rules that bind them together. rtl/cordic.v has the same rules.
#include <cordic/parameters.hpp>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <sstream>
#include <stdexcept>

namespace cordic {

const std::vector<ParameterRow>& parameter_table() {
    // clang-format off
    static const std::vector<ParameterRow> table{
        {"STAGES", "--stages", &Config::stages, 8, 32, Effect::results, 1,
         "micro-rotation stages"},
        {"FRAC_BITS", "--frac-bits", &Config::frac_bits, 6, 31, Effect::formats, 1,
         "fraction bits of x and y"},
        {"GUARD_BITS", "--guard-bits", &Config::guard_bits, 2, 24, Effect::results, 1,
         "extra bits inside the core", {}, [](const Config& c) { return c.guard(); }},
        {"OPS", "--ops", &Config::ops, 1, known_ops, Effect::results, 1,
         "the core's operations, or all, hyperbolic, linear, walther"},
        {"ANGLE_UNIT", "--unit", &Config::angle_unit, 0, 2, Effect::results, 1,
         "the unit of z", {"degrees", "turns", "radians"}},
        {"TAG_BITS", "--tag-bits", &Config::tag_bits, 1, 32, Effect::nothing, 1,
         "bits of user data"},
        {"SERIAL", "--serial", &Config::serial, 0, 1, Effect::clocks, 2,
         "one stage does every step"},
        {"INT_BITS", "--int-bits", &Config::int_bits, 1, 16, Effect::formats, 3,
         "integer bits of x and y with the sign"},
        {"ANGLE_BITS", "--angle-bits", &Config::angle_bits, 8, 34, Effect::formats, 3,
         "the width of z", {}, [](const Config& c) { return c.angle_format().bits; }},
        {"REMOVE_GAIN", "--remove-gain", &Config::remove_gain, 0, 1, Effect::results, 3,
         "with 0, rotate and polar lengthen a vector by 1/K"},
        {"FABRIC", "--fabric", &Config::fabric, 0, 1, Effect::nothing, 3,
         "the logic that the pipeline is shaped for", {"lut4", "lut6"}},
        {"CHECK_WORDS", "--check-words", &Config::check_words, 0, 1, Effect::bus, 3,
         "a bus refuses a word that is beyond the format"},
        {"STEPS_PER_CLOCK", "--steps-per-clock", &Config::steps_per_clock, 1, 128, Effect::clocks, 4,
         "steps of the pipeline between two registers"}};
    // clang-format on
    return table;
}

namespace {

void require_range(std::string_view name, int value, int low, int high) {
    if (value < low || value > high) {
        throw std::invalid_argument{std::string{name} + " must be " + std::to_string(low) + " to " +
                                    std::to_string(high) + ", not " + std::to_string(value)};
    }
}

template <typename T>
std::optional<int> as_number(const T& member) {
    return static_cast<int>(member);
}

std::optional<int> as_number(const std::optional<int>& member) {
    return member;
}

/// Names of operations and of groups, between commas.
std::optional<int> parse_op_names(std::string_view text) {
    OpSet ops = 0;
    std::istringstream names{std::string{text} + ','};
    for (std::string name; std::getline(names, name, ',');) {
        const std::optional<Op> op = parse_op(name);
        const bool is_name = op && std::isalpha(static_cast<unsigned char>(name[0])) != 0;
        OpSet named = is_name ? op_set(*op) : 0;
        for (const OpGroup& group : op_groups) {
            named |= group.name == name ? group.ops : 0;
        }
        if (named == 0) {
            return std::nullopt;
        }
        ops |= named;
    }
    return static_cast<int>(ops);
}

}  // namespace

void Config::validate() const {
    for (const ParameterRow& row : parameter_table()) {
        require_range(row.name, row.get(*this), row.low, row.high);
    }
    require_range("INT_BITS + FRAC_BITS", int_bits + frac_bits, 8, 32);
    require_range("FRAC_BITS + GUARD_BITS", frac_bits + guard(), 8, 40);
    if (angle_unit == AngleUnit::degrees) {
        require_range("ANGLE_BITS in degrees", angle_format().bits, 12, 34);
    }
}

std::vector<Parameter> Config::parameters() const {
    std::vector<Parameter> values;
    for (const ParameterRow& row : parameter_table()) {
        if (row.effect != Effect::bus) {
            values.push_back({row.name, row.get(*this)});
        }
    }
    return values;
}

bool operator==(const Config& a, const Config& b) {
    return std::all_of(parameter_table().begin(), parameter_table().end(),
                       [&](const ParameterRow& row) { return row.get(a) == row.get(b); });
}

std::string ParameterRow::key() const {
    std::string lower{name};
    for (char& letter : lower) {
        letter = static_cast<char>(std::tolower(letter));
    }
    return lower;
}

int ParameterRow::get(const Config& config) const {
    const auto given = std::visit([&](auto place) { return as_number(config.*place); }, member);
    return given ? *given : derived(config);
}

void ParameterRow::set(Config& config, int value) const {
    require_range(name, value, low, high);
    const auto assign = [&](auto place) {
        config.*place = static_cast<std::decay_t<decltype(config.*place)>>(value);
    };
    std::visit(assign, member);
}

int ParameterRow::usual(Config config) const {
    std::visit([&](auto place) { config.*place = Config{}.*place; }, member);
    return get(config);
}

std::string ParameterRow::text(int value) const {
    const auto place = static_cast<std::size_t>(value);
    return is_op_set()            ? describe_ops(static_cast<OpSet>(value))
           : place < words.size() ? std::string{words[place]}
                                  : std::to_string(value);
}

std::optional<int> ParameterRow::parse(std::string_view text) const {
    int number = 0;
    const char* const end = text.data() + text.size();
    if (const auto read = std::from_chars(text.data(), end, number);
        read.ec == std::errc{} && read.ptr == end) {
        return number;
    }
    if (const auto word = std::find(words.begin(), words.end(), text); word != words.end()) {
        return static_cast<int>(word - words.begin());
    }
    return is_op_set() ? parse_op_names(text) : std::nullopt;
}

const ParameterRow& parameter_named(std::string_view name) {
    for (const ParameterRow& row : parameter_table()) {
        if (row.name == name) {
            return row;
        }
    }
    throw std::invalid_argument{"there is no parameter '" + std::string{name} + "'"};
}

Config parse_parameters(const std::string& text) {
    Config config;
    std::istringstream words{text};
    for (std::string word; words >> word;) {
        const std::size_t equals = word.find('=');
        const ParameterRow& row = parameter_named(word.substr(0, equals));
        const std::optional<int> value = row.parse(word.substr(equals + 1));
        if (!value) {
            throw std::invalid_argument{"'" + word + "' gives no value for " +
                                        std::string{row.name}};
        }
        row.set(config, *value);
    }
    config.validate();
    return config;
}

std::string describe_parameters(const Config& config) {
    std::string text;
    for (const ParameterRow& row : parameter_table()) {
        if (const int value = row.get(config); row.release == 1 || value != row.usual(config)) {
            text += (text.empty() ? "" : " ") + std::string{row.name} + '=' + row.text(value);
        }
    }
    return text;
}

std::string describe_ops(OpSet ops) {
    for (const OpGroup& group : op_groups) {
        if (group.ops == ops) {
            return std::string{group.name};
        }
    }
    return op_names(ops);
}

}  // namespace cordic
