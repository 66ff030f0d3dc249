// Replays what the first release printed for a spread of commands. Text must be the same byte for
// byte; JSON may have gained keys.
#include <cmath>
#include <nlohmann/json.hpp>

#include "shell.hpp"

namespace cordic::tb::test {
namespace {

using nlohmann::json;
using Release = Shell;

const std::string folder = CORDIC_STORED_FILES "/release-1";

void expect_same_json(const std::string& then, const std::string& now) {
    const json leaves = json::parse(then).flatten();
    const json current = json::parse(now);
    for (const auto& [path, recorded] : leaves.items()) {
        const json& value = current.at(json::json_pointer{path});
        if (recorded.is_number_float()) {  // another libm may differ in the last places
            EXPECT_NEAR(value, recorded, 1e-6 * std::abs(recorded.get<double>())) << path;
        } else if (recorded.is_null()) {  // flatten() makes this of an empty array too
            EXPECT_TRUE(value.empty()) << path;
        } else {
            EXPECT_EQ(value, recorded) << path;
        }
    }
}

TEST_F(Release, EveryRecordedCommandGivesWhatItGave) {
    std::ifstream transcript{folder + "/transcript.txt"};
    std::string command;
    std::string recorded;
    int replayed = 0;
    for (std::string line; std::getline(transcript, line);) {
        if (line.rfind("$ ", 0) == 0) {
            command = line.substr(2);
            recorded.clear();
        } else if (line.rfind("exit ", 0) != 0) {
            recorded += line + '\n';
        } else {
            SCOPED_TRACE(command);
            const Ran ran = sh(std::string{"cd '"}.append(folder).append("'; ").append(command));
            EXPECT_EQ(ran.status, std::stoi(line.substr(5))) << ran.err;
            if (recorded.front() == '{') {
                expect_same_json(recorded, ran.out);
            } else {
                EXPECT_EQ(ran.out, recorded);
            }
            ++replayed;
        }
    }
    EXPECT_EQ(replayed, 45);
}

TEST_F(Release, ItsShardsMergeWithThoseOfToday) {
    const std::string old = " '" + folder + "'/";
    EXPECT_THAT(out("cordic compare --random 301 --stall 0.2 --shard 2/2 --json -o 2.json;"
                    "cordic merge 2.json" +
                    old + "compare-1.json"),
                HasSubstr("samples     301\n"));
    EXPECT_THAT(out("cordic accuracy --random 301 --stages 12 --unit turns --shard 1/2 --json -o "
                    "1.json; cordic merge 1.json" +
                    old + "accuracy-2.json"),
                HasSubstr("PASS"));
}

}  // namespace
}  // namespace cordic::tb::test
