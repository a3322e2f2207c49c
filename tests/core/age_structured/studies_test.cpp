#include "tests/core/age_structured/stocks.h"

#include "core/age_structured/studies.h"

namespace pesca::age_structured {
namespace {

Scenario mackerelHistory(int paths) {
    auto scenario = test::example<Scenario>("caballa-historia.pesca");
    scenario.simulation.replicates = paths;
    return scenario;
}

TEST(AgeStudies, CombinationsUseThePapersAlternatives) {
    const Combinations found = optimizeCombinations(mackerel());
    ASSERT_EQ(found.all.size(), 8U);
    EXPECT_EQ(found.alternatives.constantPrice.pricePerKg, 8.46);
    EXPECT_NEAR(found.alternatives.mortalityByAge[5], 0.32 - 0.02 * 5, 1e-12);
    EXPECT_EQ(found.all[2].harvest.value.mean, optimalHarvest(mackerel()).value.mean);

    Scenario last = mackerel();
    last.stock.naturalMortality = evenlySpaced(0.32, 0.08, 13);
    last.selectivity = {{1, {0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1}}};
    EXPECT_EQ(found.all[7].harvest.value.mean, optimalHarvest(last).value.mean);
    EXPECT_GT(found.all[3].harvest.yearsClosed.mean, 50);
}

TEST(AgeStudies, AYearIsClosedWithNextToNoFishing) {
    const Scenario scenario = shortened(annualStock(), 4, 1);
    Model model(scenario, 0);
    EXPECT_EQ(figuresOf(scenario, model, {0, 0, 0, 0}).yearsClosed, 4);
    EXPECT_EQ(figuresOf(scenario, model, {1, 0, 1e-3, 1}).yearsClosed, 2);
    EXPECT_EQ(figuresOf(scenario, model, {0.05, 0.05, 0.05, 10}).yearsClosed, 0);
}

TEST(AgeStudies, CombinationsFollowFromAStockThatGivesNone) {
    Scenario scenario = annualStock();
    EXPECT_CONTAINS(test::inputErrorOf([&] { optimizeCombinations(scenario); }), "knife-edge");
    scenario.stock = {{1000, 500}, {0.1, 0.5}, {0, 1}, {0.4}};
    scenario.selectivity = {{1, {0, 1}}};
    const Alternatives used = optimizeCombinations(scenario).alternatives;
    EXPECT_EQ(used.constantPrice.pricePerKg, 2);
    EXPECT_EQ(used.priceByWeight.pricePerKg2, 4);
    EXPECT_EQ(used.mortalityByAge, (std::vector{0.8, 0.2}));
}

TEST(AgeStudies, SixScenariosAgreeWithTheReference) {
    Scenario scenario = mackerel();
    scenario.simulation.replicates = 30;
    const std::vector<VariantHarvest> all = optimizeVariants(scenario);
    const std::array values{12375.9, 8768.8, 14157.0, 12405.0, 9250.0, 13987.0};
    const std::array deviations{0.0, 0.0, 1572.0, 2061.0, 1827.0, 2891.0};
    ASSERT_EQ(all.size(), 6U);
    for (std::size_t index = 0; index < all.size(); ++index) {
        EXPECT_EQ(all[index].harvest.paths.used, index < 2 ? 1 : 30);
        // Three standard errors of the difference between 30 paths and the reference's 50.
        EXPECT_NEAR(all[index].harvest.value.mean, values[index], 5 + 0.7 * deviations[index]);
    }
}

TEST(AgeStudies, ScenariosWithoutParametersAreLeftOut) {
    const std::vector<Variant> variants = availableVariants(annualStock());
    ASSERT_EQ(variants.size(), 2U);
    EXPECT_EQ(variants[1].code(), "SF");
}

TEST(AgeStudies, BestConstantFishingIsThePapers) {
    Scenario scenario = mackerel();
    scenario.simulation.replicates = 70;
    const std::vector<ConstantCurve> curves = sweepConstantFishing(scenario, Job(1));
    ASSERT_EQ(curves.size(), 6U);
    EXPECT_NEAR(curves[0].best->fishing, 0.06, 0.005);
    EXPECT_GE(curves[0].best->value.mean, 9632.757);

    const ConstantPoint& point = curves[5].points[10];
    const Harvest same = constantHarvest(curves[5].variant.appliedTo(scenario), point.fishing);
    EXPECT_RELATIVE(point.value.mean, same.value.mean, 1e-10);
    EXPECT_RELATIVE(*point.value.standardDeviation, *same.value.standardDeviation, 1e-8);
    EXPECT_RELATIVE(point.meanCatchT.mean, same.meanCatchT.mean, 1e-10);
    EXPECT_EQ(sweepConstantFishing(scenario, Job(3))[5].points[10].value.mean, point.value.mean);
}

TEST(AgeStudies, BestConstantFishingRespectsTheFloor) {
    Scenario scenario = mackerel();
    scenario.simulation.replicates = 1;
    scenario.constraints.finalSpawningBiomassT = 5.5e6;
    EXPECT_RELATIVE(sweepConstantFishing(scenario)[0].best->finalSpawningT.mean, 5.5e6, 1e-3);
    scenario.constraints.finalSpawningBiomassT = 2e7;
    EXPECT_FALSE(sweepConstantFishing(scenario)[0].best);
}

TEST(AgeStudies, HistoryAgreesWithTheReferenceAndLosesOnEveryPath) {
    const HistoryComparison found = compareWithHistory(mackerelHistory(100));
    EXPECT_NEAR(found.historical.meanFishing.mean, 0.312, 0.0005);
    EXPECT_RELATIVE(found.historical.meanCatchT.mean, 0.438e6, 0.04);
    EXPECT_RELATIVE(found.historical.meanBiomassT.mean, 2.75e6, 0.04);
    EXPECT_RELATIVE(found.optimal.meanFishing.mean, 0.119, 0.04);
    EXPECT_RELATIVE(found.optimal.meanBiomassT.mean, 3.68e6, 0.04);
    EXPECT_RELATIVE(found.gain.mean, 24442 - 12482, 0.06);
    EXPECT_EQ(found.shareOptimumWins, 1);
    EXPECT_TRUE(found.historyWithinLimits);
    EXPECT_GT(costToRevenue(found.historical), costToRevenue(found.optimal));
}

TEST(AgeStudies, HistoryThatBreaksTheConstraintsCanWin) {
    Scenario scenario = annualStock();
    EXPECT_CONTAINS(test::inputErrorOf([&] { compareWithHistory(scenario); }), "no historical");
    scenario.historicalMortality = {1.3};
    scenario.constraints.maxFishingMortality = 0.5;
    const HistoryComparison found = compareWithHistory(scenario);
    EXPECT_EQ(found.historical.fishing.mean, Plan(10, 1.3));
    EXPECT_EQ(found.shareOptimumWins, 0);
    EXPECT_FALSE(found.historyWithinLimits);
}

TEST(AgeStudies, ShadowCostsAgreeWithTheReferenceAndGrowOnEveryPath) {
    const std::vector<LimitedHarvest> all = shadowCosts(mackerelHistory(30));
    const std::array expected{0.0, 0.060, 0.074, 0.082, 0.093};
    ASSERT_EQ(all.size(), 5U); // the scenario's own limits are the first of the four
    for (std::size_t way = 1; way < all.size(); ++way) {
        EXPECT_NEAR(all[way].shadowCost->mean, expected[way], 0.01);
        for (int path = 0; path < 30; ++path)
            EXPECT_LT(all[way].harvest.values.at(path), all[way - 1].harvest.values.at(path));
    }
}

} // namespace
} // namespace pesca::age_structured
