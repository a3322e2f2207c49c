// What the surplus, viability and length analyses lead with, on their examples and at their edges.

#include "core/fields/field_tree.h"
#include "tests/support/support.h"
#include "ui/results/length_survey/presentations.h"
#include "ui/results/presentation/parameter_tables.h"
#include "ui/results/surplus/presentations.h"
#include "ui/results/viability/presentations.h"

#include <QRegularExpression>

namespace pesca {
namespace {

void expectEveryTabLeadsWithItsAnswer(const Analysis& analysis, const AnyScenario& scenario) {
    static const QRegularExpression secondSentence(R"(\. \p{Lu})");
    static const QRegularExpression unrounded(R"(\de[-+]\d|\.\d*[1-9]\d{5})");
    for (const Study& study : analysis.studies) {
        SCOPED_TRACE(study.id.toStdString());
        const Presentation shown = study.run({scenario})->present();
        ASSERT_EQ(shown.answers.size(), 1);
        EXPECT_GE(shown.answers[0].figures.size(), 2);
        EXPECT_LE(shown.answers[0].figures.size(), 4);
        EXPECT_LE(shown.findings.size(), 1);
        EXPECT_FALSE(shown.findings.value(0).contains(secondSentence));
        QStringList texts = shown.lines() + shown.notes.texts();
        for (const ResultTable& table : shown.tables) {
            for (std::size_t index = 0; index < table.columns.size(); ++index) {
                EXPECT_LE(table.columns[index].label.size(), 30)
                    << table.columns[index].label.toStdString();
                for (const std::vector<Cell>& row : table.rows)
                    texts << displayText(table.columns[index], row[index]);
            }
        }
        EXPECT_EQ(texts.filter(unrounded).join('\n').toStdString(), "");
    }
}

bool isEditedInTheWindow(const AnyScenario& scenario, const QString& path) {
    return describeFields(scenario).findField(path)->spec.scope != Scope::FileOnly;
}

TEST(CompanionAnswers, OfSurplusProduction) {
    auto scenario = test::example<surplus::Scenario>("stock-simulado.pesca");
    scenario.bootstrapReplicates = 100;
    scenario.excludedYears = {2000};
    expectEveryTabLeadsWithItsAnswer(surplus::analysis(), scenario);

    // CPUE rises with effort, and four years are too few for the other methods.
    const surplus::Scenario rising{.data = {{1, 2, 3, 4}, {}, {1, 2, 3, 4}, {1, 2, 2.5, 4}}};
    Analysis ofEquilibrium = surplus::analysis();
    ofEquilibrium.studies = {ofEquilibrium.studies.front(), ofEquilibrium.studies.back()};
    expectEveryTabLeadsWithItsAnswer(ofEquilibrium, rising);
}

TEST(CompanionAnswers, ASmallEstimateIsGivenInMillionths) {
    auto scenario = test::example<surplus::Scenario>("anchoveta-1960-1971.pesca");
    for (std::optional<double>& effort : scenario.data.effort)
        effort = effort.value() * 1000;
    const Presentation shown = presentFit(assess(scenario));
    EXPECT_CONTAINS(shown.charts.at(0).panels.at(0).curves.at(0).name, "− 0.00001111·f");
    const std::vector<Cell> slope = shown.tables.at(0).rows.at(3);
    EXPECT_EQ(slope.at(0), Cell(QString("Slope, m (× 10⁻⁶)")));
    EXPECT_NEAR(std::get<double>(slope.at(1)), -11.10616, 1e-5);
    EXPECT_NEAR(std::get<double>(slope.at(2)), -16.6, 0.05);
}

TEST(CompanionAnswers, OfViability) {
    auto scenario = test::example<viability::Scenario>("anchoveta-merluza.pesca");
    scenario.fit.resamples = scenario.grid.cells = 100;
    expectEveryTabLeadsWithItsAnswer(viability::analysis(), scenario);

    scenario.data = {};
    scenario.risk.sigma = {0, 0};
    scenario.current = {1e6, 1e5};
    expectEveryTabLeadsWithItsAnswer(viability::analysis(), scenario);

    scenario.fishery.minBiomass.prey = 40e6; // the kernel is empty
    expectEveryTabLeadsWithItsAnswer(viability::analysis(), scenario);
}

TEST(CompanionAnswers, OfALengthSurvey) {
    auto scenario = test::example<length_survey::Scenario>("anchoveta-tallas.pesca");
    expectEveryTabLeadsWithItsAnswer(length_survey::analysis(), scenario);
    EXPECT_EQ(length_survey::analysis().studies[0].run({scenario})->present().findings.value(0),
              "Across the environments the advice runs from 0.319 million t to 2.19 million t; for "
              "their weighted mixture it is 1.12 million t.");

    scenario.survey.officialBiomassT = 3e6; // a closure
    scenario.table.ownQuotaT = 2e5;
    expectEveryTabLeadsWithItsAnswer(length_survey::analysis(), scenario);
}

TEST(CompanionFields, AreHiddenWhereAChoiceLeavesThemUnused) {
    viability::Scenario pair;
    EXPECT_TRUE(isEditedInTheWindow(pair, "grid.always"));
    pair.fishery.maxEffort.prey = 0.5;
    EXPECT_FALSE(isEditedInTheWindow(pair, "grid.always"));

    length_survey::Scenario survey;
    EXPECT_FALSE(isEditedInTheWindow(survey, "environment.1.weight"));
    survey.environments.push_back({"Warm"});
    EXPECT_TRUE(isEditedInTheWindow(survey, "environment.1.weight"));
}

TEST(CompanionFields, AReportNamesTheRowsOfALongList) {
    length_survey::Scenario survey;
    survey.environments[0].mortalityFromCm = {6, 8, 10, 12};
    survey.environments[0].mortalityPerYear = {2, 1.5, 1.2, 1, 0.8};
    EXPECT_EQ(parameterTables(survey, ParameterForm::Page).back().columns.at(0).label,
              "Size group");
}

TEST(CompanionFields, AHiddenOneIsSaved) {
    const surplus::Scenario scenario{.dynamic = {.shape = 2}, .stateSpace = {.growthRate = {0.8}}};
    EXPECT_EQ(parseScenario(scenarioText(scenario), "f.pesca"), AnyScenario(scenario));
}

} // namespace
} // namespace pesca
