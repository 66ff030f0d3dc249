// SystemC elaborates only once in a process, so a test builds and runs each design in a new one.
#pragma once

#include <gmock/gmock.h>

namespace cordic {

inline void in_own_process(const std::function<void()>& body) {
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    const auto run = [&] {
        body();
        const testing::TestResult& result =
            *testing::UnitTest::GetInstance()->current_test_info()->result();
        for (int i = 0; i < result.total_part_count(); ++i) {
            std::cerr << result.GetTestPartResult(i);
        }
        std::_Exit(result.Failed() ? 1 : 0);
    };
    EXPECT_EXIT(run(), testing::ExitedWithCode(0), "");
}

}  // namespace cordic

/// As TEST, with the whole body in a process of its own.
#define TEST_IN_OWN_PROCESS(suite, name)       \
    void suite##name();                        \
    TEST(suite, name) {                        \
        ::cordic::in_own_process(suite##name); \
    }                                          \
    void suite##name()
