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
    EXPECT_CONTAINS(warning, "Do not use this result.");
    EXPECT_CONTAINS(warning, cause);
}

TEST(Plausibility, AStockInTheWrongUnitIsChallengedInEveryResult) {
    for (const char* command : {"decision", "simulate", "frontier"}) {
        const QString words = wordsOf(onAnchoveta(command, {"stock.adult_biomass_t=6.2e9"}));
        EXPECT_CONTAINS(words, "Do not use this result. The starting stock is not plausible.");
        EXPECT_CONTAINS(words, "thousands of t typed where millions");
    }
    EXPECT_CONTAINS(wordsOf(onExample("viability", "anchoveta-merluza", {"prey.biomass_t=1e10"})),
                    "Do not use");
    EXPECT_CONTAINS(wordsOf(onExample("check", "caballa-atlantico", {"growth.gain_kg=57"})),
                    "Do not use");
}

TEST(Plausibility, OtherSlipsOfUnitAreChallengedToo) {
    for (const char* slip : {"growth.juvenile_weight_g=0.0077", "decision.current_q=22",
                             "environment.1.mean=22", "reference_points.target_biomass_t=5e3"})
        EXPECT_CONTAINS(
            runCli(onAnchoveta("decision", {slip, "reference_points.limit_biomass_t=0"})).out,
            "Do not use this result.");
    for (const char* slip :
         {"economy.effort_cost_usd=1800", "economy.price_intercept_usd_per_t=420000"})
        EXPECT_CONTAINS(wordsOf(onAnchoveta("decision", {slip})), "A tonne costs only");
    const Scratch scratch;
    expectWrittenOnlyByForce(
        onExample("hindcast", "anchoveta")
            << "--catches"
            << scratch.write("h.csv", "year,biomass_t,catch_t\n2001,15e6,4000\n2002,17e6,4000\n"),
        "thousands of t given where t", "decision");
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
        wordsOf(QStringList{"fit", "cost", forced} + cost << "2.6e6").contains("Do not use"));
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
    EXPECT_RELATIVE(jsonOf(fit).value("unfished_adult_biomass_t").toDouble(), 113e6, 0.1);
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
