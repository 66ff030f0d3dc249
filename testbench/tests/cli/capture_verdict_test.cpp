// What `cordic compare` says of a capture, however the run is split.
#include "shell.hpp"

namespace cordic::tb::test {
namespace {

using testing::AllOf;
using testing::Not;

class CaptureVerdict : public Shell {
protected:
    /// in.csv: 60 clocks of sincos, in which each result comes `lag` rows after its request.
    void capture(int lag, const std::string& edit = "") const {
        out("cordic sim --engine golden --raw --sweep 100000:20000000:100000 | awk -F, -v OFS=, '"
            "BEGIN { print \"in_valid,out_valid,in_z,out_x,u/out_y[23:0]\" }"
            "{ x[NR] = $5; y[NR] = $6; z[NR] = $4 } END { for (i = 50; i < 110; i++)"
            "print 1, 1, z[i], x[i - " +
            std::to_string(lag) + "], y[i - " + std::to_string(lag) + "] }' " + edit + " >in.csv");
    }

    /// The report's lines but for the count of cycles, which must be the same from jobs and shards.
    std::string report(int status) const {
        const std::string run = "cordic compare in.csv --raw --engine model";
        const std::string tidy = " | grep -v '^cycles\\|^bins'; exit ${PIPESTATUS[0]}";
        const Ran whole = sh(run + tidy);
        EXPECT_EQ(whole.status, status) << whole.out << whole.err;
        EXPECT_EQ(sh(run + " --jobs 3" + tidy).out, whole.out);
        EXPECT_EQ(sh("for i in 1 2 3 4; do " + run +
                     " --shard $i/4 --json -o $i.json; done;"
                     "cordic merge ?.json" +
                     tidy)
                      .out,
                  whole.out);
        return whole.out;
    }
};

TEST_F(CaptureVerdict, NamesTheColumnsAndCountsWhatHasNoPartner) {
    capture(27);
    EXPECT_THAT(report(0), AllOf(HasSubstr("33 of these have results"),
                                 HasSubstr("27 requests and 27 results have no partner"),
                                 HasSubstr("so do the file's results in out_x, out_y\n")));
}

TEST_F(CaptureVerdict, NamesTheLineOfAWrongResult) {
    capture(27, "| sed '40s/,[-0-9]*$/,5/'");
    EXPECT_THAT(report(1), AllOf(HasSubstr("MISMATCH at line 40, column out_y"),
                                 HasSubstr("on line 13\n"), Not(HasSubstr("lag"))));
}

TEST_F(CaptureVerdict, SaysIfResultsOnlyLag) {
    capture(27, "| cut -d, -f3-");
    EXPECT_THAT(report(1), HasSubstr("FAIL: the file's results lag their requests by 27 samples"));
    capture(20);
    EXPECT_THAT(report(1), HasSubstr("results lead their requests by 7 samples"));
    capture(27, "| cut -d, -f3- | sed '32s/,[-0-9]*$/,5/'");
    EXPECT_THAT(report(1), HasSubstr("FAIL: the file's results differ"));
}

TEST_F(CaptureVerdict, NothingCheckedIsNoPass) {
    const std::string compare = "cordic compare in.csv --raw --engine model 2>&1";
    const auto expect_undecided = [&](const std::string& command, const char* cause) {
        const Ran ran = sh(command);
        EXPECT_EQ(ran.status, 2) << command;
        EXPECT_THAT(ran.out, HasSubstr(cause)) << command;
    };
    capture(27, "| sed -n 1,20p");
    expect_undecided(compare, "no request has its result in the capture");
    capture(27, R"(| sed '1s/out_\([xy]\)/out_\1_1/g')");
    expect_undecided(compare, "no results under the name of a port");
    expect_undecided(compare + " --shard 1/2 --json -o 1.json;" + compare +
                         " --shard 2/2 --json -o 2.json; cordic merge ?.json 2>&1",
                     "no results under the name of a port");

    capture(27, "| sed '2,$s/^1,1/1,0/'");
    EXPECT_THAT(sh(compare + " --limit 3").out,
                HasSubstr("line 2: this request's result is missing"));
}

}  // namespace
}  // namespace cordic::tb::test
