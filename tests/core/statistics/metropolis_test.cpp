#include "core/statistics/metropolis.h"

#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/statistics/summaries.h"
#include "tests/support/support.h"
#include <numbers>

namespace pesca {
namespace {

std::vector<double> columnOf(const std::vector<std::vector<double>>& draws, int column) {
    return transformed(draws, [&](const std::vector<double>& draw) { return draw[column]; });
}

// x is half-normal, y is normal about x with a deviation of 0.3, and exp(z) is exponential.
TEST(Sampler, DrawsAWallARidgeAndASkewAlikeOnAnyThreads) {
    const auto logDensity = [](std::span<const double> at) {
        const double miss = (at[1] - at[0]) / 0.3;
        return at[0] < 0 ? -HUGE_VAL
                         : -at[0] * at[0] / 2 - miss * miss / 2 + at[2] - std::exp(at[2]);
    };
    const auto start = [](std::span<const double> normals) {
        return transformed(normals, [](double value) { return std::abs(value); });
    };
    const TargetDensity target{logDensity, start, 3, 3};
    const MetropolisSample sample = sampleByMetropolis(target, 16'000, 1, Job(2));
    ASSERT_TRUE(sample.convergence.isReached());
    EXPECT_NEAR(mean(columnOf(sample.draws, 0)), std::sqrt(2 / std::numbers::pi), 0.04);
    EXPECT_NEAR(standardDeviation(columnOf(sample.draws, 1)),
                std::sqrt(1 - 2 / std::numbers::pi + 0.09), 0.04);
    EXPECT_NEAR(mean(columnOf(sample.draws, 2)), -std::numbers::egamma, 0.08);
    EXPECT_TRUE(sampleByMetropolis(target, 16'000, 1, Job(1)).draws == sample.draws);
}

TEST(Sampler, TheEffectiveSizeOfAnAutoregressionHasItsClosedForm) {
    constexpr double phi = 0.8;
    std::vector<std::vector<double>> chains(4, std::vector<double>(20'000));
    for (int chain = 0; chain < 4; ++chain) {
        RandomStream(1, RandomPurpose::Bootstrap).fillNormals(chain, chains[chain]);
        for (std::size_t index = 1; index < chains[chain].size(); ++index)
            chains[chain][index] += phi * chains[chain][index - 1];
    }
    EXPECT_RELATIVE(judgeChains(chains).effectiveDraws, 80'000 * (1 - phi) / (1 + phi), 0.1);
    EXPECT_TRUE(judgeChains(chains).isReached());
    for (double& value : chains[0])
        value += 2;
    EXPECT_FALSE(judgeChains(chains).isReached());
}

} // namespace
} // namespace pesca
