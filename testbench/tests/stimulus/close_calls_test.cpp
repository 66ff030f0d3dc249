// The close calls must really be close, or the faults that they exist for slip through.
#include "stimulus/close_calls.hpp"

#include <cordic/golden.hpp>

#include <gmock/gmock.h>

#include <set>

namespace cordic::tb {
namespace {

TEST(CloseCalls, PutAVectoringOnBothSidesOfEveryDecision) {
    const Golden golden{Config{}};
    std::vector<std::set<Code>> seen(static_cast<std::size_t>(golden.config().stages));
    for (const Request& request : close_calls(golden.config(), op_set(Op::polar))) {
        const std::vector<State> states = golden.trace(request);
        for (std::size_t k = 1; k < seen.size(); ++k) {
            seen[k].insert(states[k].y);
        }
    }
    for (std::size_t k = 1; k < seen.size(); ++k) {
        EXPECT_THAT(seen[k], testing::IsSupersetOf({-1, 0})) << "before stage " << k;
    }
}

TEST(CloseCalls, KeepToTheOperationsAskedFor) {
    for (const Op op : {Op::atan2, Op::polar, Op::asin, Op::acos}) {
        EXPECT_THAT(close_calls(Config{}, op_set(op)),
                    testing::AllOf(testing::Not(testing::IsEmpty()),
                                   testing::Each(testing::Field(&Request::op, op))));
    }
    EXPECT_THAT(close_calls(Config{}, rotation_ops), testing::IsEmpty());
}

}  // namespace
}  // namespace cordic::tb
