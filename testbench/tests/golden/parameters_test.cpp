// The table of parameters: what it refuses, as text, and against the list that CMake and the
// scripts read.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <cordic/golden.hpp>
#include <cordic/parameters.hpp>

#include <fstream>
#include <sstream>

namespace cordic {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(ParameterTable, IsTheListOfCMakeAndTheScripts) {
    std::vector<std::string> listed;
    std::ifstream file{CORDIC_SOURCE "/scripts/lib/parameters.txt"};
    for (std::string line; std::getline(file, line);) {
        std::istringstream words{line.substr(0, line.find('#'))};
        listed.insert(listed.end(), std::istream_iterator<std::string>{words}, {});
    }
    std::vector<std::string> expected;
    for (const auto& [name, value] : Config{}.parameters()) {
        const ParameterRow& row = parameter_named(name);
        expected.insert(expected.end(),
                        {std::string{name}, row.derived != nullptr ? "-" : std::to_string(value),
                         std::to_string(row.low), std::to_string(row.high)});
        std::vector<std::string_view> words = row.words;
        if (row.is_op_set()) {
            for (const Operation& operation : operations) {
                words.push_back(operation.name);
            }
            for (const OpGroup& group : op_groups) {
                words.push_back(group.name);
            }
        }
        for (const std::string_view word : words) {
            expected.push_back(std::string{word} + '=' + std::to_string(*row.parse(word)));
        }
    }
    EXPECT_EQ(listed, expected);
}

TEST(ParameterTable, EachRowHasAMemberOfItsOwnAndSurvivesAsText) {
    for (const ParameterRow& row : parameter_table()) {
        SCOPED_TRACE(row.name);
        const int usual = row.usual({});
        Config config;
        row.set(config, usual == row.low ? usual + 1 : usual - 1);
        EXPECT_NE(config, Config{});
        EXPECT_EQ(parse_parameters(describe_parameters(config)), config);
        for (const ParameterRow& other : parameter_table()) {
            EXPECT_EQ(other.get(config) == other.usual(config), &other != &row) << other.name;
        }
    }
}

TEST(ParameterTable, AMemberOutOfRangeIsRefusedByName) {
    for (const ParameterRow& row : parameter_table()) {
        const std::string cause = fmt::format("{} must be {} to {}", row.name, row.low, row.high);
        for (const int value : {row.low - 1, row.high + 1}) {
            Config config;
            const auto set = [&](auto member) {
                config.*member = static_cast<std::decay_t<decltype(config.*member)>>(value);
            };
            std::visit(set, row.member);
            if (!row.is_switch()) {  // which holds no such value
                EXPECT_THAT([&] { Golden{config}; },
                            ThrowsMessage<std::invalid_argument>(testing::StartsWith(cause)));
            }
        }
    }
}

TEST(ParameterTable, BadTextIsRefusedByItsCause) {
    for (const auto& [text, cause] :
         {std::pair{"STEPS_PER_CLOCK=0", "STEPS_PER_CLOCK must be 1 to 128, not 0"},
          {"STEPS_PER_CLOCK=129", "STEPS_PER_CLOCK must be 1 to 128, not 129"},
          {"FABRIC=256", "FABRIC must be 0 to 1, not 256"},
          {"FRAC_BITS=25", "INT_BITS + FRAC_BITS must be 8 to 32, not 33"},
          {"FRAC_BITS=17 GUARD_BITS=24", "FRAC_BITS + GUARD_BITS"},
          {"ANGLE_BITS=11", "ANGLE_BITS in degrees must be 12 to 34"},
          {"STAGES", "no value for STAGES"},
          {"OPS=sincos,", "no value for OPS"},
          {"OPS=sincos,3", "no value for OPS"},
          {"stages=9", "no parameter 'stages'"}}) {
        EXPECT_THAT([words = text] { parse_parameters(words); },
                    ThrowsMessage<std::invalid_argument>(HasSubstr(cause)));
    }
}

}  // namespace
}  // namespace cordic
