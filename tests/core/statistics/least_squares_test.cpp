#include "core/statistics/least_squares.h"

#include "core/common/random.h"
#include "tests/support/support.h"

#include "core/statistics/resampling.h"
#include <numbers>

namespace pesca {
namespace {

TEST(Regression, KnowsStudentsT) {
    EXPECT_NEAR(studentCritical(1), std::tan(0.475 * std::numbers::pi), 1e-9);
    EXPECT_NEAR(studentCritical(2), 0.95 * std::sqrt(2 / (1 - 0.95 * 0.95)), 1e-9);
    EXPECT_NEAR(studentCritical(12), 2.178813, 1e-6);
    EXPECT_NEAR(studentCritical(1'000'000), 1.95996, 1e-4);
}

TEST(Regression, MatchesTheClosedFormOfALine) {
    // Sxx = 5, Sxy = 7, and the residual sum of squares is 0.2.
    const Regression fit = fitLinear({2, {1, 1, 1, 2, 1, 3, 1, 4}}, {2, 3, 5, 6}).value();
    EXPECT_NEAR(fit.coefficients[0], 0.5, 1e-12);
    EXPECT_NEAR(fit.coefficients[1], 1.4, 1e-12);
    EXPECT_NEAR(fit.rSquared, 0.98, 1e-12);
    const double t = studentCritical(2);
    EXPECT_NEAR(fit.coefficient(1).interval.value().high, 1.4 + t * std::sqrt(0.1 / 5), 1e-9);
    const auto atCentre = [](const Numbers& c) { return c[0] + 2.5 * c[1]; };
    EXPECT_NEAR(fit.estimate(atCentre).interval.value().low, 4 - t * std::sqrt(0.1 / 4), 1e-9);
    EXPECT_NEAR(fit.prediction(atCentre).interval.value().low, 4 - t * std::sqrt(0.125), 1e-9);
}

TEST(Regression, RefusesWhatTheDataDoNotDetermine) {
    EXPECT_FALSE(fitLinear({2, {1, 7e6, 1, 7e6, 1, 7e6}}, {1, 2, 3}));
    EXPECT_FALSE(fitLinear({2, {1, 0, 1, 0, 1, 0}}, {1, 2, 3}));
    EXPECT_FALSE(fitLinear({2, {1, 1}}, {1}));
    EXPECT_FALSE(fitLinear({2, {1, 1, 1, 2}}, {1, 3}).value().coefficient(0).interval);
}

TEST(Regression, IntervalsOfACurveCoverTheTruthNineteenTimesInTwenty) {
    const CurveModel decay{[](const Numbers& c) {
                               Numbers y;
                               for (const double x : evenlySpaced(0, 3, 10))
                                   y.push_back(c[0] * std::exp(-c[1] * x));
                               return y;
                           },
                           {1, 1}};
    const RandomStream noise(1, RandomPurpose::Bootstrap);
    int covered = 0;
    for (int sample = 0; sample < 1000; ++sample) {
        Numbers y = decay.predict({2, 0.7});
        for (std::size_t index = 0; index < y.size(); ++index)
            y[index] += 0.05 * noise.normal(sample, index);
        const Interval rate = fitCurve(decay, y).value().coefficient(1).interval.value();
        covered += int(rate.low < 0.7 && 0.7 < rate.high);
    }
    EXPECT_NEAR(covered, 950, 21); // three standard deviations
}

TEST(Regression, ACurveStopsAtItsBound) {
    const CurveModel level{[](const Numbers& c) { return Numbers(3, c[0]); }, {0}, {-1}, {1}};
    const CurveSolution solved = solveCurve(level, {1, 2, 3}).value();
    EXPECT_EQ(solved.coefficients[0], 1);
    EXPECT_NEAR(solved.squares, 5.0 / 3, 1e-12);
}

TEST(Resampling, DrawsCentredAndWidenedResiduals) {
    // Centred, they are ±1, and two parameters widen them by √(4 / 2).
    const Resampler resampler({10, 20, 30, 40}, {0, 2, 0, 2}, 2, {1, RandomPurpose::Bootstrap});
    for (std::size_t replicate = 0; replicate < 10; ++replicate)
        EXPECT_NEAR(std::abs(resampler.series(replicate)[2] - 30), std::numbers::sqrt2, 1e-12);
    const auto everyNth = [](std::size_t step) {
        return convergedRefits(6, Job(), [=](std::size_t index) {
            return index % step == 0 ? std::optional(index) : std::nullopt;
        });
    };
    EXPECT_EQ(everyNth(2), (std::vector<std::size_t>{0, 2, 4}));
    EXPECT_TRUE(everyNth(3).empty());
}

TEST(Summaries, AnIntervalMayBeOpenAndAGapBreaksARun) {
    Numbers values{HUGE_VAL, 1, 3, 2, HUGE_VAL};
    const Interval central = centralInterval(values, 0.9);
    EXPECT_NEAR(central.low, 1.2, 1e-12);
    EXPECT_EQ(central.high, HUGE_VAL);
    EXPECT_EQ(autocorrelation(Numbers{1, 1, -1, -1}), 0.25);
    EXPECT_EQ(autocorrelation(Numbers{1, 1, -1, -1}, std::array{1, 2, 4, 5}), 0.5);
}

TEST(Statistics, AConstantIsFittedExactly) {
    const Numbers price(7, 333.3);
    Regression fit =
        fitLinear({2, {1, 1.1, 1, 2.3, 1, 3.7, 1, 4.1, 1, 5.9, 1, 6.1, 1, 7.3}}, price).value();
    EXPECT_TRUE(fit.isExact());
    EXPECT_FALSE(fit.widenForRuns());
}

TEST(Statistics, TheIntervalOfAMeanFollowsStudent) {
    const Estimate two = estimateMean(Numbers{1, 3});
    EXPECT_NEAR(two.interval().high, 2 + 12.706, 1e-3);
}

TEST(LeastSquares, ResidualsInRunsWidenTheIntervals) {
    Numbers y;
    for (int step = 0; step < 60; ++step)
        y.push_back(std::sin(step / 3.0));
    Regression fit = fitLinear(NumberTable(1, Numbers(y.size(), 1)), y).value();
    const double before = fit.covariance.at(0, 0);
    const double correlation = fit.widenForRuns().value();
    EXPECT_NEAR(correlation, std::cos(1 / 3.0), 0.02);
    EXPECT_DOUBLE_EQ(fit.covariance.at(0, 0), before * (1 + correlation) / (1 - correlation));
}

} // namespace
} // namespace pesca
