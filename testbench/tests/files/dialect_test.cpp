// Tables as people and programs write them read like clean ones, or are refused with the cause.
#include "reading.hpp"

namespace cordic::tb::test {
namespace {

const char* const three_angles = "sincos 10; sincos -22.5; sincos 135";

void expect_vectors(const std::vector<std::string>& files) {
    expect_alike(files, "polar 1.5 -2; polar 3 4.25", as_polar);
}

TEST(Dialect, Separators) {
    expect_vectors({"1.5,-2\n3,4.25", "1.5, -2\n3 , 4.25\n", "1.5;-2\n3;4.25\n", "1,5;-2\n3;4,25\n",
                    "1.5\t-2\n3\t4.25\n", "1,5\t-2\n3\t4,25\n", "  1.5   -2\n  3  4.25  \n",
                    "1,5 -2\n3 4,25\n", "1.5\t\t-2\n3 \t4.25\n", "1.5|-2\n3|4.25\n",
                    "1.5,-2,\n3,4.25,,\n", ",1.5,-2\n,3,4.25\n"});
}

TEST(Dialect, Quotes) {
    expect_vectors({"\"1.5\",\"-2\"\n\"3\",\"4.25\"\n", "\"1,5\",-2\n3,\"4,25\"\n",
                    "x,note,y\n1.5,\"a, \"\"b\"\"\nc\",-2\n3,5\" disk,4.25\n"});
    expect({{"z\n\"1\"2\n", "line 2, column z: '\"1\"2' is not a number"},
            {"z\n1\n\"2\n3\n", "line 3, cell 1: the quote that opens"},
            {"n,z\n\"a\nb\",1\nc,?\n", "line 4, column z"}});
}

TEST(Dialect, CommentsAndEmptyRows) {
    expect_vectors({"# one\n// two\n% three\n\n1.5,-2 # a, b\n,\n  \n3,4.25 //c\n# end",
                    "1.5 -2 % a\n3 4.25 #b\n", "x,y # inputs\n1.5,-2\n#1,1\n3,4.25\n",
                    "Run #,x,y\nrun #1,1.5,-2\n5 %,3,4.25\n",
                    std::string(100'000, '\n') + "1.5,-2\n3,4.25\n"});
}

TEST(Dialect, AMissingValueIsNotACommentOrAnEmptyRow) {
    expect({{"1\n#N/A\n", "line 2, cell 1 (z): '#N/A'"},
            {"#DIV/0!\n1\n", "line 1, cell 1 (z): '#DIV/0!'"},
            {"angle\n1\n\"\"\n2\n", "line 3, column angle"},
            {"1\n30 %\n", "line 2, cell 1 (z): '30 %'"}});
}

TEST(Dialect, Excel) {
    expect_vectors({"sep=;\r\nx;y\r\n1,5;-2\r\n3;4,25\r\n",
                    "Bench 2, cold;;\r\nGain;3;\r\n;;\r\nNo;X;Y\r\n1;1,5;-2\r\n2;3;4,25\r\n;;\r\n",
                    ",,\n,x,y\n,1.5,-2\n,3,4.25\n"});
}

TEST(Dialect, MatlabAndOctave) {
    expect_vectors({"   1.5000000e+00  -2.0000000e+00\n   3.0000000e+00   4.2500000e+00\n",
                    "# Created by Octave\n# name: x\n# type: matrix\n# rows: 2\n# columns: 2\n"
                    " 1.5 -2\n 3 4.25\n\n\n"});
    expect({{"# name: a\n# type: double_range\n# base, limit, increment\n0 90 10\n",
             "line 2: only a single real matrix"},
            {"# name: a\n# type: scalar\n1\n# name: b\n# type: scalar\n2\n",
             "line 5: only a single real matrix"}});
}

TEST(Dialect, NumPy) {
    expect_vectors({"1.500000000000000000e+00 -2.000000000000000000e+00\n3.0e+00 4.25e+00\n",
                    "# y,x\n-2,1.5\n4.25,3\n", "# y,x\n-2 1.5\n4.25 3\n",
                    "% Columns: y x\n-2 1.5\n4.25 3\n",
                    "# made today\n# t y x\n0 -2 1.5\n1 4.25 3\n", "# x and y\n1.5 -2\n3 4.25\n"});
    expect({{"# angle (turns)\n0.25\n", "sincos 90"},
            {"# op x y z\nsincos 5\npolar 1 2\n", "sincos 5; polar 1 2"},
            {"# rotate x y z\nrotate 1 2 3\n", "rotate 1 2 3"},
            {"# angle\n1,2,3\n", "sincos 1; sincos 2; sincos 3"},
            {"# theta (rad)\n1\n", "sincos 1", "mentions 'rad'"},
            {"# z\n1\n", "sincos 1", "comment as the header"}});
    expect({{"# y,x\n1,2,3\n", "line 2, cell 3"}}, with(&ReadOptions::op, Op::rotate));
}

TEST(Dialect, PandasAndR) {
    expect_vectors({",x,y\n0,1.5,-2.0\n1,3.0,4.25\n",
                    "\"\",\"x\",\"y\",\"z\"\n\"1\",1.5,-2,NA\n\"2\",3,4.25,NA\n",
                    "\"\";\"x\";\"y\"\n\"1\";1,5;-2\n\"2\";3;4,25\n",
                    "\"x\" \"y\"\n\"1\" 1.5 -2\n\"2\" 3 4.25\n", "x\ty\n1\t1.5\t-2\n2\t3\t4.25\n",
                    "\"x\",\"y\"\n\"a\",1.5,-2\n\"b\",3,4.25\n"});
    expect({{",0\n0,30.0\n", "line 2, cell 1: this column is empty in the first row"},
            {"z\n1\t30\n", "sincos 30", "passed over column 'row names'"}});
}

TEST(Dialect, OneLongRowIsAList) {
    expect_alike({"10,-22.5,135", "10 -22.5 135\n", "10;-22,5;135;\n", "sincos 10 -22.5 135\n",
                  "10 deg -22.5 \u00b0 0.375 turns\n"},
                 three_angles);
    expect({{"1,2,3\n4,5,6\n", "line 1, cell 2: '2' is one cell too many"},
            {"1,,3\n", "line 1, cell 2: z is missing"},
            {"polar 1 2 3 4\n", "line 1, cell 4: '3' is one cell too many"},
            {repeat("1 ", 40'000) + "\n2\n", "line 2, cell 1: line 1 is a list of samples"}});
}

TEST(Dialect, RowsMayNameTheirOperation) {
    expect(
        {{"Atan2 1 2\n30\nROTATE 1 2 3\nasin 7\n", "atan2 1 2; sincos 30; rotate 1 2 3; asin 7"},
         {"polar 1\n", "line 1, cell 3: y is missing: polar takes 2 numbers (x y)"},
         {",polar,1\n", "line 1, cell 4: y is missing: polar takes 2 numbers (x y), and the first"},
         {"polar,1,,2\n", "line 1, cell 3: y is missing"},
         {"acos 1\ncot 1\n", "line 2, cell 1: 'cot' is not a number or an operation"}});
}

TEST(Dialect, ATitleGetsANote) {
    for (const char* title :
         {"Table positions\n", "Table positions\n\"\"\n", "Angle sweep, run 3\n\n",
          "Angle sweep\nangle\n", "2031-05-04 bench\n=====\nz\n"}) {
        expect({{title + std::string{"10\n-22.5\n135\n"}, three_angles,
                 "line 1: passed over the title"}});
    }
    expect({{"angle\n10\n", "sincos 10", ""}});
}

TEST(Dialect, AMistypedFirstRowIsNotATitle) {
    for (const char* first :
         {"3O", "O.5", "1..5", "ten", "NaN", "inf", "--4", "about 5", "sincso 5"}) {
        expect({{first + std::string{"\n20\n30\n"}, "line 1, cell 1"}});
    }
    expect({{"one,2\n3,4\n", "line 1, cell 1"},
            {"1,two\n3,4\n", "line 1, cell 2"},
            {"polra 1 2\nsincos 5\n", "line 1, cell 1"},
            {"re,im\n3,4.5\n5.5,6\n", "line 1, cell 1: 're' is not a number"}},
           as_polar);
    expect({{"theta (deg)\n1\n", "line 1, cell 1: 'theta (deg)' is not a number, an operation"},
            {"Phases in radians\n1\n", "line 1: 'Phases in radians' names the unit"}});
}

TEST(Dialect, ALoneCommaMustBeSettled) {
    for (const char* file : {"7,5\n8,25\n", "7,5", "7\n8,25\n"}) {
        EXPECT_THAT(
            read(file).error,
            testing::ContainsRegex("could be a decimal mark or a separator.*--decimal comma"));
    }
    expect({{"7,5\n8,25\n", "sincos 7.5; sincos 8.25"}},
           with(&ReadOptions::mark, DecimalMark::comma));
    expect({{"7,5\n", "sincos 7; sincos 5"}}, with(&ReadOptions::mark, DecimalMark::point));
    expect({{"7,5\n8,25\n", "polar 7 5; polar 8 25"}}, as_polar);
    expect({{"angle\n7,5\n", "sincos 7.5"}, {"n,angle\n7,5\n", "sincos 5"}});
}

TEST(Dialect, OneDecimalMarkHoldsForTheFile) {
    expect({{"n;z\n1;2,5\n2;3.5\n", "line 3, column z: '3.5' is not a number: the decimal"},
            {"n,z\n1,\"1,250\"\n", "line 2, column z: the comma in '1,250' could be"},
            {"n;z\n1;1.250\n", "line 2, column z: the point in '1.250' could be"},
            {"x,z\n1,5,2,5\n", "line 2, cell 3: '2' stands beyond"},
            {"n;z\n1;1.250\n2;0.5\n", "sincos 1.25; sincos 0.5"}});
}

TEST(Dialect, AFileWithoutSamplesGivesNone) {
    expect_alike({"", "\n\n", "# nothing\n", "\ufeff", "op,x,y\n", ",,\n"}, "");
}

}  // namespace
}  // namespace cordic::tb::test
