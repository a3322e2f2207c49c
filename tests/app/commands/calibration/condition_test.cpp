#include "core/tradeoff/scenario.h"
#include "tests/support/support.h"

#include <QJsonArray>

namespace pesca::test {
namespace {

// Sixteen seasons of spawners alone.
QByteArray spawnerHistory() {
    QByteArray csv = "season,catch_kt,ssb_kt\n";
    for (int season = 0; season < 16; ++season)
        csv += QString("%1-%2,%3,%4\n")
                   .arg(2001 + season / 2)
                   .arg(season % 2 == 0 ? "I" : "II")
                   .arg(season < 15 ? 1500 + 300 * (season % 3) : 0)
                   .arg(6000 + 700 * (season * 7 % 5))
                   .toUtf8();
    return csv;
}

TEST(HistoryFitCommand, SavesAScenarioThatEveryAnalysisTakesAndIsTheSameOnAnyThreads) {
    const Scratch scratch;
    const QStringList call{"condition",
                           ":/examples/anchoveta.pesca",
                           "--data",
                           scratch.write("a.csv", spawnerHistory()),
                           "--set",
                           "simulation.replicates=64",
                           "--set",
                           "simulation.seasons=40",
                           "--json",
                           "--output",
                           scratch.path("b.pesca"),
                           "--threads"};
    const QJsonObject json = runCli(call + QStringList{"1"}).json();
    EXPECT_EQ(runCli(call + QStringList{"2"}).json(), json);
    const QJsonObject model = json["models"][1].toObject();
    EXPECT_EQ(model["form"], "beverton-holt");
    EXPECT_TRUE(model["converged"].toBool());
    EXPECT_LT(model["parameters"]["sigma"]["low"].toDouble(),
              model["parameters"]["sigma"]["median"].toDouble());
    EXPECT_TRUE(model["parameters"]["biomass_error"].isNull());
    EXPECT_TRUE(model["parameters"]["climate_cv"].isNull());
    for (const QString command :
         {"simulate", "optimize", "frontier", "decision", "environments", "forecast", "curves"}) {
        const auto under = [&](const QString& weight) {
            return runCli({command, scratch.path("b.pesca"), "--environment", "Típico", "--set",
                           "uncertainty.ricker_weight=" + weight, "--json"})
                .json();
        };
        EXPECT_NE(under("1"), under("0")) << command.toStdString();
    }
}

TEST(HistoryFitCommand, HoldOutSetsItsFieldWithinThatFieldsRange) {
    const Scratch scratch;
    const QStringList call{"condition", ":/examples/anchoveta.pesca",
                           "--data",    scratch.write("a.csv", spawnerHistory()),
                           "--output",  scratch.path("b.pesca"),
                           "--set",     "condition.held_out_seasons=1",
                           "--hold-out"};
    EXPECT_CONTAINS(runCli(call + QStringList{"1.5"}).err, "a whole number from 1 to 100");
    EXPECT_CONTAINS(runCli(call + QStringList{"2"}).err,
                    "--set condition.held_out_seasons has no effect");
    EXPECT_EQ(loadScenario(scratch.path("b.pesca")).as<tradeoff::Scenario>().history.heldOutSeasons,
              2);
}

TEST(HistoryFitCommand, WritesNothingFromDataThatCannotBeFitted) {
    const Scratch scratch;
    const CliRun run = runCli(
        {"condition", ":/examples/anchoveta.pesca", "--data",
         scratch.write("a.csv", "year,catch_kt,biomass_kt\n2001,3000,9000\n2002,2000,8000\n"),
         "--output", scratch.path("b.pesca")});
    EXPECT_EQ(run.status, 2);
    EXPECT_CONTAINS(run.err, "a.csv: The fit needs surveys in at least 8 seasons");
    EXPECT_FALSE(QFile::exists(scratch.path("b.pesca")));
    EXPECT_CONTAINS(runCli({"simulate", ":/examples/anchoveta-ajustada.pesca", "--set",
                            "recruitment.form=beverton-holt"})
                        .err,
                    "set the weight of the Ricker curve");
}

} // namespace
} // namespace pesca::test
