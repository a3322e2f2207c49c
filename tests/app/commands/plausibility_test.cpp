#include "tests/app/commands/answers.h"

#include "core/tradeoff/scenario.h"

#include <QDir>

namespace pesca::test {
namespace {

// Exits with 2 and writes nothing. With --force it writes a scenario whose results keep the
// warning.
void expectWrittenOnlyByForce(QStringList arguments, const QString& cause, const QString& command) {
    const Scratch scratch;
    EXPECT_CONTAINS(wordsOf(arguments), cause);
    const QString path = scratch.path("out.pesca");
    const CliRun refused = runCli(arguments << "--output" << path);
    EXPECT_EQ(refused.status, 2);
    EXPECT_CONTAINS(refused.err, "--force");
    EXPECT_FALSE(QFile::exists(path));
    ASSERT_EQ(runCli(arguments << "--force").status, 0);
    const QString warning =
        jsonOf({command, path}).value("warnings").toVariant().toStringList().join(' ');
    EXPECT_CONTAINS(warning, cause);
}

TEST(Plausibility, AStockInTheWrongUnitIsRefusedByEveryAnalysis) {
    const Scratch scratch;
    for (const QStringList& command :
         {onAnchoveta("decision", {"stock.adult_biomass_t=6.2e9"}),
          onAnchoveta("frontier", {"stock.adult_biomass_t=6.2e9"}),
          onAnchoveta("report", {"stock.adult_biomass_t=6.2e9"})
              << "--output" << scratch.path("a.pdf"),
          onExample("viability", "anchoveta-merluza", {"prey.biomass_t=1e10"}),
          onExample("harvest", "caballa-atlantico", {"growth.gain_kg=57"})}) {
        const CliRun run = runCli(command);
        EXPECT_EQ(run.status, 2);
        EXPECT_EQ(run.out, "");
        EXPECT_CONTAINS(run.err, "--force");
    }
}

TEST(Plausibility, AQThatLooksLikeATemperatureIsQuestioned) {
    for (const char* setting : {"decision.current_q=22", "environment.1.mean=22"})
        EXPECT_CONTAINS(wordsOf(onAnchoveta("decision", {setting})), "is not a temperature");
}

TEST(Plausibility, CatchesInTheWrongUnitAreSavedOnlyByForce) {
    const Scratch scratch;
    expectWrittenOnlyByForce(
        onExample("hindcast", "anchoveta")
            << "--catches"
            << scratch.write("h.csv", "year,biomass_t,catch_t\n2001,15e6,4000\n2002,17e6,4000\n"),
        "meant in thousands of t", "decision");
    expectWrittenOnlyByForce({"fit", "cost", ":/examples/anchoveta.pesca", "--margin", "0.3",
                              "--mean-biomass", "10.6e6", "--mean-catch", "2600"},
                             "next to nothing", "decision");
}

TEST(Plausibility, AGoodFitIsFreeOfTheWarningThatItReplaces) {
    const Scratch scratch;
    const QString forced = scratch.path("forced.pesca");
    const QStringList cost{"--margin", "0.3", "--mean-biomass", "10.6e6", "--mean-catch"};
    runCli(QStringList{"fit", "cost", ":/examples/anchoveta.pesca"} + cost << "2600"
                                                                           << "--force"
                                                                           << "--output" << forced);
    EXPECT_FALSE(
        wordsOf(QStringList{"fit", "cost", forced} + cost << "2.6e6").contains("in spite of"));
}

TEST(Plausibility, NoExampleIsChallenged) {
    for (const QFileInfo& file : QDir(":/examples").entryInfoList())
        EXPECT_EQ(runCli({"check", file.filePath()}).err, "");
}

TEST(Plausibility, ARecruitmentFitThatImpliesAHugeStockIsStopped) {
    const QString data = sharedDataFile("anchoveta-stock-recruit.csv");
    if (data.isEmpty())
        GTEST_SKIP();
    const QStringList fit{"fit", "recruitment", data, "--scenario", ":/examples/anchoveta.pesca"};
    EXPECT_RELATIVE(jsonOf(fit).value("unfished_adult_biomass_t").toDouble(), 71.9e6, 0.1);
    expectWrittenOnlyByForce(fit, "of adults unfished, and the data reach", "decision");
}

TEST(Plausibility, RecruitsThatHardlyFallWithCrowdingImplyAHugeStock) {
    QString table = "year,ssb_t,recruits\n";
    for (int year = 0; year < 15; ++year) {
        const double adultsT = 1e6 * (2 + year * 7 % 11);
        table += QString("%1,%2,%3\n")
                     .arg(2000 + year)
                     .arg(adultsT)
                     .arg(2e5 * adultsT * std::exp(-1.5e-8 * adultsT + 0.01 * std::sin(year)));
    }
    const Scratch scratch;
    expectWrittenOnlyByForce({"fit", "recruitment", scratch.write("r.csv", table.toUtf8()),
                              "--scenario", ":/examples/anchoveta.pesca"},
                             "of adults unfished, and the data reach", "decision");
}

TEST(Plausibility, AHindcastThatMissesBadlyIsAFailure) {
    const Scratch scratch;
    expectWrittenOnlyByForce(
        onExample("hindcast", "anchoveta")
            << "--catches"
            << scratch.write("h.csv", "year,biomass_t,catch_t\n2001,9e6,1e5\n2002,4e6,1e5\n2003,"
                                      "5e6,1e5\n2004,4e6,1e5\n"),
        "The hindcast fits poorly", "decision");
}

TEST(Plausibility, AHindcastHandsOnItsLastSurveyAndNotItsDrift) {
    const Scratch scratch;
    const QString history =
        scratch.write("h.csv", "year,season,biomass_t,catch_t\n2001,1,10e6,1e6\n2001,2,11e6,"
                               "1e6\n2002,1,12e6,1e6\n2002,2,12e6,1e6\n2003,1,9e6,\n");
    const QJsonObject run =
        jsonOf(onExample("hindcast", "anchoveta")
               << "--catches" << history << "--output" << scratch.path("a.pesca"));
    EXPECT_GT(run["seasons"].toArray().last()["predicted_t"].toDouble(), 13e6);
    const auto stock = loadScenario(scratch.path("a.pesca")).as<tradeoff::Scenario>().stock;
    EXPECT_RELATIVE(stock.adultBiomassT + stock.juvenileBiomassT, 9e6, 1e-12);
    EXPECT_EQ(stock.startYear, 2003);
}

TEST(Plausibility, AViabilityFitThatOvershootsIsStopped) {
    expectWrittenOnlyByForce(onExample("viability", "anchoveta-merluza", {"fit.resamples=100"})
                                 << "--fit",
                             "With R above 4", "viability");
}

} // namespace
} // namespace pesca::test
