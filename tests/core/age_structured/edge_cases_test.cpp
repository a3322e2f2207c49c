#include "tests/core/age_structured/stocks.h"

#include "core/age_structured/studies.h"

namespace pesca::age_structured {
namespace {

struct SolvedCase {
    int years = 10;
    Constraints constraints;
    std::optional<double> effortCost;
    double discountRate = 0.05;
    RecruitmentType recruitment = RecruitmentType::Fixed;
    double value = 0;
};

// The values are those of a separate model in NumPy, solved from many starts by SciPy's SLSQP.
TEST(HarvestEdges, MatchAnOutsideOptimiser) {
    constexpr auto ricker = RecruitmentType::Ricker;
    const std::vector<SolvedCase> cases{
        {.constraints = {10, 5e6}, .value = 6628.955},
        {.constraints = {10, 4e6, {0.75}}, .effortCost = 11000, .value = 18620.10},
        {.constraints = {10, 5e6, {{}, 1.25}}, .value = 4882.659},
        {.constraints = {10, 5e6, {0.75, 1.25}}, .value = 4813.720},
        {.constraints = {10, 5e6, {1, 1}}, .value = 4537.807},
        {.constraints = {0.3, 3.5e6, {0.75, 1.25}}, .effortCost = 5000, .value = 26873.04},
        {.constraints = {10, 3e6, {{}, 1}},
         .effortCost = 11000,
         .discountRate = 0,
         .recruitment = ricker,
         .value = 19099.96},
        {.years = 2, .constraints = {10, 4e6}, .effortCost = 5000, .value = 17672.54},
        // Only a plan that fishes early reaches this floor, since crowding holds the stock down.
        {.years = 25,
         .constraints = {10, 4.58e6, {{}, 1}},
         .recruitment = ricker,
         .value = 1348.401},
        {.years = 25,
         .constraints = {10, 5.61e6, {0.75, 1.25}},
         .effortCost = 0,
         .discountRate = 0.5,
         .value = 21910.6}};
    for (const SolvedCase& solved : cases) {
        Scenario scenario = shortened(mackerel(solved.recruitment), solved.years, 1);
        scenario.constraints = solved.constraints;
        scenario.economy.effortCostMillions =
            solved.effortCost.value_or(scenario.economy.effortCostMillions);
        scenario.economy.discountRate = solved.discountRate;
        const Harvest harvest = optimalHarvest(scenario);
        EXPECT_RELATIVE(harvest.value.mean, solved.value, 1e-4);
        EXPECT_GE(harvest.finalSpawningT.mean, solved.constraints.finalSpawningBiomassT);
    }
}

TEST(HarvestEdges, AFloorAtTheUnfishedStockLeavesNoFishing) {
    Scenario scenario = shortened(mackerel(), 8, 1);
    scenario.economy.effortCostMillions = 11000;
    scenario.constraints = {
        10, std::floor(constantHarvest(scenario, 0).finalSpawningT.mean), {{}, 1.25}};
    const Harvest harvest = optimalHarvest(scenario);
    EXPECT_EQ(harvest.paths.used, 1);
    EXPECT_NEAR(harvest.value.mean, 0, 0.1);
}

TEST(HarvestEdges, AFloorIsMetInAYearThatIsDiscountedToLittle) {
    Scenario scenario = shortened(mackerel(), 25, 1);
    scenario.economy.discountRate = 0.5;
    scenario.constraints = {0.1, 5.5e6};
    const Harvest harvest = optimalHarvest(scenario);
    EXPECT_RELATIVE(harvest.value.mean, 1103.834, 1e-4);
    EXPECT_GE(harvest.finalSpawningT.mean, 5.5e6);
}

TEST(HarvestEdges, NarrowLimitsDoNotTrapTheSearchAtNoFishing) {
    Scenario scenario = shortened(mackerel(), 5, 1);
    scenario.economy.effortCostMillions = 0;
    scenario.economy.discountRate = 0;
    scenario.constraints = {0.1, 5.5e6, {0.98, 1.02}};
    const Harvest held = constantHarvest(scenario, 0.03);
    ASSERT_EQ(held.paths.belowFloor, 0);
    EXPECT_GT(optimalHarvest(scenario).value.mean, held.value.mean);
}

TEST(HarvestEdges, ATinyBestConstantIsFoundAsFinelyAsALargeOne) {
    Scenario scenario = shortened(mackerel(), 10, 1);
    scenario.economy.effortCostMillions = 0;
    scenario.constraints.finalSpawningBiomassT = 5.94e6;
    EXPECT_RELATIVE(sweepConstantFishing(scenario).front().best.value().fishing, 0.000465453, 1e-3);
}

TEST(HarvestEdges, TheBestConstantIsFoundPastTheEndOfItsCurve) {
    Scenario scenario = annualStock();
    scenario.highestConstantMortality = 0.1;
    EXPECT_RELATIVE(sweepConstantFishing(scenario).front().best.value().fishing, std::log(4), 1e-3);
}

} // namespace
} // namespace pesca::age_structured
