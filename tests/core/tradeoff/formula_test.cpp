#include "tests/core/tradeoff/fixtures.h"

#include "core/tradeoff/analyses/quota_curves.h"
#include "core/tradeoff/formula_drafts.h"

#include "core/tradeoff/formula/sizes.h"
#include <hwy/targets.h>

namespace pesca::tradeoff {
namespace {

using formula::compile;

std::vector<Policy> builtInPolicies() {
    return {{.rule = ConstantEffort()},
            {.rule = ConstantCatch{2e6}},
            {.rule = ConstantEscapement()},
            {.rule = Adaptive{0.3, 1e-8, -1.5e6}},
            {.rule = HockeyStick()},
            {.rule = Imarpe()},
            {.rule = ClimateAdaptive{{}, {-0.1}}}};
}

// The stock starts with N = 3e11, B = 8e6, J = 2.6e6 and G = 10.63976e6, in season 1 with Q = 1.
void expectFraction(const QString& text, double expected) {
    SCOPED_TRACE(text.toStdString());
    const Scenario scenario = steadyAnchoveta(1);
    const Policy policy{.rule = Formula(text)};
    const bool isNumber = std::isfinite(expected);
    EXPECT_NEAR(quotaAt(scenario, policy, 8e6) / 10.6e6, isNumber ? expected : 0, 1e-12);
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target | HWY_STATIC_TARGET);
        EXPECT_NEAR(recordOf(scenario, policy).fraction[0][0], isNumber ? expected : 0, 1e-12);
        EXPECT_EQ(outcomeOf(scenario, policy).undefinedSeasons, isNumber ? 0 : 1);
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST(Formulas, ComputeAsArithmeticDoes) {
    const ReferencePoints points = steadyAnchoveta(1).referencePoints;
    for (const auto& [text, expected] : std::vector<std::pair<const char*, double>>{
             {"1 - 0.2 - 0.3 * 2 / 4", 0.65},
             {"F = J / X", 2.6 / 10.6},
             {"=B / N * 1e4", 0.8 / 3},
             {"-Q^2 + 1.5", 0.5},
             {"2^-Q", 0.5},
             {"(B / X)^1.5", std::pow(8 / 10.6, 1.5)},
             {"(-0.5 * Q)^3 + 0.5", 0.375},
             {"(-0.5 * Q)^4", 0.0625},
             {"(Q - 1)^0 / 2", 0.5},
             {"(Q - 1)^0.5 + 0.1", 0.1},
             {"exp(-Q)", std::exp(-1)},
             {"log(X / B)", std::log(10.6 / 8)},
             {"1 / (1 + exp(B)) + 0.1", 0.1},
             {"abs(J - B) / X", 5.4 / 10.6},
             {"min(0.9, Q, 0.4)", 0.4},
             {"max(0.1, -Q, 0.3)", 0.3},
             {"clamp(Q,0,1) / 2", 0.5},
             {"clamp(-Q, 0.1, 0.2)", 0.1},
             {"if(season == 1, 0.2, 0.3)", 0.2},
             {"if(season <> 1, 0.2, 0.3)", 0.3},
             {"((Q < 1) + (Q <= 1) + (Q > 1) + (Q ≥ 1)) / 8", 0.25},
             {"0.5 × Q − 0.1", 0.4},
             {"3 * Q", 1},
             {"-Q", 0},
             {"min(0.3, 1 / last_quota)", 0.3},
             {"if(last_quota > 0, B / last_quota, 0.2)", 0.2},
             {"limit / X", points.limitBiomassT / 10.6e6},
             {"target / 1e8", points.targetBiomassT / 1e8}})
        expectFraction(text, expected);
}

TEST(Formulas, WhatIsNoNumberClosesTheSeasonAndIsCounted) {
    for (const char* text : {"B / last_quota", "log(-Q)", "min(log(-Q), 0.3)", "min(0.3, log(-Q))",
                             "max(0.3, 0 / last_quota)", "clamp(log(-Q), 0.1, 0.3)", "(-Q)^0.5",
                             "if(log(-Q) > 1, 0.2, 0.3)", "exp(log(-Q))", "log(-Q)^0",
                             "abs(log(-Q))", "exp(B)", "log(last_quota)", "1 / 0"})
        expectFraction(text, formula::undefined);
    // The burn-in counts too, and an extinct stock has no season to close.
    const Scenario scenario = anchoveta(70, 40);
    EXPECT_EQ(outcomeOf(scenario, {.rule = Formula("0.1 + 0 * log(season - 1)")}).undefinedSeasons,
              70 * 20);
    EXPECT_EQ(outcomeOf(scenario, {.rule = Formula("X / X")}).undefinedSeasons, 0);
}

TEST(Formulas, SeeTheQuotaOfAYearBeforeAndNotTheCatch) {
    Scenario scenario = steadyAnchoveta(5);
    const Policy policy{.rule = Formula("if(last_quota > 0, 1.1 * last_quota, season * 1e5) / X")};
    for (const double uptake : {1.0, 0.5}) {
        scenario.management.quotaUptake = {uptake, uptake};
        const BlockRecord record = recordOf(scenario, policy);
        int season = 0;
        for (const double quota : {1e5, 2e5, 1.1e5, 2.2e5, 1.21e5})
            EXPECT_RELATIVE(record.catchT(season++, 0), uptake * quota, 1e-12);
    }
}

TEST(Formulas, AMistakeHasItsPlaceAndItsRemedy) {
    struct Case {
        QString text;
        int start;
        const char* advice;
    };
    for (const auto& [text, start, advice] :
         std::vector<Case>{{"  ", 0, "empty"},
                           {"min(a, b", 7, "unfinished"},
                           {"0.3 * mni(a, b)", 6, "nearest is min"},
                           {"SI(a, b, c)", 0, "nearest is if"},
                           {"0,35", 1, "decimal comma"},
                           {"min(0,35, B)", 5, "decimal comma"},
                           {"min(a, 0,1)", 8, "decimal comma"},
                           {"min(0,1 * B / target, a)", 5, "decimal comma"},
                           {"if(B > 1, 0,3, 0)", 11, "decimal comma"},
                           {"min(a; b)", 5, "commas"},
                           {"35%", 2, "share"},
                           {"2B", 0, "not a number"},
                           {"5 000 000", 2, "operator"},
                           {"B(2)", 1, "operator"},
                           {"2^3^2", 3, "brackets"},
                           {"1 < B < 2", 6, "both"},
                           {"B > 1 && J > 1", 6, "both"},
                           {"tasa = 0.3", 5, "what F equals"},
                           {"if(a, b)", 0, "if(c, a, b)"},
                           {"log", 0, "function"},
                           {"1e999", 0, "not a number"},
                           {"a+b+c+d+e+f+g+h+i", 16, "limit of 8"},
                           {"system(\"x\")", 0, "no function"},
                           {QString(33, '(') + '1' + QString(33, ')'), 32, "limit of 32"},
                           {QString(1000, '-') + '1', 1000, "limit of 1000"}}) {
        SCOPED_TRACE(text.toStdString());
        const formula::Mistake mistake = compile(text).mistake.value_or(formula::Mistake());
        EXPECT_EQ(mistake.place.start, start);
        EXPECT_CONTAINS(mistake.message, advice);
    }
    EXPECT_FALSE(compile(QString(32, '(') + '1' + QString(32, ')')).mistake);
    EXPECT_FALSE(compile(QString(999, '-') + '1').mistake);
}

TEST(Formulas, AFileListsEachParameterWithItsRange) {
    Scenario scenario = anchoveta(1);
    scenario.policies = {{"Own", formulaTemplates().front().rule, {"freno"}}};
    const QString text = scenarioText(scenario);
    EXPECT_EQ(parseScenario(text, "f.pesca"), AnyScenario(scenario));
    const auto errorWith = [&](const QString& key, const QString& value) {
        return test::inputErrorOf([&] {
            parseScenario(text, "f.pesca", {{"policy.1." + key, value}});
        });
    };
    EXPECT_CONTAINS(errorWith("formula", "tope * tagret"), "character 8 (tope * ▶tagret)");
    EXPECT_CONTAINS(errorWith("formula", "tope * tagret"), "nearest name is target");
    EXPECT_CONTAINS(errorWith("formula", "x"), "nearest name is X");
    EXPECT_CONTAINS(errorWith("value", "[0.1]"), "one number for each");
    EXPECT_CONTAINS(errorWith("value.2", "0.7"), "from 0 to 0.6");
    EXPECT_CONTAINS(errorWith("low.2", "0.7"), "above its highest");
    EXPECT_CONTAINS(errorWith("parameter", R"(["freno", "B"])"), "is a variable");
    EXPECT_CONTAINS(errorWith("parameter", R"(["freno", "freno"])"), "twice");
    scenario.policies = {{"Bare", Formula("0.2")}};
    EXPECT_EQ(parseScenario(scenarioText(scenario), "f.pesca"), AnyScenario(scenario));
}

TEST(Formulas, EachTwinGivesItsRulesResults) {
    Scenario managed = anchoveta(70, 60);
    managed.management = {std::array{0.1, 0.25}, {0.95, 0.5}, 0.2, 0.4};
    managed.recruitment.sigma = 0.4;
    managed.stock.firstSeason = 2;
    for (const Scenario& scenario :
         {anchoveta(70, 60), managed, test::example<Scenario>("anchoveta-ajustada.pesca")}) {
        for (Policy policy : builtInPolicies()) {
            SCOPED_TRACE(ruleKey(policy.rule).toStdString());
            if (scenario.management.maxQuotaChange)
                policy.maxJuvenileShare = 0.4;
            const Outcome own = outcomeOf(scenario, policy);
            const Outcome twin = outcomeOf(scenario, asFormula(policy, scenario).value());
            for (const auto measure :
                 {&Outcome::profitUsd, &Outcome::adultsT, &Outcome::catchT, &Outcome::risk})
                EXPECT_RELATIVE((twin.*measure).mean, (own.*measure).mean, 1e-9);
        }
    }
    EXPECT_FALSE(asFormula({.rule = ClimateAdaptive{{}, {}, 2}}, managed));
    EXPECT_EQ(asFormula({.rule = HockeyStick(), .locked = {"limit_t"}}, managed)->locked,
              QStringList{"cierre"});
}

TEST(Formulas, EachTwinGivesItsRulesFrontier) {
    Scenario managed = anchoveta(128, 80);
    managed.management = {.surveyCv = {{0.1, 0.15}}, .maxRisk = 0.05};
    managed.recruitment.sigma = 0.4;
    for (const Scenario& scenario :
         {anchoveta(300, 100), managed, test::example<Scenario>("anchoveta-ajustada.pesca")}) {
        const Fishery fishery(scenario, 0, Job());
        for (const Policy& policy : builtInPolicies()) {
            const Frontier own = findFrontier(fishery, policy, Job());
            const Frontier twin = findFrontier(fishery, asFormula(policy, scenario).value(), Job());
            ASSERT_FALSE(twin.points.empty());
            for (const double weight : evenlySpaced(0, 1, 11)) {
                const Valuation value = fishery.valuation(weight);
                EXPECT_RELATIVE(value(twin.points[twin.bestFor(value)].outcome),
                                value(own.points[own.bestFor(value)].outcome), 3e-3)
                    << ruleKey(policy.rule).toStdString() << " at " << weight << " of "
                    << scenario.simulation.replicates;
            }
        }
    }
}

TEST(Formulas, TheSearchKeepsToRangesAndLocks) {
    Scenario scenario = anchoveta(64, 40);
    scenario.policies = {
        {"None", Formula("0.2")},
        {"Bound",
         Formula("a + b + c",
                 {{"a", 0.03, 0.02, 0.05}, {"b", 0.01}, {"c", 0.01, 0.01, 0.01}, {"idle", 0.5}}),
         {"b"}}};
    scenario.objective.biomassWeight = 0;
    const std::vector<Optimum> optima = optimizePolicies(Fishery(scenario, 0, Job()), Job());
    EXPECT_EQ(optima[0].policy, scenario.policies[0]);
    EXPECT_EQ(std::get<Formula>(optima[1].policy.rule).values,
              (std::vector{0.05, 0.01, 0.01, 0.5}));
}

TEST(Formulas, AFrontierIsNotReusedAfterTheTargetThatItReadsChanges) {
    Scenario scenario = anchoveta(1, 20);
    const Policy policy{.rule = Formula("1 - target / G")};
    FrontierCache cache;
    cache.keep(frontierInputs(scenario, scenario.environments[0], policy), {});
    EXPECT_TRUE(cache.find(frontierInputs(scenario, scenario.environments[0], policy)));
    scenario.referencePoints.targetBiomassT *= 2;
    EXPECT_FALSE(cache.find(frontierInputs(scenario, scenario.environments[0], policy)));
}

TEST(Formulas, AParametersSizeFollowsFromItsPlace) {
    for (const auto& [text, expected] : std::vector<std::pair<const char*, std::vector<double>>>{
             {"a + b * J + c / X", {1, 1e-7, 1e7}},
             {"t * clamp((B - c) / (u - c), 0, 1)", {1, 1e7, 1e7}},
             {"0.3 * min(1, B / u)", {1e7}},
             {"t / (1 + exp(-k * (B - u)))", {1, 1e-7, 1e7}},
             {"t * B / 1e8", {10}},
             {"c * (1 / X)", {1e7}},
             {"k * B^2", {1e-14}}}) {
        const formula::Program program = compile(text);
        for (std::size_t index = 0; index < expected.size(); ++index)
            EXPECT_RELATIVE(sizesOf(program, 1e7)[program.parameters.at(index).slot],
                            expected[index], 1e-9)
                << text;
    }
}

TEST(Formulas, ARangeFarTooWideStillYieldsTheBestSetting) {
    Scenario scenario = anchoveta(64, 60);
    scenario.policies = {{"Wide", Formula("a + b * B", {{"a", 1}, {"b", 1}})},
                         {"Narrow", Formula("a + b * B", {{"a", 1}, {"b", 0, 0, 1e-7}})},
                         {"Wide alone", Formula("b * B", {{"b", 1}})},
                         {"Narrow alone", Formula("b * B", {{"b", 0, 0, 1e-7}})}};
    const Fishery fishery(scenario, 0, Job());
    const std::vector<Optimum> optima = optimizePolicies(fishery, Job());
    for (const int wide : {0, 2})
        EXPECT_RELATIVE(fishery.valuation()(optima[wide].outcome),
                        fishery.valuation()(optima[wide + 1].outcome), 1e-3);
}

TEST(Formulas, ParametersFollowTheText) {
    const Scenario scenario = anchoveta(1);
    const Policy policy{"Own", Formula("a * Q", {{"a", 3, 2, 4}}), {"a"}};
    const Policy renamed = withFormulaText(policy, "alfa * Q", scenario);
    EXPECT_EQ(renamed, (Policy{"Own", Formula("alfa * Q", {{"alfa", 3, 2, 4}}), {"alfa"}}));
    const Policy grown = withFormulaText(policy, "if(B > umbral, a, menor)", scenario);
    EXPECT_EQ(std::get<Formula>(grown.rule).values,
              (std::vector{scenario.referencePoints.targetBiomassT, 3.0, 0.25}));
    EXPECT_EQ(grown.locked, policy.locked);
    const Policy braked{"Own", formulaTemplates().front().rule};
    EXPECT_EQ(
        std::get<Formula>(
            withFormulaText(braked, "if(J / X > u, 0.5, 1) * min(m, 1 - target / G)", scenario)
                .rule)
            .values,
        (std::vector{0.4, 0.35}));
    const Policy begun = withFormulaText(policy, "cuota", scenario);
    EXPECT_GT(std::get<Formula>(withFormulaText(begun, "cuota / X", scenario).rule).values[0], 1e6);
    EXPECT_EQ(withFormulaText(policy, "0.2", scenario), (Policy{"Own", Formula("0.2")}));
}

TEST(Formulas, ANewThresholdSuitsItsVariableAndMovesNoOther) {
    const Scenario scenario = anchoveta(1);
    const auto typed = [&](const Policy& policy, const QString& text) {
        return std::get<Formula>(withFormulaText(policy, text, scenario).rule).parameters();
    };
    Policy policy = withFormulaText({"Own", Formula("0.2")}, "if(B > umbral, tope, 0)", scenario);
    EXPECT_EQ(typed(policy, "if(B > bajo, 1, 0) * if(B > umbral, tope, 0)")[1].value,
              scenario.referencePoints.targetBiomassT);
    EXPECT_EQ(typed(policy, "if(Q > calor, 0, 0.2)")[0], (FormulaParameter{"calor", 1.3, 1, 2}));
    EXPECT_EQ(typed(policy, "tope * (B - cierre) / (umbral - cierre)")[1].value,
              scenario.referencePoints.targetBiomassT / 2);
    EXPECT_EQ(typed({"Warm", formulaTemplates()[1].rule}, "if(Q > calor + 0.1, freno, 1)")[0].value,
              1.3);
    policy.locked << "tope";
    EXPECT_EQ(typed(policy, "tope / X")[0].value, 0.25);
}

} // namespace
} // namespace pesca::tradeoff
