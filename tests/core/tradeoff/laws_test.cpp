#include "tests/core/tradeoff/fixtures.h"

#include "core/common/random.h"
#include "core/tradeoff/analyses/across.h"
#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/analyses/forecast_value.h"
#include "core/tradeoff/analyses/quota_curves.h"
#include "core/tradeoff/plausibility.h"

// Laws that hold in any scenario, tried on seeded random ones.
namespace pesca::tradeoff {
namespace {

class TradeoffLaw : public testing::TestWithParam<std::uint32_t> {
protected:
    double between(double low, double high) {
        return std::lerp(
            low, high,
            RandomStream(1, RandomPurpose::StartingPoints).uniform(GetParam(), draws_++));
    }

    Scenario anyScenario(int replicates = 64) {
        Scenario scenario = anchoveta(replicates, 40);
        scenario.simulation.seed = GetParam() + 1;
        const double size = between(0.45, 1.2);
        scenario.stock = {8e6 * size, 3e11 * size, between(1e6, 3e6), int(GetParam() % 2) + 1};
        scenario.recruitment.p1PerT = between(9e4, 1.4e5);
        scenario.recruitment.sigma = between(0, 0.4);
        scenario.economy.discountFactor = between(0.93, 1);
        scenario.management = {std::array{between(0, 0.3), between(0, 0.3)},
                               {between(0.6, 1), between(0.6, 1)}};
        scenario.environments[0].climate =
            LognormalEnvironment{between(0.8, 1.3), between(0.15, 0.4), between(0, 0.7)};
        return scenario;
    }

private:
    std::uint32_t draws_ = 0;
};

TEST_P(TradeoffLaw, ACapThatNeverBindsChangesNothing) {
    const Scenario free = anyScenario();
    const double fraction = between(0.1, 0.5);
    Scenario capped = free;
    capped.management.maxFraction = fraction;
    for (const Rule& rule :
         {Rule(ConstantEffort{fraction}), Rule(Imarpe{fraction}), Rule(HockeyStick{fraction})}) {
        const Outcome expected = outcomeOf(free, {.rule = rule});
        const Outcome actual = outcomeOf(capped, {.rule = rule});
        EXPECT_RELATIVE(actual.profitUsd.mean, expected.profitUsd.mean, 1e-10);
        EXPECT_EQ(actual.risk.mean, expected.risk.mean);
    }
}

TEST_P(TradeoffLaw, TheKernelTheDecisionAndTheQuotaCurveManageAlike) {
    Scenario scenario = anyScenario(1);
    scenario.management.surveyCv = {{0, 0}};
    scenario.management.maxFraction = between(0.05, 0.3);
    scenario.referencePoints = {1e6, 1e6};
    scenario.environments[0].climate = ConstantEnvironment();
    const Policy greedy{.rule = ConstantEffort{0.9}};
    const QuotaOutcome advice = decide(scenario, 0, Job()).advice;
    EXPECT_NEAR(quotaAt(scenario, greedy, scenario.stock.adultBiomassT), advice.quotaT, 1);
    EXPECT_NEAR(recordOf(scenario, greedy).adultsT[1][0], advice.meanNextAdultsT, 2);
}

TEST_P(TradeoffLaw, MoreSurveyErrorNeverRaisesTheAdvice) {
    Scenario scenario = anyScenario();
    scenario.referencePoints.targetBiomassT = between(5e6, 8e6);
    if (GetParam() % 3 == 0)
        scenario.management.maxRisk = between(0.01, 0.2);
    const double samplingErrorT = 0.002 * startState(scenario.stock).total();
    double least = HUGE_VAL;
    for (const double cv : {0.0, 0.05, 0.15, 0.3, 0.6}) {
        scenario.management.surveyCv = {{cv, cv}};
        const double quota = decide(scenario, 0, Job()).advice.quotaT;
        EXPECT_LE(quota, least + samplingErrorT) << "CV " << cv;
        least = std::min(least, quota);
    }
}

TEST_P(TradeoffLaw, RegretIsTheShortfallFromTheBestAllowedAndNeverNegative) {
    Scenario scenario = anyScenario(32);
    scenario.policies.resize(3);
    scenario.environments.push_back({"Cálido", LognormalEnvironment{between(1.3, 2)}});
    scenario.management.maxRisk = std::pow(10, between(-3, -1));
    const AcrossEnvironments result = compareEnvironments(scenario, Job());
    for (const int index : {0, 1}) {
        double best = -HUGE_VAL;
        const Fishery fishery(scenario, index, Job());
        for (const Optimum& optimum : optimizePolicies(fishery, Job()))
            best = optimum.found() ? std::max(best, fishery.valuation()(optimum.outcome)) : best;
        // With nothing within the accepted risk, the policies as set are all there is.
        const bool anyAllowed = std::isfinite(best);
        for (const PolicyAcross& one : result.asSet)
            best = anyAllowed ? best : std::max(best, one.valuesUsd[index]);
        for (const PolicyAcross& one : result.asSet) {
            EXPECT_GE(one.regretsUsd[index], 0);
            EXPECT_NEAR(one.regretsUsd[index], std::max(0.0, best - one.valuesUsd[index]),
                        0.01 * std::abs(best));
        }
    }
}

TEST_P(TradeoffLaw, ABetterForecastIsNeverWorthLess) {
    Scenario scenario = anyScenario(256);
    if (GetParam() % 3 == 0)
        scenario.management.maxRisk = 0.02;
    const std::vector<ForecastGain> gains =
        valueForecasts(scenario, 0, {0.001, 0.25, 0.6, 1}, Job()).gains;
    for (std::size_t index = 0; index < gains.size(); ++index) {
        const Estimate gain = gains[index].gainUsd;
        if (index < 2) {
            EXPECT_LT(std::abs(gain.mean), 0.01 * std::abs(gains.back().gainUsd.mean));
            continue;
        }
        const Estimate poorer = gains[index - 2].gainUsd;
        EXPECT_GE(gain.mean, poorer.mean - 3 * std::hypot(gain.standardError, poorer.standardError))
            << "skill " << gains[index].skill;
    }
}

// The same fishery with every biomass and every sum of money in other units.
Scenario inOtherUnits(Scenario s, double tonne, double dollar) {
    s.stock = {s.stock.adultBiomassT * tonne, s.stock.adultNumber * tonne,
               s.stock.juvenileBiomassT * tonne, s.stock.firstSeason};
    s.recruitment.p2PerT /= tonne;
    s.referencePoints = {s.referencePoints.limitBiomassT * tonne,
                         s.referencePoints.targetBiomassT * tonne};
    s.economy = {s.economy.priceInterceptUsdPerT * dollar / tonne,
                 s.economy.priceSlopeUsdPerT2 * dollar / tonne / tonne,
                 s.economy.effortCostUsd * dollar, s.economy.discountFactor};
    s.objective.biomassVariabilityWeightUsd *= dollar;
    return s;
}

TEST_P(TradeoffLaw, AChangeOfUnitsChangesNoConclusion) {
    Scenario scenario = anyScenario();
    scenario.objective = {.biomassWeight = between(0, 0.6), .biomassVariabilityWeightUsd = 1e8};
    const double tonne = std::pow(10, between(-2, 2));
    const double dollar = std::pow(10, between(-11, 2));
    const Scenario other = inOtherUnits(scenario, tonne, dollar);
    const Fishery here(scenario, 0, Job());
    const Fishery there(other, 0, Job());
    const std::vector<Optimum> expected = optimizePolicies(here, Job());
    const std::vector<Optimum> actual = optimizePolicies(there, Job());
    for (std::size_t policy = 0; policy < expected.size(); ++policy)
        EXPECT_RELATIVE(there.valuation()(actual[policy].outcome) / dollar,
                        here.valuation()(expected[policy].outcome), 1e-3);
    EXPECT_NEAR(decide(other, 0, Job()).advice.fraction, decide(scenario, 0, Job()).advice.fraction,
                1e-4);
    EXPECT_TRUE(checkPlausibility(other).isEmpty());
}

INSTANTIATE_TEST_SUITE_P(Seeds, TradeoffLaw, testing::Range<std::uint32_t>(0, 6));

double bestEffort(const Scenario& scenario) {
    const Fishery fishery(scenario, 0, Job());
    return std::get<ConstantEffort>(optimizePolicies(fishery, Job()).front().policy.rule).fraction;
}

TEST(Objective, AnExtinctStockDoesNotPassForASteadyOne) {
    Scenario scenario = anchoveta(128);
    scenario.policies.resize(1);
    scenario.environments[0].climate = LognormalEnvironment{1.3, 0.3, 0.48};
    scenario.objective.biomassVariabilityWeightUsd = 1e9;
    EXPECT_LT(bestEffort(scenario), 0.2);
    for (const double limit : {4e6, 0.0}) {
        scenario.referencePoints.limitBiomassT = limit;
        const IndicatorValues extinct =
            Fishery(scenario, 0, Job()).assess({.rule = ConstantEffort{1}}, {}, Job()).indicators;
        EXPECT_EQ(extinct.at("collapse_probability").value(), 1);
        EXPECT_EQ(extinct.at("biomass_variability").value(), 1);
        EXPECT_EQ(extinct.at("catch_variability").value(), 1);
    }
}

TEST(Objective, DiscountingLeavesTheWorthOfBiomassAgainstProfit) {
    Scenario scenario = anchoveta(256);
    scenario.policies.resize(1);
    scenario.objective.biomassValueUsdPerT.reset();
    const double undiscounted = bestEffort(scenario);
    const double biomassValue = Fishery(scenario, 0, Job()).biomassValueUsdPerT();
    scenario.economy.discountFactor = 0.95;
    EXPECT_NEAR(bestEffort(scenario), undiscounted, 0.004);
    const Fishery fishery(scenario, 0, Job());
    EXPECT_EQ(fishery.biomassValueUsdPerT(), biomassValue);
    const double meanDiscount = (std::pow(0.95, 21) - std::pow(0.95, 201)) / 0.05 / 180;
    EXPECT_RELATIVE(fishery.valuation().biomassUsdPerT, meanDiscount * 0.3 * biomassValue, 1e-12);
}

} // namespace
} // namespace pesca::tradeoff
