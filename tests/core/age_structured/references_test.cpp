#include "tests/core/age_structured/stocks.h"

#include "core/age_structured/per_recruit.h"
#include "core/age_structured/studies.h"

namespace pesca::age_structured {
namespace {

// One plus group of equal fish: yield per recruit is F / (F + M), and spawners 1 / (1 − exp(−Z)).
Scenario pooledStock(double mortality) {
    Scenario scenario = annualStock();
    scenario.stock = {{1000}, {1}, {1}, {mortality}, true};
    return scenario;
}

TEST(AgeReferences, MatchTheClosedFormsOfAPlusGroup) {
    for (const double mortality : {0.0005, 0.2, 0.8}) {
        const Scenario scenario = pooledStock(mortality);
        EXPECT_RELATIVE(perRecruit(scenario, 0.3).yieldKg, 0.3 / (0.3 + mortality), 1e-12);
        EXPECT_RELATIVE(fishingAtTenthOfSlope(scenario).value(), (std::sqrt(10.0) - 1) * mortality,
                        1e-8);
    }
    EXPECT_RELATIVE(fishingAtFortyPercent(pooledStock(0.2)).value(),
                    -std::log(1 - (1 - std::exp(-0.2)) / 0.4) - 0.2, 1e-10);
    // Recruits spawn before they are fished, and alone are over 40% of the unfished spawners.
    EXPECT_FALSE(fishingAtFortyPercent(pooledStock(0.8)));
    EXPECT_FALSE(fishingAtTenthOfSlope(pooledStock(0)));
    EXPECT_FALSE(fishingAtFortyPercent(pooledStock(0)));
}

TEST(AgeReferences, FollowTheSelectivityOfTheLastYear) {
    // Age 0 is fished, and yields 1 − exp(−s·F); its survivors spawn once.
    Scenario scenario = annualStock();
    scenario.stock = {{1000, 0}, {1, 1}, {0, 1}, {0}};
    scenario.selectivity = {{1, {1, 0}}, {10, {0.5, 0}}, {11, {0, 0}}};
    EXPECT_RELATIVE(fishingAtTenthOfSlope(scenario).value(), 2 * std::log(10.0), 1e-10);
    EXPECT_RELATIVE(fishingAtFortyPercent(scenario).value(), -2 * std::log(0.4), 1e-10);
    scenario.simulation.years = 11;
    EXPECT_FALSE(fishingAtTenthOfSlope(scenario));
    EXPECT_FALSE(fishingAtFortyPercent(scenario));
}

TEST(AgeReferences, PerRecruitIsWhereTheModelSettles) {
    for (int form = 0; form < 4; ++form) {
        Scenario scenario = shortened(mackerel(), 200, 1);
        scenario.stock.plusGroup = form >= 2;
        scenario.stock.naturalMortality = evenlySpaced(0.32, 0.08, 13);
        scenario.growth.type = GrowthType(form % 2);
        const Harvest held = constantHarvest(scenario, 0.2);
        const PerRecruit each = perRecruit(scenario, 0.2);
        EXPECT_RELATIVE(held.catchT.mean.back(), 4500e3 * each.yieldKg, 1e-10);
        EXPECT_RELATIVE(held.finalSpawningT.mean, 4500e3 * each.spawnersKg, 1e-10);
        const double rise =
            perRecruit(scenario, 0.20001).yieldKg - perRecruit(scenario, 0.19999).yieldKg;
        EXPECT_RELATIVE(each.yieldSlopeKg, rise / 2e-5, 1e-6);
    }
}

// The figures are those of a separate model in NumPy.
TEST(AgeReferences, StandBesideTheMackerelsOptimum) {
    const PlanComparison found = comparePlans(mackerel());
    const std::array fishing{0.06076343, 0.24507079, 0.34765273};
    const std::array values{9634.0213, -36047.5115, -79605.0332};
    const std::array spawnersT{4657305.2, 2828681.2, 2295745.4};
    ASSERT_EQ(found.references.size(), 3U);
    for (std::size_t index = 0; index < 3; ++index) {
        const Outcome& outcome = found.references[index].outcome.value();
        EXPECT_RELATIVE(*found.references[index].fishing, fishing[index], index == 0 ? 5e-4 : 1e-6);
        EXPECT_RELATIVE(outcome.value.mean, values[index], 1e-6);
        EXPECT_RELATIVE(*found.shareOfOptimum(outcome), values[index] / 12376.7, 1e-4);
        EXPECT_RELATIVE(outcome.meanSpawningT.mean, spawnersT[index], 2e-4);
        EXPECT_EQ(outcome.yearsClosed.mean, 0);
    }
    EXPECT_EQ(
        found.optimum.yearsClosed.mean,
        std::ranges::count_if(found.optimum.fishing.mean, [](double one) { return one < 5e-4; }));
}

TEST(AgeReferences, OneAboveTheHighestAllowedIsNotClamped) {
    Scenario scenario = annualStock();
    scenario.constraints.maxFishingMortality = 2;
    const PlanComparison found = comparePlans(scenario);
    EXPECT_NEAR(found.shareOfOptimum(found.references[0].outcome.value()).value(), 1, 1e-6);
    EXPECT_RELATIVE(found.references[1].fishing.value(), std::log(10.0), 1e-10);
    EXPECT_FALSE(found.references[1].outcome);
    EXPECT_FALSE(found.references[2].fishing);
}

TEST(AgeReferences, AnOptimumThatEarnsNothingHasNoShares) {
    Scenario scenario = annualStock();
    scenario.economy.effortCostMillions = 3000;
    const PlanComparison found = comparePlans(scenario);
    EXPECT_EQ(found.references[0].fishing, 0);
    EXPECT_EQ(found.references[0].outcome.value().yearsClosed.mean, 10);
    EXPECT_FALSE(found.shareOfOptimum(found.references[1].outcome.value()));
}

} // namespace
} // namespace pesca::age_structured
