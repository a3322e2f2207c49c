#include "core/viability/quotas.h"
#include "core/viability/steady_states.h"
#include "tests/core/viability/fixtures.h"

namespace pesca::viability {
namespace {

std::vector<Breach> breachesOf(const Fishery& fishery, Tonnes state) {
    return judgeState(fishery, Kernel(fishery, {}), state).breaches;
}

QString emptyCauseOf(const Fishery& fishery) {
    const Assessment assessment = assess({.fishery = fishery});
    EXPECT_EQ(assessment.kernel.outlines.empty(), assessment.isEmpty);
    return assessment.isEmpty ? whyKernelIsEmpty({.fishery = fishery}) : QString();
}

QuotaVerdict verdictOn(const Scenario& scenario, double prey, double predator) {
    return judgeQuota(scenario, {"", kilotonnes(prey, predator)}).verdict;
}

TEST(Assessment, Only1980IsViable) {
    const Assessment assessment = assess(anchovetaAndHake());
    ASSERT_EQ(assessment.years.size(), 11U);
    for (const ObservedYear& year : assessment.years)
        EXPECT_EQ(year.verdict.viable, year.year == 1980) << year.year;
    EXPECT_TRUE(assessment.current.viable);
}

TEST(Assessment, NamesTheConditionThatFails) {
    using Breaches = std::vector<Breach>;
    EXPECT_EQ(breachesOf({}, kilotonnes(10'000, 150)),
              (Breaches{{Condition::Biomass, Species::Predator}}));
    EXPECT_EQ(breachesOf({}, kilotonnes(20'000, 900)),
              (Breaches{{Condition::NextBiomass, Species::Prey}}));
    EXPECT_EQ(breachesOf({.maxEffort = {0.25, std::nullopt}}, kilotonnes(7500, 300)),
              (Breaches{{Condition::Effort, Species::Prey}}));

    const Fishery demanding{.minCatch = kilotonnes(6150, 60)};
    const StateVerdict later = judgeState(demanding, Kernel(demanding, {}), kilotonnes(7900, 210));
    EXPECT_FALSE(later.viable);
    EXPECT_TRUE(later.breaches.empty());
}

TEST(Assessment, ViableCatchesRunFromTheMinimumToWhatLeavesTheMinimalBiomass) {
    const Region catches = assess(anchovetaAndHake()).viableCatches;
    EXPECT_TRUE(catches.isBox);
    EXPECT_EQ(catches.bounds.prey.low, 2e6);
    EXPECT_NEAR(catches.bounds.prey.high, 1e7 * (2.24 - 2.24 / 6.4672 - 0.369) - 7e6, 1);
    EXPECT_EQ(catches.bounds.predator.low, 5e3);
    EXPECT_NEAR(catches.bounds.predator.high, 3e5 * (0.98 + 0.4326) - 2e5, 1);
}

// Here the hake would grow past what any anchoveta stock can bear.
TEST(Assessment, ViableCatchesMayStartAboveTheMinimum) {
    Scenario scenario = anchovetaAndHake();
    scenario.trajectory.start = {25e6, 500e3};
    const Assessment assessment = assess(scenario);
    const double mostHake = (2.24 - 2 * std::sqrt(2.24 * 9e6 / 64'672e3)) / 1.23e-6;
    EXPECT_FALSE(assessment.viableCatches.isBox);
    EXPECT_NEAR(assessment.viableCatches.bounds.predator.low,
                5e5 * (0.98 + 4.326e-8 * 25e6) - mostHake, 20);
    EXPECT_NEAR(assessment.kernel.bounds.predator.high, mostHake, 100);
}

TEST(Assessment, ExplainsAnEmptyKernel) {
    EXPECT_EQ(emptyCauseOf({}), "");
    EXPECT_CONTAINS(emptyCauseOf({.minBiomass = kilotonnes(40'000, 200)}), "Prey declines");
    EXPECT_CONTAINS(emptyCauseOf({.minCatch = kilotonnes(7200, 5)}),
                    "Prey can yield at most 7.132 million");
    EXPECT_EQ(emptyCauseOf({.minCatch = kilotonnes(7100, 5)}), "");
    EXPECT_CONTAINS(emptyCauseOf({.minCatch = kilotonnes(2000, 500)}),
                    "Predator can steadily yield at most");
    EXPECT_CONTAINS(emptyCauseOf({.model = {.predatorGrowth = 0.5, .conversionPerT = 0}}),
                    "Predator declines");
    EXPECT_CONTAINS(emptyCauseOf({.maxEffort = {std::nullopt, 0.1}}),
                    "The cap on effort is the cause");
    EXPECT_NEAR(largestSteadyPreyCatch({}), 0.994 * 0.994 * 64'672e3 / (4 * 2.24), 1);
}

TEST(Region, KeepsSeparatePartsApart) {
    const Region region = traceRegion({{0, 10}, {0, 10}}, [](Tonnes at) {
        return at.predator <= 4 && (at.prey <= 2 || at.prey >= 7);
    });
    EXPECT_EQ(region.outlines.size(), 2U);
    EXPECT_FALSE(region.isBox);
    EXPECT_NEAR(region.bounds.predator.high, 4, 1e-6);
}

TEST(Quotas, JudgesTheOfficialOnes) {
    const QuotaAssessment assessment = assessQuotas(anchovetaAndHake());
    ASSERT_EQ(assessment.quotas.size(), 2U);
    EXPECT_EQ(assessment.quotas[0].verdict, QuotaVerdict::Guaranteed);
    EXPECT_EQ(assessment.quotas[1].verdict, QuotaVerdict::Sustainable);
}

TEST(Quotas, OnlyTheGridCallsOneUnsustainable) {
    const Scenario scenario = anchovetaAndHake();
    EXPECT_EQ(verdictOn(scenario, 6150, 60), QuotaVerdict::Sustainable);
    EXPECT_EQ(verdictOn(scenario, 7500, 60), QuotaVerdict::NotSustainable);
}

TEST(Quotas, NothingIsGuaranteedFromADepletedStateOrPastACap) {
    Scenario scenario = anchovetaAndHake();
    scenario.fishery.maxEffort.prey = 0.7;
    EXPECT_EQ(verdictOn(scenario, 4250, 55), QuotaVerdict::Sustainable);
    scenario = anchovetaAndHake();
    scenario.current = kilotonnes(4058, 347);
    EXPECT_EQ(verdictOn(scenario, 4250, 55), QuotaVerdict::NotSustainable);
}

TEST(Quotas, CountsTheYearsThatAFixedQuotaLasts) {
    Scenario scenario = anchovetaAndHake();
    // The anchoveta runs 10 000, 10 996, 11 202, 9997 and 6426 kt, as the hake grows.
    EXPECT_EQ(judgeQuota(scenario, scenario.quotas[0]).yearsIfFixed, 4);
    scenario.fishery.model = {.predationPerT = 0, .predatorGrowth = 1, .conversionPerT = 0};
    EXPECT_EQ(judgeQuota(scenario, {"", kilotonnes(4250, 0)}).yearsIfFixed, std::nullopt);
}

} // namespace
} // namespace pesca::viability
