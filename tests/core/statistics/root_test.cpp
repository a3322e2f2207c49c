#include "core/statistics/root.h"

#include "tests/support/support.h"

namespace pesca {
namespace {

TEST(Root, EndsWhereTheConditionHoldsFromEitherSide) {
    const double below = lastWhere([](double x) { return x * x < 2; }, 0, 20, 1e-6);
    const double above = lastWhere([](double x) { return x * x - 2; }, 20, 0, 1e-6);
    EXPECT_LT(below * below, 2);
    EXPECT_GT(above * above, 2);
    EXPECT_NEAR(below, above, 2e-6);
}

TEST(Root, ASmoothMarginTakesFewSteps) {
    int steps = 0;
    const auto margin = [&](double x) {
        ++steps;
        return std::exp(-x) - 0.7;
    };
    EXPECT_NEAR(lastWhere(margin, 0, 20, 1e-12), -std::log(0.7), 1e-12);
    EXPECT_LT(steps, 15);
}

TEST(Root, AMarginMayJumpOrBeFlat) {
    EXPECT_NEAR(lastWhere([](double x) { return x < 3 ? 5 - x : -x; }, 0, 20, 0), 3, 1e-15);
    EXPECT_NEAR(lastWhere([](double x) { return std::max(0.0, 3 - x); }, 0, 20, 0), 3, 1e-15);
    EXPECT_EQ(lastWhere([](double x) { return -x; }, 0, 20, 1e-12), 0);
}

} // namespace
} // namespace pesca
