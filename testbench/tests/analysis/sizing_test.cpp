// The manual's claim of what is within reach. CORDIC_EXHAUSTIVE=1 tries every format.
#include "analysis/sizing.hpp"

#include "../golden/cases.hpp"
#include "system/process.hpp"

namespace cordic::tb {
namespace {

/// Every number from `low` to `high` in a long run; else those that lie `step` apart.
std::vector<int> some(int low, int high, int step) {
    std::vector<int> numbers;
    for (int n = low; n <= high; n += environment("CORDIC_EXHAUSTIVE").empty() ? step : 1) {
        numbers.push_back(n);
    }
    return numbers;
}

/// Mostly the largest core's bounds show it at once. Where they do not, every input is tried.
bool within_reach(Config core, double lsb) {
    core.stages = 32;
    core.guard_bits = std::min(24, 40 - core.frac_bits);
    const auto bounded = [&] { return unmeasured(core, {}).bound <= lsb; };
    const std::vector<Op> ops = members(core.ops);
    return bounded() || std::all_of(ops.begin(), ops.end(), [&](Op op) {
               core.ops = op_set(op);
               return bounded() || Sizer{core, {}, {}, {lsb}}.smallest({lsb});
           });
}

void expect_reach_with_any_angle(Config format) {
    for (const AngleUnit unit : units) {
        format.angle_unit = unit;
        const int fewest = unit == AngleUnit::degrees ? 12 : 8;
        for (const int bits : some(fewest, 28, 28 - fewest)) {
            format.angle_bits = bits;
            ASSERT_TRUE(within_reach(format, 1.25)) << describe_parameters(format);
        }
    }
}

TEST(Reach, EveryOperationGetsWithinOneAndAQuarterUpTo28Bits) {
    Config format;
    format.ops = known_ops;
    for (const int int_bits : some(1, 16, 5)) {
        const int fewest = std::max(8, int_bits + 6);
        for (const int bits : some(fewest, 28, 28 - fewest)) {
            format.int_bits = int_bits;
            format.frac_bits = bits - int_bits;
            for (const bool remove_gain : {true, false}) {
                format.remove_gain = remove_gain;
                ASSERT_NO_FATAL_FAILURE(expect_reach_with_any_angle(format));
            }
        }
    }
}

}  // namespace
}  // namespace cordic::tb
