#include "tests/support/support.h"

#include "core/age_structured/box_descent.h"

namespace pesca::age_structured {
namespace {

double rosenbrock(std::span<const double> x, std::span<double> gradient) {
    const double valley = x[1] - x[0] * x[0];
    gradient[0] = -400 * x[0] * valley - 2 * (1 - x[0]);
    gradient[1] = 200 * valley;
    return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
}

TEST(BoxDescent, FollowsACurvedValleyToItsEndOrToABound) {
    for (const double most : {2.0, 0.5}) {
        std::vector x{-1.2, 1.0};
        descend({rosenbrock, {-2, -2}, {most, 2}, {1e-7, 1e-7}}, x, {});
        const double end = std::min(most, 1.0);
        EXPECT_NEAR(x[0], end, 1e-5);
        EXPECT_NEAR(x[1], end * end, 1e-5);
    }
}

TEST(BoxDescent, ReachesManyBoundsInAFewSteps) {
    int evaluations = 0;
    const auto slope = [&](std::span<const double> x, std::span<double> gradient) {
        ++evaluations;
        double total = 0;
        for (std::size_t index = 0; index < x.size(); ++index) {
            gradient[index] = 1 + double(index);
            total += gradient[index] * x[index];
        }
        return total;
    };
    const std::vector<double> zeros(100);
    std::vector x(100, 1.0);
    descend({slope, zeros, x, zeros}, x, {});
    EXPECT_EQ(x, zeros);
    EXPECT_LT(evaluations, 15);
}

} // namespace
} // namespace pesca::age_structured
