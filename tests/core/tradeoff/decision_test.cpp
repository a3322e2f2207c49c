#include "tests/core/tradeoff/fixtures.h"

#include "core/tradeoff/analyses/across.h"
#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/analyses/forecast_value.h"

namespace pesca::tradeoff {
namespace {

// Next season's adults without fishing, for the example's stock and Q = 1.
constexpr double unfishedNext = 0.66 * (11.7e-6 * (3e11 + 2.6e6 / 7.7e-6) + 0.817 * 10.6e6);

double normalBelow(double z) {
    return std::erfc(-z / std::sqrt(2)) / 2;
}

Scenario exactlySurveyed() {
    Scenario scenario = steadyAnchoveta(10);
    scenario.management.surveyCv = {{0, 0}};
    return scenario;
}

TEST(Decision, NamesTheConditionThatBinds) {
    Scenario scenario = exactlySurveyed();
    Decision decision = decide(scenario, 0, Job());
    EXPECT_EQ(decision.binding, BindingCondition::MaxFraction);
    EXPECT_EQ(decision.advice.quotaT, 3'710'000);
    ASSERT_EQ(decision.table.size(), 11);
    EXPECT_RELATIVE(decision.table[5].meanNextAdultsT, 0.75 * unfishedNext, 1e-9);
    EXPECT_RELATIVE(decision.table[5].profitUsd, 452'325'000, 1e-9);

    scenario.referencePoints.targetBiomassT = 9e6;
    scenario.management.quotaUptake = {0.8, 1};
    decision = decide(scenario, 0, Job());
    EXPECT_EQ(decision.binding, BindingCondition::Target);
    EXPECT_EQ(decision.advice.quotaT, std::floor(10.6e6 * (1 - 9e6 / unfishedNext) / 0.8));

    scenario.referencePoints.targetBiomassT = 11e6;
    decision = decide(scenario, 0, Job());
    EXPECT_TRUE(decision.isClosure());
    EXPECT_EQ(decision.binding, BindingCondition::Target);
}

// With a true stock of ε times the survey, B' = G·(ε − quota/X): it is under L when
// ε < L/G + quota/X.
TEST(Decision, RisksIncludeTheSurveyErrorAsTheClosedFormSays) {
    Scenario scenario = exactlySurveyed();
    scenario.management.surveyCv = {{0.2, 0}};
    scenario.referencePoints = {6e6, 6.5e6};
    scenario.management.maxRisk = 0.1;
    const double sigma = std::sqrt(std::log(1.04));
    const auto risk = [&](double limit, double fraction) {
        return normalBelow(std::log(limit / unfishedNext + fraction) / sigma);
    };
    const Decision decision = decide(scenario, 0, Job());
    for (const QuotaOutcome& row : decision.table) {
        EXPECT_NEAR(row.next.belowLimit, risk(6e6, row.fraction), 0.012);
        EXPECT_NEAR(row.next.belowTarget, risk(6.5e6, row.fraction), 0.012);
    }
    EXPECT_EQ(decision.binding, BindingCondition::Risk);
    EXPECT_EQ(decision.advice.next.belowLimit, 0.1);
    EXPECT_NEAR(risk(6e6, decision.advice.fraction), 0.1, 0.007);
}

TEST(Decision, AFailedRecruitmentShowsOnlyASeasonLater) {
    Scenario scenario = exactlySurveyed();
    scenario.referencePoints = {9.5e6, 9.5e6};
    scenario.growth.alphaSensitivity = scenario.mortality.sensitivity = 0;
    EXPECT_EQ(decide(scenario, 0, Job()).table[0].after.belowLimit, 0);
    scenario.decision.currentQ = 8;
    const QuotaOutcome unfished = decide(scenario, 0, Job()).table[0];
    EXPECT_EQ(unfished.next.belowLimit, 0);
    EXPECT_EQ(unfished.after.belowLimit, 1);
}

TEST(ForecastValue, IsNothingWithoutSkillAndTheReferenceGainWithPerfectSkill) {
    const std::vector<ForecastGain> gains =
        valueForecasts(anchoveta(1000), 0, {0, 0.5, 1}, Job()).gains;
    EXPECT_EQ(gains[0].gainUsd.mean, 0);
    EXPECT_EQ(gains[1].gainUsd.mean, 0);
    // The reference holds up to 0.1 million that comes from a curve in today's Q, and not from
    // news.
    EXPECT_NEAR(gains[4].gainUsd.mean, 1.0e6, 0.1e6);
    EXPECT_NEAR(gains[5].gainUsd.mean, 1.35e6, 0.1e6);
    EXPECT_LT(gains[5].gainUsd.standardError, 3e4);
    // A forecast explains skill² of the variance, and the gain is about proportional to that.
    EXPECT_RELATIVE(gains[2].gainUsd.mean, 0.25 * gains[4].gainUsd.mean, 0.2);
}

TEST(AcrossEnvironments, OneSettingIsBestByEitherCriterion) {
    Scenario scenario = anchoveta(64, 40);
    scenario.policies = {scenario.policies.front()};
    scenario.environments = {{"Frío", LognormalEnvironment{0.7}, 3},
                             {"Cálido", LognormalEnvironment{1.5}, 1}};
    const Valuation value{0.7, 0.3 * 27};
    std::array<std::vector<double>, 2> scanned;
    for (const int index : {0, 1}) {
        const Simulator simulator(scenario, scenario.environments[index], Sample::Main);
        for (const double fraction : evenlySpaced(0, 0.5, 251))
            scanned[index].push_back(
                value(simulator.evaluate({.rule = ConstantEffort{fraction}}, Job())));
    }
    for (const Criterion criterion : {Criterion::WeightedMean, Criterion::WorstCase}) {
        scenario.criterion = criterion;
        std::vector<double> overall;
        std::ranges::transform(
            scanned[0], scanned[1], std::back_inserter(overall), [&](double cold, double warm) {
                return criterion == Criterion::WorstCase ? std::min(cold, warm)
                                                         : 0.75 * cold + 0.25 * warm;
            });
        const AcrossEnvironments result = compareEnvironments(scenario, Job());
        EXPECT_RELATIVE(result.robust[0].overallUsd, std::ranges::max(overall), 1e-4);
        for (const int index : {0, 1})
            EXPECT_NEAR(result.asSet[0].regretsUsd[index],
                        std::ranges::max(scanned[index]) - scanned[index][125], 5e4);
    }
}

} // namespace
} // namespace pesca::tradeoff
