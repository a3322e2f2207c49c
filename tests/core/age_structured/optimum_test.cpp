#include "tests/core/age_structured/stocks.h"

#include "core/age_structured/plan_space.h"
#include "core/common/optimizer.h"
#include "core/common/random.h"

namespace pesca::age_structured {
namespace {

void expectAllowed(const Scenario& scenario, const Harvest& harvest) {
    ASSERT_EQ(harvest.paths.used, 1);
    const Plan& plan = harvest.fishing.mean;
    const Plan allowed = PlanRules{scenario.constraints}.enforced(plan);
    for (std::size_t year = 0; year < plan.size(); ++year)
        EXPECT_NEAR(plan[year], allowed[year], 1e-12);
    EXPECT_GE(harvest.finalSpawningT.mean, scenario.constraints.finalSpawningBiomassT);
}

// The same problem put plainly to another method: SLSQP, with each limit as a constraint.
double slsqpValue(const Scenario& scenario) {
    Model model(scenario, 0);
    const Constraints& rules = scenario.constraints;
    const int years = model.years();
    Minimization problem{.algorithm = Algorithm::Slsqp,
                         .start = Plan(years, 0.02),
                         .lower = Plan(years, 0),
                         .upper = Plan(years, rules.maxFishingMortality),
                         .stepTolerance = 1e-10};
    problem.objective = [&](std::span<const double> plan, std::span<double> gradient) {
        const double value = model.run(plan);
        if (!gradient.empty())
            model.differentiate(-1e-4, 0, gradient);
        return -1e-4 * value;
    };
    problem.constraints.emplace_back([&](std::span<const double> plan, std::span<double> gradient) {
        model.run(plan);
        if (!gradient.empty())
            model.differentiate(0, -1e-6, gradient);
        return 1e-6 * (rules.finalSpawningBiomassT - model.finalSpawningBiomassT());
    });
    const auto addLimit = [&](int year, double ratio, double sign) {
        problem.constraints.emplace_back(
            [=](std::span<const double> plan, std::span<double> gradient) {
                if (!gradient.empty()) {
                    std::ranges::fill(gradient, 0.0);
                    gradient[year] = sign;
                    gradient[year - 1] = -sign * ratio;
                }
                return sign * (plan[year] - ratio * plan[year - 1]);
            });
    };
    for (int year = 1; year < years; ++year) {
        if (rules.change.min)
            addLimit(year, *rules.change.min, -1);
        if (rules.change.max)
            addLimit(year, *rules.change.max, 1);
    }
    return -1e4 * minimize(problem).value;
}

TEST(AgeOptimum, ReachesTheReferenceInDF) {
    const Harvest harvest = optimalHarvest(mackerel());
    EXPECT_RELATIVE(harvest.value.mean, 12375.9, 5e-4);
    EXPECT_RELATIVE(harvest.meanBiomassT.mean, 5.165e6, 5e-3);
    EXPECT_EQ(harvest.paths.finished, 1); // whatever `replicates` says
    EXPECT_EQ(harvest.paths.floorBinds, 0);
}

TEST(AgeOptimum, TheReferenceInDFIsTheLocalOptimumOfAConstantStart) {
    Scenario scenario = mackerel();
    scenario.simulation.searchPatience = 0;
    const Harvest local = optimalHarvest(scenario);
    EXPECT_NEAR(local.value.mean, 12375.9, 0.1);
    EXPECT_RELATIVE(local.meanBiomassT.mean, 5.165e6, 5e-4);
    EXPECT_GT(optimalHarvest(mackerel()).value.mean, local.value.mean + 0.5);
}

TEST(AgeOptimum, ReachesTheReferenceInDC) {
    const Harvest harvest = optimalHarvest(mackerel(RecruitmentType::Ricker));
    EXPECT_RELATIVE(harvest.value.mean, 8768.8, 5e-4);
    EXPECT_RELATIVE(harvest.meanBiomassT.mean, 4.151e6, 5e-4);
    EXPECT_RELATIVE(harvest.meanRecruitsMillions.mean, 3307, 5e-4);
    EXPECT_EQ(harvest.paths.floorBinds, 0);
}

TEST(AgeOptimum, MatchesTheClosedFormEvenInYearsDiscountedToNothing) {
    Scenario scenario = annualStock();
    scenario.simulation.years = 300;
    for (const double rate : {0.0, 0.05, 1.0}) {
        scenario.economy.discountRate = rate;
        const Harvest harvest = optimalHarvest(scenario);
        ASSERT_EQ(harvest.fishing.mean.size(), 300U);
        for (const double fishing : harvest.fishing.mean)
            EXPECT_NEAR(fishing, std::log(4.0), 1e-3);
    }
}

TEST(AgeOptimum, MeetsABindingFloorAtItsClosedForm) {
    // Year 2's spawners are year 1's survivors: 1 million t · exp(−f) ≥ 0.5 million t.
    Scenario scenario = annualStock();
    scenario.stock = {{1000, 0}, {1, 1}, {0, 1}, {0}};
    scenario.selectivity = {{1, {1, 0}}};
    scenario.simulation.years = 2;
    scenario.constraints.finalSpawningBiomassT = 500'000;
    const Harvest harvest = optimalHarvest(scenario);
    expectAllowed(scenario, harvest);
    EXPECT_EQ(harvest.paths.floorBinds, 1);
    EXPECT_NEAR(harvest.fishing.mean[0], std::log(2.0), 1e-5);
    EXPECT_NEAR(harvest.fishing.mean[1], std::log(4.0), 1e-3);
}

TEST(AgeOptimum, ABindingFloorCostsValueAndIsMetExactly) {
    for (const auto& [type, floor] :
         {std::pair{RecruitmentType::Fixed, 5.7e6}, {RecruitmentType::Ricker, 4.4e6}}) {
        Scenario scenario = mackerel(type);
        const double unbound = optimalHarvest(scenario).value.mean;
        scenario.constraints.finalSpawningBiomassT = floor;
        const Harvest harvest = optimalHarvest(scenario);
        expectAllowed(scenario, harvest);
        EXPECT_EQ(harvest.paths.floorBinds, 1);
        EXPECT_RELATIVE(harvest.finalSpawningT.mean, floor, 1e-6);
        EXPECT_LT(harvest.value.mean, unbound);
    }
}

TEST(AgeOptimum, IsAtLeastAsGoodAsSlsqpUnderEveryKindOfConstraint) {
    const std::vector<Constraints> cases{
        {10, 5.7e6, {}},         {0.1, 0, {}},           {10, 0, {0.75, 1.25}},
        {10, 0, {0.8, {}}},      {10, 0, {{}, 1.2}},     {10, 0, {1, 1}},
        {0.07, 0, {0.75, 1.25}}, {0.08, 5e6, {{}, 1.5}}, {10, 5.5e6, {0.9, 1.1}}};
    for (const Constraints& constraints : cases) {
        SCOPED_TRACE(&constraints - cases.data());
        Scenario scenario = shortened(mackerel(), 25, 1);
        scenario.constraints = constraints;
        const Harvest harvest = optimalHarvest(scenario);
        expectAllowed(scenario, harvest);
        const double other = slsqpValue(scenario);
        EXPECT_GE(harvest.value.mean, other * (1 - 1e-5));
        EXPECT_LE(harvest.value.mean, other * 1.01);
    }
}

TEST(AgeOptimum, ReportsAFloorThatCannotBeMet) {
    Scenario scenario = mackerel();
    scenario.constraints.finalSpawningBiomassT = 2e7;
    const Harvest harvest = optimalHarvest(scenario);
    EXPECT_EQ(harvest.paths.floorUnreachable, 1);
    EXPECT_EQ(harvest.nearestToFloorT, constantHarvest(scenario, 0).finalSpawningT.mean);
    EXPECT_CONTAINS(test::inputErrorOf([&] { requireResult(scenario, harvest); }), "cannot be met");
}

TEST(AgeOptimum, FindsAFloorThatOnlyFishingCanMeet) {
    // Far past the peak of Ricker's curve, the unfished stock leaves almost no recruits.
    Scenario scenario = annualStock();
    scenario.stock = {{5000, 0}, {1, 1}, {0, 1}, {0}};
    scenario.selectivity = {{1, {1, 1}}};
    scenario.recruitment = {RecruitmentType::Ricker, {}, {}, 3000, 1};
    scenario.simulation.years = 4;
    scenario.constraints.finalSpawningBiomassT = 1e6;
    EXPECT_EQ(constantHarvest(scenario, 0).paths.belowFloor, 1);
    expectAllowed(scenario, optimalHarvest(scenario));
}

TEST(AgeOptimum, DoesNotFishWhereItNeverPays) {
    Scenario scenario = shortened(mackerel(), 30, 1);
    scenario.economy.effortCostMillions = 1e6;
    for (const ChangeLimits& limits : std::vector<ChangeLimits>{{}, {0.75, 1.25}}) {
        scenario.constraints.change = limits;
        EXPECT_EQ(optimalHarvest(scenario).fishing.mean, Plan(30, 0));
    }
}

TEST(AgeOptimum, MoreStartsEscapeAPoorLocalOptimum) {
    Scenario scenario = mackerel();
    scenario.economy.effortCostMillions = 2000;
    const double found = optimalHarvest(scenario).value.mean;
    scenario.simulation.searchPatience = 0;
    EXPECT_GT(found, optimalHarvest(scenario).value.mean * 1.0001);
    scenario.simulation.searchPatience = 60;
    EXPECT_RELATIVE(found, optimalHarvest(scenario).value.mean, 2e-3);
}

Scenario randomStock(int seed) {
    const RandomStream stream(seed, RandomPurpose::Bootstrap);
    int step = 0;
    const auto between = [&](double low, double high) {
        return low + (high - low) * stream.uniform(0, step++);
    };
    const int ages = int(between(2, 25));
    const double size = std::pow(10, between(-2, 5));
    const double mortality = between(0.05, 1);
    Scenario scenario{.stock = {{}, {}, {}, {mortality}}, .selectivity = {{1, {}}}};
    for (int age = 0; age < ages; ++age) {
        scenario.stock.numbersMillions.push_back(size * between(0.3, 2) *
                                                 std::exp(-mortality * age));
        scenario.stock.weightsKg.push_back(std::pow(1 - std::exp(-0.4 * (age + 1)), 3));
        scenario.stock.maturity.push_back(std::min(1.0, age / 2.0));
        scenario.selectivity[0].values.push_back(std::min(1.0, between(0.2, 0.6) * age));
    }
    scenario.growth = {GrowthType(seed % 2), 0.1, 0.02};
    scenario.recruitment = {RecruitmentType(seed % 3), size, size / 2, between(3e3, 2e4),
                            2e3 / size};
    scenario.economy = {between(0, 2), between(0, 3), size * between(0, 0.3), between(0, 0.25)};
    scenario.simulation = {.years = int(between(1, 100)), .replicates = 1};
    scenario.constraints.maxFishingMortality = between(0.5, 10);
    if (seed % 4 == 1)
        scenario.constraints.change = {between(0.6, 1), between(1, 1.5)};
    scenario.constraints.finalSpawningBiomassT =
        constantHarvest(scenario, 0).finalSpawningT.mean * std::max(0.0, between(-0.5, 0.99));
    return scenario;
}

TEST(AgeOptimum, ConvergesAndBeatsConstantFishingOnAnyStock) {
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const Scenario scenario = randomStock(seed);
        const Harvest harvest = optimalHarvest(scenario);
        expectAllowed(scenario, harvest);
        for (const double fishing : {0.0, 0.02, 0.1, 0.5}) {
            const Harvest held = constantHarvest(scenario, fishing);
            EXPECT_TRUE(held.paths.belowFloor > 0 || harvest.value.mean >= held.value.mean);
        }
    }
}

} // namespace
} // namespace pesca::age_structured
