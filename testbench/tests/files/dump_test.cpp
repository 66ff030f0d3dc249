// VCD dumps: which scope is read, when its values are taken, and what is refused.
#include "reading.hpp"

namespace cordic::tb::test {
namespace {

/// A scope that is left open, on one line. Every scope has the clock "!" and the result "r".
std::string scope(const std::string& name, const std::string& angle_code,
                  const std::string& more = "") {
    return fmt::format(
        "$scope module {} $end $var wire 1 ! clk $end $var wire 26 {} in_z [25:0] $end "
        "$var wire 24 r out_x[23:0] $end {}\n",
        name, angle_code, more);
}

constexpr const char* up = "$upscope $end ";

/// At the one rising edge, signal "a" is 1 degree and "b" is 2.
std::string dump(const std::string& scopes) {
    return scopes + "$scope module other $end $var wire 26 a p $end $var wire 26 b q $end\n" +
           "$enddefinitions $end\n#0 0! b10000000000000000 a b100000000000000000 b b0 r\n#5 1!\n";
}

ReadOptions with_names(const std::string& map, const std::string& scope = "") {
    return with(&ReadOptions::names, ColumnNames{map}, with(&ReadOptions::scope, scope));
}

TEST(Dump, ValuesAreThoseFromBeforeARisingEdge) {
    const std::string one = dump(scope("t", "a"));
    expect({{one + "#6 0!\n#7 b0 a 1!\n#8 0!\n#9 1!\n", "sincos 1; sincos 1; sincos 0"},
            {one + "#6 0!\n#7 b0 a\n#7 1!\n", "sincos 1; sincos 1"},
            {one + "#6 L! $comment 1! $end r0.5 b\n#7 H!\n", "sincos 1; sincos 1"},
            {one + "#6 $dumpoff x! bx a bx r $end\n#7 $dumpon 1! b0 a $end\n", "sincos 1"}});
    EXPECT_EQ(read(one).samples.at(0).line, 5U);
}

TEST(Dump, TheOutermostScopeWithThePortsIsRead) {
    const std::string fuller = "$var wire 1 ! clk $end $var wire 24 r out_y $end";
    expect({{dump(scope("t", "a") + scope("u", "b")), "sincos 1"},
            {dump(scope("t", "a") + scope("u", "b", fuller)), "sincos 2"}});
    const std::string two = dump("$scope module t $end " + scope("u", "a") + up + scope("v", "b"));
    EXPECT_THAT(read(two).error,
                HasSubstr("2 scopes have the ports: t.u, t.v; choose one with --scope"));
    expect_alike({two}, "sincos 1", with_names("", "t.u"));
    expect_alike({two, dump(scope("t", "a") + scope("v", "b"))}, "sincos 2", with_names("", "v"));
    EXPECT_THAT(read(two, with_names("", "w")).error, HasSubstr("no scope in 'w'"));
}

TEST(Dump, AMapNamesSignalsInTheScopeOrByTheirPath) {
    expect_alike({dump(scope("t", "a", "$var wire 26 b phase $end"))}, "sincos 2",
                 with_names("in_z=phase"));
    expect_alike({dump(scope("t", "a"))}, "sincos 2", with_names("in_z=other.q"));
    EXPECT_THAT(read(dump(scope("t", "a")), with_names("in_z=w")).error,
                HasSubstr("no signal is named 'w'"));
    EXPECT_THAT(read(dump("")).error, HasSubstr("--map"));
}

TEST(Dump, OneThatIsCutOffIsReadUpToThere) {
    for (const char* rest : {"#", "#7 b1", "#7 b1 ", "#7 1", "$comment a "}) {
        const Reading reading = read(dump(scope("t", "a")) + "#6 0!\n" + rest);
        EXPECT_EQ(reading.text, "sincos 1") << rest;
        EXPECT_THAT(reading.notes, Contains(HasSubstr("line 7: the dump is cut off"))) << rest;
    }
}

TEST(Dump, AMalformedOneIsRefusedByLine) {
    const std::string one = dump(scope("t", "a"));
    expect({{one + "#4\n", "line 6: '#4' is not a time from 5 on"},
            {one + "b12 a\n", "line 6: 'b12' is not a time or a value"},
            {one + "1?\n", "line 6: no $var has the code '?'"},
            {one + "b11 !\n", "line 6: this value does not fit t.clk"},
            {one + "$var\n", "line 6: '$var' cannot stand among"},
            {"$date $end\n$var wire ! a $end\n", "line 2: this is not $var"},
            {"$date $end\n$upscope $end\n", "line 2: this $upscope closes no scope"},
            {"$date $end\n#0\n", "line 2: '#0' stands where a definition"},
            {scope("t", "a"), "line 1: the dump ends before $enddefinitions"}});
}

TEST(Map, ServesAnyTable) {
    expect_alike({"t,Theta (turns)\n1,0.25\n", "z,u/theta[25:0]\n1,05a0000\n", "# theta\n90\n"},
                 "sincos 90", with_names("z=theta"));
    expect_alike({"theta_rev\n0.25\n"}, "sincos 90", with_names("in_z = theta_rev"));
    expect_alike({"d[25:0],d[51:26]\n0,05a0000\n"}, "sincos 90", with_names("in_z=d[51:26]"));
    expect_alike({"a/in_z,b/in_z\n1,90\n"}, "sincos 90", with_names("", "b"));
    expect({{"1\n2\n", "line 1: the file has no header"}}, with_names("z=theta"));
    for (const char* map : {"z", "z=", "phase=z", "x=a,y=A", "z=a,in_z=b"}) {
        EXPECT_THROW(ColumnNames{map}, InputError) << map;
    }
}

}  // namespace
}  // namespace cordic::tb::test
