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

// Exits with 2 and gives no figure. With --force it gives them, and the warning.
void expectSlip(QStringList arguments, const QString& cause) {
    const CliRun refused = runCli(arguments);
    EXPECT_EQ(refused.status, 2) << cause.toStdString();
    EXPECT_EQ(refused.out, "");
    EXPECT_CONTAINS(refused.err, cause);
    EXPECT_CONTAINS(refused.err, "--force");
    EXPECT_CONTAINS(wordsOf(arguments << "--force"), cause);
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

TEST(Plausibility, AQThatLooksLikeATemperatureIsRefused) {
    for (const char* setting :
         {"decision.current_q=22", "environment.1.mean=22", "environment.1.initial_q=22"})
        expectSlip(onAnchoveta("decision", {setting}), "A Q of 22 is far beyond");
    expectSlip(onAnchoveta("decision") << "--q=22", "is not a temperature");
    const Scratch scratch;
    scratch.write("q.csv", QByteArray("19\n21\n").repeated(100));
    const QByteArray events =
        "type = 'events'\ncv = 0.3\nevent_probability = 0.1\nevent_seasons = 2\n";
    for (const QByteArray& keys :
         QByteArrayList{"type = 'constant'\nq = 20\n", "type = 'table'\nfile = 'q.csv'\n",
                        events + "mean = 20\nevent_strength = 2\n",
                        events + "mean = 1\nevent_strength = 20\n"}) {
        const QString path = scratch.write("q.pesca", readFile(":/examples/anchoveta.pesca") +
                                                          "[[environment]]\nname = 'x'\n" + keys);
        expectSlip({"decision", path, "--environment", "x"}, "A Q of 20 is far beyond");
    }
}

TEST(Plausibility, AFitToDataInTheWrongUnitGivesNoFigure) {
    const Scratch scratch;
    const QString scenario = ":/examples/anchoveta.pesca";
    const auto fit = [&](const QString& kind, const QByteArray& csv) {
        return QStringList{"fit", kind, scratch.write("d.csv", csv), "--scenario", scenario};
    };
    expectSlip({"fit", "cost", scenario, "--margin", "0.3", "--mean-biomass", "8000",
                "--mean-catch", "2000"},
               "Mean biomass: 8000 t is far");
    expectSlip(fit("price", "year,catch_t,price\n2001,2e6,0.39\n2002,4e6,0.36\n2003,8e6,0.3\n"),
               "per kg or per t");
    expectSlip(fit("price", "year,catch_t,price\n2001,2000,390\n2002,4000,360\n2003,8000,300\n"),
               "Landings: 4000 t is far");
    expectSlip(fit("recruitment", "year,ssb_t,recruits\n2001,3000,6e11\n2002,5000,7e11\n2003,7000,"
                                  "10e11\n2004,9000,8e11\n"),
               "meant in thousands of t");
    expectSlip(
        fit("recruitment",
            "year,ssb_t,recruits\n2001,3e6,6e5\n2002,5e6,7e5\n2003,7e6,10e5\n2004,9e6,8e5\n"),
        "in thousands or in millions");
    expectSlip(fit("growth", "age,weight_g\n0.75,8000\n1.25,14000\n1.75,17000\n2.25,18500\n"),
               "weights are in grams");
}

TEST(Plausibility, CatchesInTheWrongUnitAreSavedOnlyByForce) {
    const Scratch scratch;
    expectWrittenOnlyByForce(
        onExample("hindcast", "anchoveta")
            << "--catches"
            << scratch.write("h.csv", "year,biomass_t,catch_t\n2001,15e6,4000\n2002,17e6,4000\n"),
        "meant in thousands of t", "decision");
    QStringList cost{"fit",      "cost",         ":/examples/anchoveta.pesca",
                     "--margin", "0.3",          "--mean-biomass",
                     "10.6e6",   "--mean-catch", "2600"};
    expectSlip(cost << "--output" << scratch.path("a.pesca"), "next to nothing");
    EXPECT_CONTAINS(wordsOf({"decision", scratch.path("a.pesca")}), "next to nothing");
}

TEST(Plausibility, AFitDoesNotTurnAHakeIntoAnAnchoveta) {
    const Scratch scratch;
    expectWrittenOnlyByForce(
        onExample("hindcast", "anchoveta", {"stock.adult_number=3.2e10"})
            << "--catches"
            << scratch.write("h.csv", "year,biomass_t,catch_t\n2001,11e6,4e6\n2002,10e6,4e6\n"
                                      "2003,11e6,4e6\n2004,10e6,4e6\n2005,11e6,4e6\n"),
        "turns an adult of 250 g", "decision");
}

TEST(Plausibility, AWarningAboutAPriceStaysWithThePrice) {
    const Scratch scratch;
    const QString path = scratch.path("a.pesca");
    runCli({"fit", "price",
            scratch.write("p.csv", "year,season,catch_t,price_usd_per_t\n2001,1,1e6,9000\n"
                                   "2001,2,2e6,8100\n2002,1,3e6,6900\n2002,2,4e6,6000\n"),
            "--scenario", ":/examples/anchoveta.pesca", "--margin", "0.3", "--mean-biomass",
            "10.6e6", "--mean-catch", "2.6e6", "--force", "--output", path});
    const std::vector<Source> sources = loadScenario(path).about().sources;
    ASSERT_EQ(sources.size(), 2);
    EXPECT_CONTAINS(sources[0].warning, "The fitted price");
    EXPECT_EQ(sources[1].warning, "");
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
