#include "tests/support/support.h"

#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/tradeoff/history_fit/new_survey.h"
#include "ui/results/analyses.h"
#include "ui/results/comparison/comparison_tables.h"
#include "ui/results/comparison/taking.h"

#include <QJsonArray>

namespace pesca::test {
namespace {

using tradeoff::Scenario;

QString beforeFile() {
    return dataFile("cases/compare-before.pesca");
}

QJsonObject compared(const QString& one, const QString& other, const QStringList& changes = {}) {
    QStringList arguments{"compare", one, other, "--json"};
    for (const QString& change : changes)
        arguments << "--set" << change;
    const CliRun run = runCli(arguments);
    EXPECT_EQ(run.status, 0) << run.err.toStdString();
    return run.json();
}

QStringList keysOf(const QJsonObject& json) {
    QStringList keys;
    for (const QJsonValue difference : json["differences"].toArray())
        keys << difference["key"].toString();
    return keys;
}

double simulatedProfit(const QString& change) {
    return runCli({"simulate", beforeFile(), "--set", change, "--json"})
        .json()["results"][0]["mean_profit_usd"]
        .toDouble();
}

TEST(Compare, ANewOrderIsNoDifference) {
    const QJsonObject json = compared(beforeFile(), dataFile("cases/compare-after.pesca"));
    ASSERT_EQ(keysOf(json), (QStringList{"mortality.fraction", "title"}));
    EXPECT_CONTAINS(json["warnings"][0].toString(), "its first rule, “Escapement”");
    const QJsonValue first = json["differences"][0];
    EXPECT_EQ(first["before"].toDouble(), 0.32);
    EXPECT_EQ(first["after"].toDouble(), 0.35);
    const QJsonValue profit = json["figures"]["mean_profit_usd"];
    EXPECT_NEAR(profit["after"].toDouble() - profit["before"].toDouble(),
                first["effects"]["mean_profit_usd"].toDouble(), 1e-3);
}

TEST(Compare, EachEffectIsThatOfItsDifferenceAloneAndTheLargestLeads) {
    const QStringList changes{"economy.price_intercept_usd_per_t=200", "mortality.fraction=0.33",
                              "growth.ford_rho=0.8002"};
    const QJsonObject json = compared(beforeFile(), beforeFile(), changes);
    ASSERT_EQ(keysOf(json),
              textsOf(changes, [](const QString& one) { return one.section('=', 0, 0); }));
    for (int index = 0; index < changes.size(); ++index)
        EXPECT_NEAR(json["differences"][index]["effects"]["mean_profit_usd"].toDouble(),
                    simulatedProfit(changes[index]) - simulatedProfit("title=x"), 1e-3);
}

TEST(Compare, AChangedSurveyIsNamedByItsSeasonAndWeighedByANewFit) {
    const QString file = ":/examples/anchoveta-ajustada.pesca";
    const tradeoff::History history = loadScenario(file).as<Scenario>().history;
    int season = history.seasons() - 1;
    while (!history.biomassT[season])
        --season;
    const QString key = QString("history.biomass_t.%1").arg(season + 1);
    const QJsonObject json = compared(file, file, {key + "*=2"});
    ASSERT_EQ(keysOf(json), QStringList{key});
    const QJsonValue row = json["differences"][0];
    EXPECT_CONTAINS(row["name"].toString(), history.nameOf(season));
    EXPECT_EQ(row["before"].toDouble(), history.biomassT[season]);
    EXPECT_EQ(row["after"].toDouble(), 2 * row["before"].toDouble());
    EXPECT_GT(row["effects"]["quota_t"].toDouble(), 0);
}

TEST(Compare, ANewSurveyAndTheFitThatFollowsItAreOneDifference) {
    const auto own = example<Scenario>("anchoveta-ajustada.pesca");
    Scenario other =
        history_fit::withSurveyWeighedIn(own, history_fit::withSurvey(own, {.totalT = 5e6}))
            .value();
    other.economy.discountFactor = 0.99;
    const std::vector<Difference> found = findDifferences(own, other);
    ASSERT_EQ(found.size(), 2U);
    EXPECT_CONTAINS(differenceName(found[0]), "Biomass, 2027-I");
    EXPECT_EQ(differenceSides(found[0]).second, "5000 thousand t");
    other.economy = own.economy;
    EXPECT_TRUE(take(own, found[0], found).scenario == other);
}

TEST(Compare, WhatWasEditedAfterAFitHasARowOfItsOwn) {
    const auto own = example<Scenario>("anchoveta-ajustada.pesca");
    const AnyScenario other = withFields(
        history_fit::withSurveyWeighedIn(own, history_fit::withSurvey(own, {.totalT = 8e6}))
            .value(),
        {{"environment.1.cv", 0.3},
         {"management.survey_cv", Series{0.4, 0.4}},
         {"mortality.fraction", 0.4}});
    const QStringList keys = textsOf(findDifferences(own, other), &Difference::key);
    for (const char* key : {"environment.1.cv", "management.survey_cv", "mortality.fraction"})
        EXPECT_TRUE(keys.contains(key)) << key;
    const std::vector<Difference> found = findDifferences(own, other);
    EXPECT_EQ(departuresFromFit(take(own, found.front(), found).scenario.as<Scenario>()),
              QStringList());
}

TEST(Compare, ANewSurveyLeavesWhatWasEdited) {
    const Scratch scratch;
    ASSERT_EQ(runCli({"season", ":/examples/anchoveta-ajustada.pesca", "--survey", "9e6", "--set",
                      "mortality.fraction=0.35", "--set", "management.survey_cv=[0.3,0.3]",
                      "--output", scratch.path("a.pesca")})
                  .status,
              0);
    const auto saved = loadScenario(scratch.path("a.pesca")).as<Scenario>();
    EXPECT_EQ(saved.mortality.fraction, 0.35);
    EXPECT_EQ(saved.management.surveyCv, (std::array{0.3, 0.3}));
    EXPECT_EQ(departuresFromFit(saved), QStringList{"mortality.fraction"});
}

TEST(Compare, ARuleThatIsRenamedAndEditedHasItsEffect) {
    const QJsonObject json =
        compared(beforeFile(), beforeFile(), {"policy.1.name=Tasa", "policy.1.fraction=0.1"});
    ASSERT_EQ(keysOf(json), (QStringList{"policy.1.fraction", "policy.1.name"}));
    EXPECT_NEAR(json["differences"][0]["effects"]["mean_profit_usd"].toDouble(),
                simulatedProfit("policy.1.fraction=0.1") - simulatedProfit("title=x"), 1e-3);
}

TEST(Compare, AUnitGoesWithItsDataAndIsNeverSubtractedFromAnother) {
    const QString file = ":/examples/anchoveta-1960-1971.pesca";
    const QJsonObject json = compared(file, file, {"catch_unit=kt", "data.cpue*=1000"});
    ASSERT_EQ(keysOf(json), QStringList{"catch_unit"});
    EXPECT_CONTAINS(json["differences"][0]["effects"]["msy"].toString(), "thousand t");
}

TEST(Compare, ACurrencyGoesWithItsPricesAndCosts) {
    const AnyScenario own = loadScenario(":/examples/caballa-atlantico.pesca");
    const AnyScenario other = withFields(own, {{"currency", "soles"},
                                               {"economy.price_per_kg", 7.0},
                                               {"economy.effort_cost_millions", 70.0},
                                               {"economy.discount_rate", 0.07}});
    const std::vector<Difference> found = findDifferences(own, other);
    ASSERT_EQ(textsOf(found, &Difference::key), (QStringList{"economy.discount_rate", "currency"}));
    EXPECT_EQ(found.back().changes.size(), 3U);
}

TEST(Compare, ARuleThatIsAddedRenamedOrRemovedIsOneRow) {
    const AnyScenario own = withField(loadScenario(beforeFile()), "choice.present_policy", "Rate");
    AnyScenario other = withField(own, "policy.1.name", "Tasa");
    other = withListEdit(other, "policy", ListEdit::Remove, 1);
    other = withField(withListEdit(other, "policy", ListEdit::Add), "policy.3.type", "adaptive");
    using enum Difference::Kind;
    EXPECT_EQ(transformed(findDifferences(own, other), &Difference::kind),
              (std::vector{Renamed, Removed, Added}));
}

TEST(Compare, TheChoiceOfARuleBringsThatRule) {
    const AnyScenario own = loadScenario(beforeFile());
    const AnyScenario other =
        withFields(withListEdit(own, "policy", ListEdit::Duplicate, 0),
                   {{"policy.2.fraction", 0.1}, {"choice.present_policy", "Rate 2"}});
    const Baseline baseline{other, "other"};
    const Comparison comparison =
        weighDifferences(listDifferences(own, baseline), {own}, baseline, {});
    const WeighedDifference& first = comparison.differences.at(0);
    EXPECT_EQ(first.key, "choice.present_policy");
    EXPECT_CONTAINS(first.remark, "Rate 2");
    EXPECT_NEAR(std::get<double>(first.effects.at("mean_profit_usd")),
                simulatedProfit("policy.1.fraction=0.1") - simulatedProfit("title=x"), 1e-3);
}

// Whatever cannot be taken yet is tried again after the others.
TEST(Compare, TakingEveryDifferenceLeavesNoneBetweenAnyTwoExamples) {
    for (const Analysis& analysis : allAnalyses()) {
        for (const Example& from : analysis.examples) {
            for (const Example& to : analysis.examples) {
                SCOPED_TRACE((from.fileName + " to " + to.fileName).toStdString());
                AnyScenario own = loadScenario(":/examples/" + from.fileName);
                const AnyScenario other = loadScenario(":/examples/" + to.fileName);
                std::vector<Difference> left = findDifferences(own, other);
                EXPECT_EQ(left.empty(), own == other);
                for (std::size_t next = 0, rounds = 0; next < left.size() && rounds < 200;
                     ++rounds) {
                    try {
                        own = take(own, left[next], left).scenario;
                        left = findDifferences(own, other);
                        next = 0;
                    } catch (const InputError&) {
                        ++next;
                    }
                }
                EXPECT_EQ(textsOf(left, &Difference::key).join(' '), "");
            }
        }
    }
}

TEST(Compare, EveryCompanionWeighsADifferenceByItsOwnFigures) {
    for (const auto& [name, change, figure] :
         {std::array{"anchoveta-1960-1971", "data.effort.3*=1.2", "msy"},
          {"anchoveta-tallas", "advice.target_biomass_t*=1.3", "quota_t"},
          {"anchoveta-merluza", "prey.min_biomass_t*=1.1", "max_prey_catch_t"},
          {"caballa-atlantico", "economy.discount_rate*=2", "net_present_value"}}) {
        const QString file = QString(":/examples/%1.pesca").arg(name);
        const QJsonObject json = compared(file, file, {change});
        ASSERT_EQ(keysOf(json), QStringList{QString(change).section('*', 0, 0)});
        const double effect = json["differences"][0]["effects"][figure].toDouble();
        EXPECT_NE(effect, 0) << name;
        EXPECT_EQ(effect, json["figures"][figure]["after"].toDouble() -
                              json["figures"][figure]["before"].toDouble());
    }
}

TEST(Compare, RefusesAnotherKind) {
    const CliRun run = runCli({"compare", beforeFile(), ":/examples/anchoveta-tallas.pesca"});
    EXPECT_EQ(run.status, 2);
    EXPECT_CONTAINS(run.err, "same analysis");
}

} // namespace
} // namespace pesca::test
