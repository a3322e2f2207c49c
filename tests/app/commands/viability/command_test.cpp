#include "tests/support/support.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pesca::test {
namespace {

CliRun runViability(const QStringList& options) {
    return runCli(
        QStringList{"viability", sourceFile("resources/examples/anchoveta-merluza.pesca")} +
        options);
}

TEST(ViabilityCommand, GivesTheReferenceFigures) {
    const QJsonObject json = runViability({"--json"}).json();
    EXPECT_NEAR(json["max_prey_catch_t"].toDouble(), 5'260'820, 1);
    EXPECT_NEAR(json["max_predator_catch_t"].toDouble(), 56'564, 1);
    EXPECT_TRUE(json["viable"].toBool());
    EXPECT_EQ(json["viable_years"].toArray(), QJsonArray{1980});
    EXPECT_EQ(json["quotas"][0]["verdict"].toString(), "guaranteed");
    EXPECT_EQ(json["quotas"][1]["verdict"].toString(), "sustainable");
}

TEST(ViabilityCommand, ExaminesAnotherStateAndStillJudgesItsOwn) {
    const QJsonObject json =
        runViability({"--json", "--set", "trajectory.prey_biomass_t=58e6"}).json();
    EXPECT_TRUE(json["viable"].toBool());
    EXPECT_EQ(json["examined"]["failures"][0]["condition"].toString(), "next-biomass");
    EXPECT_TRUE(json["examined"]["viable_catches"].isNull());
}

TEST(ViabilityCommand, AnEmptyKernelIsAResult) {
    const CliRun run = runViability({"--set", "prey.min_catch_t=8e6"});
    EXPECT_EQ(run.status, 0);
    EXPECT_CONTAINS(run.out, "The kernel is empty");
    EXPECT_CONTAINS(run.out, "at most 7.132 million t per year");
}

TEST(ViabilityCommand, SavesAFitThatReproducesItsCriterion) {
    const Scratch scratch;
    const QString saved = scratch.path("fitted.pesca");
    const QJsonObject first =
        runViability({"--fit", "--json", "--force", "--output", saved}).json();
    EXPECT_LT(first["fit"]["squared_log_errors"].toDouble(),
              first["fit"]["scenario_squared_log_errors"].toDouble());
    const QJsonObject second = runCli({"viability", saved, "--fit", "--json"}).json();
    EXPECT_EQ(second["fit"]["scenario_squared_log_errors"], first["fit"]["squared_log_errors"]);
    EXPECT_EQ(runCli({"viability", saved, "--fit", "--output", saved}).status, 2);
    EXPECT_EQ(runViability({"--output", saved}).status, 2);
}

TEST(ViabilityCommand, DrawsTheRiskAndWarnsOfOptimisticNoise) {
    const Scratch scratch;
    const CliRun run = runViability({"--risk", "--json", "--chart", scratch.path("risk.png")});
    EXPECT_EQ(run.json()["risk"].toObject()["probability_by_year"].toArray().size(), 10);
    EXPECT_CONTAINS(run.err, "The true risk may be much higher");
    EXPECT_GT(QFileInfo(scratch.path("risk.png")).size(), 10'000);
}

TEST(ViabilityCommand, NamesTheFaultInASeries) {
    const CliRun uneven = runViability({"--set", "data.prey_catch_t=[1,2]"});
    EXPECT_EQ(uneven.status, 2);
    EXPECT_CONTAINS(uneven.err, "11 years, and this column has 2");
    EXPECT_CONTAINS(runViability({"--set", "data.year=[1,2,3,3,5,6,7,8,9,10,11]"}).err, "row 4");
}

TEST(ViabilityCommand, PrintsNoNegativeOrUndefinedNumberAtTheExtremes) {
    const QRegularExpression wrong(R"(\bnan\b|\binf\b|(^|\s)-\d[\d.\x{a0}]*(\s|$))");
    for (const char* setting :
         {"prey.growth_factor=0.01", "prey.growth_factor=20", "prey.kappa_t=1", "prey.kappa_t=1e12",
          "prey.predation_per_t=0", "prey.predation_per_t=1", "prey.min_biomass_t=0",
          "prey.min_biomass_t=1e12", "prey.max_effort=0", "prey.biomass_t=0",
          "predator.growth_factor=0", "predator.conversion_per_t=1", "predator.min_biomass_t=0",
          "predator.min_catch_t=1e12", "predator.biomass_t=1e12"}) {
        for (const QStringList& study : {QStringList(), QStringList{"--fit", "--risk"}}) {
            const CliRun run =
                runViability(study + QStringList{"--set", setting, "--set", "grid.cells=100",
                                                 "--set", "fit.resamples=100"});
            EXPECT_EQ(run.status, 0) << setting << run.err.toStdString();
            EXPECT_FALSE(run.out.contains(wrong)) << setting << run.out.toStdString();
        }
    }
}

} // namespace
} // namespace pesca::test
