#include "tests/core/tradeoff/fitted_example.h"

#include "core/fields/field_edits.h"
#include "core/io/scenario/situations.h"
#include "core/tradeoff/choice/choice.h"

namespace pesca::tradeoff {
namespace {

Choice choiceIn(const Scenario& scenario) {
    return chooseRule(scenario, situate(scenario), Job());
}

// The example's goals in its one ordinary situation, with no limit on the fleet.
Scenario referenceCase() {
    Scenario scenario = fittedExample(2000);
    scenario.fleet = {};
    scenario.situations.resize(1);
    return scenario;
}

TEST(Goals, EachSettingGivesItsRowOfTheReferenceTable) {
    struct Figures {
        double profitUsd, risk, share;
    };
    const Scenario scenario = referenceCase();
    const GoalCases cases(scenario, situate(scenario), Job());
    const auto expectRow = [&](const Rule& rule, const std::array<Figures, 2>& byCurve) {
        for (int curve = 0; curve < 2; ++curve) {
            const auto& [profitUsd, risk, share] = byCurve[curve];
            SCOPED_TRACE(profitUsd);
            const CaseResult found = cases.judge({.rule = rule}, curve, Replicates::Fresh, Job());
            EXPECT_RELATIVE(found.profitUsd, profitUsd, 0.04);
            EXPECT_NEAR(found.goals[0].value.value(), risk, riskTolerance(risk));
            EXPECT_RELATIVE(found.goals[1].value.value(), share, 0.04);
            EXPECT_EQ(found.goals[1].meets(), share >= 0.4);
        }
    };
    expectRow(Imarpe{0.35, 5e6}, {{{354e6, 0.046, 0.70}, {409e6, 0.029, 0.36}}});
    expectRow(Imarpe{0.26, 4e6}, {{{350e6, 0.046, 0.73}, {442e6, 0.022, 0.43}}});
    expectRow(ConstantEffort{0.23}, {{{337e6, 0.049, 0.75}, {445e6, 0.022, 0.46}}});
    expectRow(ConstantEffort{0.08}, {{{161e6, 0.018, 0.91}, {310e6, 0.001, 0.76}}});
}

TEST(Goals, EachStressGivesItsRisksAndJudgesOnlyTheGoalsWithABoundForIt) {
    Scenario scenario = referenceCase();
    scenario.situations = fittedExample().situations;
    const GoalCases cases(scenario, situate(scenario), Job());
    ASSERT_EQ(cases.cases().size(), 10U);
    const auto expectRisks = [&](double cap, const std::array<double, 8>& risks) {
        for (int stress = 0; stress < 8; ++stress) {
            const CaseResult found =
                cases.judge({.rule = Imarpe{cap, 5e6}}, 2 + stress, Replicates::Fresh, Job());
            ASSERT_EQ(found.goals.size(), 2U);
            EXPECT_EQ(found.goals[0].bound, 0.1);
            EXPECT_EQ(cases.cases()[2 + stress].weight, 0);
            EXPECT_NEAR(found.goals[0].value.value(), risks[stress], riskTolerance(risks[stress]))
                << "cap " << cap << ", stress " << stress;
        }
    };
    expectRisks(0.35, {0.12, 0.16, 0.09, 0.09, 0.09, 0.09, 0.11, 0.09});
    expectRisks(0.25, {0.06, 0.05, 0.05, 0.03, 0.06, 0.05, 0.09, 0.06});
}

TEST(Choice, TheExampleTunesAsASecondCalculationDoes) {
    Scenario scenario = fittedExample();
    scenario.policies.resize(2);
    const Choice choice = choiceIn(scenario);
    EXPECT_FALSE(choice.rules[0].asSet.meetsAll());
    const Scorecard imarpe = choice.rules[0].tuned.value();
    EXPECT_NEAR(std::get<Imarpe>(imarpe.policy.rule).maxFraction, 0.26, 0.015);
    EXPECT_EQ(std::get<Imarpe>(imarpe.policy.rule).spawningTargetT, 5e6);
    EXPECT_RELATIVE(imarpe.profitUsd, 386e6, 0.02);
    EXPECT_TRUE(imarpe.meetsAll());
    EXPECT_NEAR(std::get<ConstantEffort>(choice.rules[1].tuned.value().policy.rule).fraction, 0.15,
                0.015);
    EXPECT_EQ(choice.recommendedRule, 0);
    EXPECT_EQ(choice.goalCostsUsd.size(), 3U);

    const Scenario adopted = withAdopted(scenario, imarpe.policy);
    EXPECT_NO_THROW(checkRules(adopted));
    EXPECT_EQ(adopted.policies[adopted.presentRule()].rule, imarpe.policy.rule);
    EXPECT_EQ(adopted.policies.front(), scenario.policies.front());
    EXPECT_EQ(adopted.policies.back().tunedFrom, scenario.policies.front().name);
    const AnyScenario renamed = withField(adopted, "policy.1.name", QString("Antes"));
    EXPECT_EQ(renamed.as<Scenario>().policies.back().tunedFrom, "Antes");
}

TEST(Choice, OnlyAGoalThatBindsHasACostAndAnAdoptedRuleIsKept) {
    Scenario scenario = anchoveta(128, 100);
    scenario.simulation.burnIn = 20;
    scenario.policies.resize(1);
    scenario.goals = {{.name = "Share", .indicator = "unfished_share", .atLeast = 0.8},
                      {.name = "Risk", .atMost = 0.5}};
    const Choice choice = choiceIn(scenario);
    ASSERT_NE(choice.recommended(), nullptr);
    EXPECT_NEAR(choice.recommended()->results[0].value.value(), 0.8, 0.01);
    EXPECT_FALSE(choice.keepsPresentRule);
    EXPECT_EQ(choice.goalCostsUsd.at(1), 0);
    EXPECT_TRUE(choiceIn(withAdopted(scenario, choice.recommended()->policy)).keepsPresentRule);

    scenario.goals.erase(scenario.goals.begin());
    const double freeUsd = choiceIn(scenario).rules[0].tuned.value().profitUsd;
    EXPECT_NEAR(choice.goalCostsUsd.at(0), freeUsd - choice.recommended()->profitUsd,
                0.01 * freeUsd);
}

TEST(Choice, AGoalThatNoFishingFailsLeavesNoRecommendation) {
    Scenario scenario = anchoveta(64, 60);
    scenario.policies.resize(1);
    scenario.goals = {{.name = "Risk", .atMost = 0.5},
                      {.name = "Plenty", .indicator = "mean_adult_biomass_t", .atLeast = 30e6}};
    const Choice choice = choiceIn(scenario);
    EXPECT_EQ(choice.recommended(), nullptr);
    EXPECT_FALSE(choice.rules[0].tuned);
    EXPECT_EQ(choice.rules[0].nearestMiss.value().worst().goal, 1);
    EXPECT_FALSE(choice.unfished.meetsAll());
}

} // namespace
} // namespace pesca::tradeoff
