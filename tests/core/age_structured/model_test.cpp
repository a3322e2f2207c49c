#include "tests/core/age_structured/stocks.h"

#include "core/age_structured/plan_space.h"
#include "core/common/random.h"

namespace pesca::age_structured {
namespace {

Plan randomPlan(int years, int seed) {
    const RandomStream stream(seed, RandomPurpose::StartingPoints);
    Plan plan;
    for (int year = 0; year < years; ++year)
        plan.push_back(stream.uniform(0, year) < 0.3 ? 0 : stream.uniform(1, year));
    return plan;
}

void expectGradient(const std::function<double(const Plan&)>& function, const Plan& at,
                    const Plan& gradient) {
    constexpr double step = 1e-6;
    const double size = std::max(-std::ranges::min(gradient), std::ranges::max(gradient));
    ASSERT_GT(size, 0);
    for (std::size_t index = 0; index < at.size(); ++index) {
        Plan above = at;
        Plan below = at;
        above[index] += step;
        below[index] -= step;
        EXPECT_NEAR(gradient[index], (function(above) - function(below)) / (2 * step), 1e-6 * size)
            << "at " << index;
    }
}

TEST(AgeModel, FollowsTheEquationsForTwoYears) {
    const Scenario scenario{.stock = {{100, 50}, {0.1, 0.3}, {0, 1}, {0.2, 0.4}},
                            .growth = {.gainKg = 0.15},
                            .recruitment = {RecruitmentType::Ricker, {}, {}, 8000, 10},
                            .selectivity = {{1, {0.5, 1}}, {2, {0, 0.5}}},
                            .economy = {1, 10, 7, 0.1},
                            .simulation = {.years = 2}};
    Model model(scenario, 0);
    const double value = model.run(Plan{0.6, 0.8});
    const double young = 0.3 / 0.5 * (1 - std::exp(-0.5)) * 0.1 * 100;
    const double old = 0.6 / 1.0 * (1 - std::exp(-1.0)) * 0.3 * 50;
    const double survivors = 100 * std::exp(-0.5);
    const double second = 0.4 / 0.8 * (1 - std::exp(-0.8)) * 0.25 * survivors;
    EXPECT_RELATIVE(value, (2 * young + 4 * old - 4.2) / 1.1 + (3.5 * second - 5.6) / 1.21, 1e-12);
    EXPECT_RELATIVE(model.presentCost(), 4.2 / 1.1 + 5.6 / 1.21, 1e-12);
    EXPECT_RELATIVE(model.catchT(0), 1000 * (young + old), 1e-12);
    EXPECT_RELATIVE(model.biomassT(0), 25'000, 1e-12);
    EXPECT_RELATIVE(model.numbers()[2], 8000 * 0.015 * std::exp(-0.15), 1e-12);
    EXPECT_RELATIVE(model.biomassT(1), 250 * survivors, 1e-12); // recruits weigh nothing
    EXPECT_RELATIVE(model.finalSpawningBiomassT(), 250 * survivors, 1e-12);
}

TEST(AgeModel, KeepsTheTableOfWeightsWhenAsked) {
    Scenario scenario = mackerel();
    scenario.growth.type = GrowthType::WeightsAtAge;
    Model model(scenario, 0);
    model.run(Plan(100, 0));
    double expected = 0;
    for (int age = 0; age < 13; ++age)
        expected += 1000 * 4500 * std::exp(-0.15 * age) * scenario.stock.weightsKg[age];
    EXPECT_RELATIVE(model.biomassT(50), expected, 1e-12);
}

TEST(AgeModel, APlusGroupKeepsItsSurvivorsAtTheMeanWeight) {
    Scenario scenario = annualStock();
    scenario.stock = {{100, 50}, {0.1, 0.6}, {0, 1}, {0.2, 0.4}, true};
    scenario.growth = {.gainKg = 0.15};
    scenario.selectivity = {{1, {0.5, 1}}};
    Model model(scenario, 0);
    const Plan plan(10, 0.6);
    model.run(plan);
    const double newcomers = 100 * std::exp(-0.5);
    const double survivors = 50 * std::exp(-1.0);
    EXPECT_RELATIVE(model.numbers()[3], newcomers + survivors, 1e-12);
    EXPECT_RELATIVE(model.biomassT(1), 250 * newcomers + 600 * survivors, 1e-12);
    Model later = model.slice(2, 8);
    later.run(plan);
    EXPECT_RELATIVE(later.finalSpawningBiomassT(), model.finalSpawningBiomassT(), 1e-12);
}

TEST(AgeModel, ReproducesTheReferenceAtConstantFishing) {
    EXPECT_NEAR(constantHarvest(mackerel(), 0.06).value.mean, 9632.757, 0.001);
}

TEST(AgeModel, AdjointMatchesFiniteDifferences) {
    for (int trial = 0; trial < 24; ++trial) {
        const int seed = trial % 12;
        Scenario scenario = shortened(mackerel(RecruitmentType(seed % 3)), 45, 1);
        scenario.stock.plusGroup = trial >= 12;
        scenario.zooplanktonVolatility = 2 * (seed % 2);
        if (seed >= 9)
            scenario.stock.naturalMortality = {0}; // z is 0 in years without fishing
        else if (seed >= 6)
            scenario.stock.naturalMortality = evenlySpaced(0.32, 0.08, 13);
        Model model(scenario, seed);
        const Plan plan = randomPlan(45, seed);
        Plan ofValue(45);
        Plan ofSpawning(45);
        model.run(plan);
        model.differentiate(1, 0, ofValue);
        model.differentiate(0, 1, ofSpawning);
        expectGradient([&](const Plan& at) { return model.run(at); }, plan, ofValue);
        const auto spawning = [&](const Plan& at) {
            model.run(at);
            return model.finalSpawningBiomassT();
        };
        expectGradient(spawning, plan, ofSpawning);
    }
}

TEST(AgeModel, EveryPlanSpaceRoundTripsAndKeepsTheGradientExact) {
    Model model(shortened(mackerel(RecruitmentType::Ricker), 20, 1), 0);
    for (const ChangeLimits& limits :
         std::vector<ChangeLimits>{{}, {0.7, {}}, {{}, 1.3}, {0.7, 1.3}}) {
        const PlanRules rules{{.change = limits}};
        const PlanSpace space(model, rules, 0.1);
        Plan start = randomPlan(20, 1);
        for (double& fishing : start)
            fishing += 0.05;
        start = rules.enforced(start);
        const std::vector<double> variables = space.variablesOf(start);
        Plan plan(20);
        const auto value = [&](const Plan& at) {
            space.toPlan(at, plan);
            return model.run(plan);
        };
        value(variables);
        for (int year = 0; year < 20; ++year)
            EXPECT_NEAR(plan[year], start[year], 1e-12);
        Plan gradient(20);
        model.differentiate(1, 0, gradient);
        space.chain(plan, gradient);
        expectGradient(value, variables, gradient);
    }
}

TEST(AgeModel, ZooplanktonWalksFreelyAndReturnsFromItsBounds) {
    EXPECT_NEAR(nextZooplankton(1.2, -3), 1.17, 1e-12);
    EXPECT_NEAR(nextZooplankton(1.4, 0), 1.39, 1e-12);
    EXPECT_NEAR(nextZooplankton(1.5, 0), 1.45, 1e-12);
    EXPECT_NEAR(nextZooplankton(0.5, 0), 0.55, 1e-12);
    EXPECT_EQ(nextZooplankton(1, 500), 1.5);
}

TEST(AgeModel, RandomRecruitmentIsANormalCutAtZero) {
    const Harvest harvest = constantHarvest(mackerel(RecruitmentType::Random), 0);
    // E max(0, X) = μ·Φ(μ/σ) + σ·φ(μ/σ)
    EXPECT_NEAR(harvest.meanRecruitsMillions.mean, 4508.5, 25);
    EXPECT_RELATIVE(*harvest.meanRecruitsMillions.standardDeviation, 1980 / std::sqrt(73.0), 0.08);
}

} // namespace
} // namespace pesca::age_structured
