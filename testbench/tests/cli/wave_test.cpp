// The trace, its save file, and the hand-over to GTKWave.
#include <map>

#include "shell.hpp"

namespace cordic::tb::test {
namespace {

/// Each signal's changes by its full name, such as "SystemC.rtl.clk".
using Changes = std::vector<std::pair<int, std::string>>;
std::map<std::string, Changes> read_vcd(const std::string& text) {
    std::map<std::string, std::string> names;
    std::map<std::string, Changes> signals;
    std::istringstream words{text};
    std::string scope, word, id, name;
    while (words >> word && word != "$enddefinitions") {
        if (word == "$scope" && words >> word >> name) {
            scope += name + '.';
        } else if (word == "$upscope") {
            scope.erase(scope.rfind('.', scope.size() - 2) + 1);
        } else if (word == "$var" && words >> word >> word >> id >> name) {
            names[id] = scope + name;
        }
    }
    while (words >> word && word != "$dumpvars") {
    }
    for (int time = 0; words >> word;) {
        if (word[0] == '#') {
            time = std::stoi(word.substr(1));
        } else if ((word[0] == 'b' || word[0] == 'r') && words >> id) {
            signals[names.at(id)].emplace_back(time, word.substr(1));
        } else if (word[0] != '$') {
            signals[names.at(word.substr(1))].emplace_back(time, word.substr(0, 1));
        }
    }
    return signals;
}

using Wave = Shell;

TEST_F(Wave, ASampleMovesDownTheStagesOfBothDesignsAClockAtATime) {
    out("echo 30 | cordic compare - --vcd one.vcd");
    auto vcd = read_vcd(read("one.vcd"));
    const int start = vcd.at("SystemC.model.prepare.valid").at(1).first;
    for (int k = 0; k < 16; ++k) {
        const std::string stage = (k < 10 ? ".stage_0" : ".stage_") + std::to_string(k);
        const int arrival = start + 10 * (k + 1);
        for (const std::string design : {"SystemC.model", "SystemC.rtl"}) {
            EXPECT_EQ(vcd.at(design + stage + ".valid"),
                      (Changes{{0, "0"}, {arrival, "1"}, {arrival + 10, "0"}}));
            for (const char* word : {".x", ".y", ".z"}) {
                EXPECT_EQ(vcd.count(design + stage + word), 1U);
            }
        }
        EXPECT_EQ(vcd.at("SystemC.model" + stage + ".y_real"),
                  vcd.at("SystemC.rtl" + stage + ".y_real"));
    }
    EXPECT_EQ(vcd.at("SystemC.rtl.stage_00.z_real").at(1).second, "-15");
    EXPECT_NEAR(std::stod(vcd.at("SystemC.rtl.out_y_real").back().second), 0.5, 1e-4);
    EXPECT_EQ(vcd.at("SystemC.testbench.mismatch").size(), 1U);
}

TEST_F(Wave, ASampleConvergesInTheOneStageOfASerialCore) {
    out("printf 'op,x,y,z\\nsincos,,,30\\nmultiply,3,5,\\n' > two.csv;"
        "cordic compare two.csv --serial --ops walther --vcd two.vcd");
    const auto vcd = read_vcd(read("two.vcd"));
    for (const std::string signal : {"valid", "op_name", "turns", "x_real", "y_real", "z_real"}) {
        EXPECT_EQ(vcd.at("SystemC.model.stage." + signal), vcd.at("SystemC.rtl.stage." + signal));
    }
    const Changes& z = vcd.at("SystemC.rtl.stage.z_real");
    EXPECT_EQ(z.at(1).second, "30");
    EXPECT_EQ(z.at(2), std::pair(z.at(1).first + 10, std::string{"-15"}));
    EXPECT_NEAR(std::stod(z.at(17).second), 0, 0.002);
    EXPECT_EQ(vcd.at("SystemC.rtl.stage.y_real").back().second, "3");

    std::istringstream names{out("grep -o 'SystemC.rtl.stage[^[]*' two.gtkw")};
    for (std::string name; names >> name;) {
        EXPECT_EQ(vcd.count(name), 1U) << name;
    }
}

TEST_F(Wave, TheSaveFileNamesOnlySignalsOfTheTrace) {
    for (const std::string options : {"", "--random 50", "--engine model --stages 9 --op acos"}) {
        out("cordic wave --no-open " + options);
        const auto vcd = read_vcd(read("cordic.vcd"));
        std::istringstream names{out("grep -o 'SystemC[^[]*' cordic.gtkw")};
        int rows = 0;
        for (std::string name; names >> name; ++rows) {
            EXPECT_EQ(vcd.count(name), 1U) << name;
        }
        EXPECT_GT(rows, 40);
    }
}

TEST_F(Wave, NumbersAreShortInGtkwavesSixteenDigits) {
    out("cordic wave --no-open --op atan2 --sweep 64:100:0.37");
    const Changes angles = read_vcd(read("cordic.vcd")).at("SystemC.rtl.out_z_real");
    EXPECT_GT(angles.size(), 90U);
    for (const auto& [time, text] : angles) {
        EXPECT_THAT(text, testing::Not(testing::ContainsRegex("(00000|99999)[0-9]$"))) << time;
    }
}

TEST_F(Wave, TheWindowHoldsAWholeRunWithStalls) {
    out("cordic wave --no-open --stall 0.6");
    const double end = std::stod(out("tail -n 1 cordic.vcd | tr -d '#'"));
    const double zoom = std::stod(out("sed -n 's/^[*]//p' cordic.gtkw"));
    const double pixels =
        std::stod(out("awk '/^.size/ {w = $2} /^.signals_width/ {print w - $2}' cordic.gtkw"));
    const double shown = std::exp2(-zoom) / 200 * pixels;
    EXPECT_GT(shown, 1.1 * end);
    EXPECT_LT(shown, 1.3 * end);
}

TEST_F(Wave, OpensGtkwaveOrSaysHowTo) {
    EXPECT_THAT(sh("cordic wave --vcd 'a b.vcd'").err, HasSubstr("gtkwave 'a b.vcd' 'a b.gtkw'"));
    const Ran missing = sh("DISPLAY=none PATH=../bin cordic wave");
    EXPECT_EQ(missing.status, 0);
    EXPECT_THAT(missing.err, HasSubstr("cannot start gtkwave"));

    write("../bin/gtkwave", "#!/bin/sh\nprintf '%s|' \"$@\" > opened\n");
    out("chmod +x ../bin/gtkwave; DISPLAY=none cordic wave --vcd 'a; $b.vcd'");
    EXPECT_EQ(read("opened"), "a; $b.vcd|a; $b.gtkw|");
    out("rm opened; DISPLAY=none cordic wave --no-open; test ! -e opened");
}

TEST_F(Wave, WarnsOfALargeTraceBeforeWritingIt) {
    const Ran ran = sh(
        "cordic compare --random 1e6 --vcd big.vcd & await 'grep -q GB ../err'; kill $!; wait $!");
    EXPECT_THAT(ran.err, HasSubstr("warning: a trace of 1000000 samples takes about"));
    EXPECT_THAT(files(), testing::IsEmpty());
}

}  // namespace
}  // namespace cordic::tb::test
