#include "core/statistics/sampler.h"

#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/statistics/summaries.h"
#include "tests/support/support.h"
#include <numbers>

namespace pesca {
namespace {

std::vector<double> columnOf(const NumberTable& table, int column) {
    std::vector<double> values(table.rows());
    for (int row = 0; row < table.rows(); ++row)
        values[row] = table.at(row, column);
    return values;
}

Target targetOf(int dimensions, const decltype(Target::logDensity)& logDensity) {
    return {logDensity,
            [](std::span<const double> normals) {
                return transformed(normals, [](double value) { return std::abs(value); });
            },
            dimensions, dimensions};
}

// x is half-normal, y is normal about x with a deviation of 0.3, and exp(z) is exponential.
TEST(Sampler, DrawsAWallARidgeAndASkewAlikeOnAnyThreads) {
    const Target target = targetOf(3, [](std::span<const double> at, std::span<double> gradient) {
        const double miss = (at[1] - at[0]) / 0.3;
        gradient[0] = -at[0] + miss / 0.3;
        gradient[1] = -miss / 0.3;
        gradient[2] = 1 - std::exp(at[2]);
        return at[0] < 0 ? -HUGE_VAL
                         : -at[0] * at[0] / 2 - miss * miss / 2 + at[2] - std::exp(at[2]);
    });
    const PosteriorSample sample = samplePosterior(target, 16'000, 1, 0, Job(2));
    ASSERT_TRUE(sample.convergence.isReached());
    EXPECT_NEAR(mean(columnOf(sample.draws, 0)), std::sqrt(2 / std::numbers::pi), 0.04);
    EXPECT_NEAR(standardDeviation(columnOf(sample.draws, 1)),
                std::sqrt(1 - 2 / std::numbers::pi + 0.09), 0.04);
    EXPECT_NEAR(mean(columnOf(sample.draws, 2)), -std::numbers::egamma, 0.08);
    EXPECT_TRUE(samplePosterior(target, 16'000, 1, 0, Job(1)).draws == sample.draws);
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
