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

TEST(ViabilityCommand, DrawsTheRiskUnderTheSetNoiseAndTheObserved) {
    const Scratch scratch;
    const CliRun run = runViability({"--risk", "--json", "--chart", scratch.path("risk.png")});
    EXPECT_EQ(run.json()["risk"].toObject()["probability_by_year"].toArray().size(), 10);
    const QJsonValue risk = run.json().value("risk");
    EXPECT_NEAR(risk["probability"].toDouble(), 0.978, 5e-4);
    EXPECT_NEAR(risk["observed_prey_sigma"].toDouble(), 1.25, 5e-3);
    EXPECT_NEAR(risk["probability_at_observed_sigma"].toDouble(), 2e-4, 1e-4);
    const QString text = runViability({"--risk"}).out.simplified();
    EXPECT_CONTAINS(text, "through year 10: 98% (Anchoveta: assumed σ of 0.2;");
    EXPECT_CONTAINS(text, "observed noise: under 0.1% (Anchoveta: observed σ of 1.25;");
    EXPECT_GT(QFileInfo(scratch.path("risk.png")).size(), 10'000);
}

TEST(ViabilityCommand, EachClaimNamesWhatItAssumes) {
    const QString text = runViability({}).out.simplified();
    EXPECT_CONTAINS(text, "Guaranteed if more may be caught Within both largest catches 4");
    EXPECT_CONTAINS(text,
                    "Sustainable quotas: 2 of 2 (from the current state, if more may be caught)");
    EXPECT_CONTAINS(text, "2007” is caught, a biomass falls under its minimum after year 3.");
    EXPECT_CONTAINS(text, "First year's catch of Merluza: 33.6");
    EXPECT_CONTAINS(text, "of a plan that takes 224 thousand t per year in year 20");
}

TEST(ViabilityCommand, TheExampleNeedsNoMoreThanTwoNotes) {
    for (const QStringList& study : {QStringList(), QStringList{"--fit", "--risk"}})
        EXPECT_LE(
            runViability(study + QStringList{"--json"}).json().value("notes").toArray().size(), 2);
}

TEST(ViabilityCommand, AnEstimateAtABoundIsNullWithItsCause) {
    const QJsonValue own = runViability({"--fit", "--json"}).json().value("fit")["estimates"];
    EXPECT_TRUE(own["predator.conversion_per_t"]["value"].isNull());
    EXPECT_EQ(own["predator.conversion_per_t"]["cause"], "at its bound of 0");
    const QJsonValue stopped =
        runViability(
            {"--fit", "--json", "--force", "--set", "fit.resamples=100", "--set",
             "data.predator_catch_t=[7e6,8.8e6,9.1e6,8.3e6,nan,nan,nan,nan,8.2e6,6.3e6,nan]"})
            .json()
            .value("fit")["estimates"];
    for (const char* key : {"predator.growth_factor", "max_predator_catch_t"}) {
        EXPECT_TRUE(stopped[key]["value"].isNull() && stopped[key]["low_95"].isNull()) << key;
        EXPECT_EQ(stopped[key]["cause"], "the fit stopped at a bound");
    }
    EXPECT_TRUE(stopped["max_prey_catch_t"]["value"].isDouble());
}

TEST(ViabilityCommand, RefusesASlipOfUnitAndNamesItsKey) {
    for (const QString setting :
         {"prey.biomass_t=10", "prey.biomass_t=1e10", "predator.biomass_t=300",
          "predator.min_biomass_t=2e8", "prey.min_biomass_t=7000", "prey.min_catch_t=2000",
          "predator.min_catch_t=5", "prey.kappa_t=64672", "prey.kappa_t=6.4e10",
          "prey.predation_per_t=1.23e-3", "predator.conversion_per_t=0.043", "quota.1.prey_t=4250",
          "quota.2.predator_t=35",
          "data.prey_catch_t=[5797,1600,2540,3191,2299,1323,353,1154,177,202,1209]"}) {
        const CliRun run = runViability({"--set", setting});
        EXPECT_EQ(run.status, 2);
        EXPECT_CONTAINS(run.err, setting.section('=', 0, 0) + ": ");
    }
    EXPECT_EQ(runViability({"--set", "prey.biomass_t=5e5", "--set", "prey.min_catch_t=1e5"}).status,
              0);
}

TEST(ViabilityCommand, NamesTheFaultInASeries) {
    const CliRun uneven = runViability({"--set", "data.prey_catch_t=[1,2]"});
    EXPECT_EQ(uneven.status, 2);
    EXPECT_CONTAINS(uneven.err, "There are 2 values for 11 years");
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
                runViability(study + QStringList{"--force", "--set", setting, "--set",
                                                 "grid.cells=100", "--set", "fit.resamples=100"});
            EXPECT_EQ(run.status, 0) << setting << run.err.toStdString();
            EXPECT_FALSE(run.out.contains(wrong)) << setting << run.out.toStdString();
        }
    }
}

} // namespace
} // namespace pesca::test
