#include "tests/support/support.h"

#include <QImage>
#include <QJsonDocument>

namespace pesca::test {
namespace {

QStringList onQuickAnchoveta(const QString& command, const QStringList& more = {}) {
    return QStringList{command, dataFile("tradeoff/anchoveta.pesca"),
                       "--set", "simulation.replicates=333",
                       "--set", "simulation.seasons=40"} +
           more;
}

TEST(TradeoffCommands, SimulateGivesTheReferenceFiles) {
    const Scratch scratch;
    const QJsonArray results = runCli({"simulate", dataFile("tradeoff/small.pesca"), "--json",
                                       "--trajectories", scratch.path("t.csv")})
                                   .json()["results"]
                                   .toArray();
    const QJsonArray expected =
        QJsonDocument::fromJson(readFile(dataFile("tradeoff/small-expected.json")))["results"]
            .toArray();
    ASSERT_EQ(results.size(), expected.size());
    for (qsizetype index = 0; index < expected.size(); ++index) {
        for (const QString& key : expected[index].toObject().keys()) {
            EXPECT_EQ(results[index][key].toString(), expected[index][key].toString());
            EXPECT_RELATIVE(results[index][key].toDouble(), expected[index][key].toDouble(), 1e-9)
                << key.toStdString();
        }
    }
    const auto cellsOf = [](const QString& path) {
        return readTextFile(path).trimmed().replace('\n', ',').split(',');
    };
    const QStringList cells = cellsOf(scratch.path("t.csv"));
    const QStringList expectedCells = cellsOf(dataFile("tradeoff/small-expected.csv"));
    ASSERT_EQ(cells.size(), expectedCells.size());
    for (qsizetype index = 0; index < cells.size(); ++index) {
        bool isNumber = false;
        const double number = expectedCells[index].toDouble(&isNumber);
        if (isNumber)
            EXPECT_RELATIVE(cells[index].toDouble(), number, 1e-9) << "cell " << index;
        else
            EXPECT_EQ(cells[index], expectedCells[index]);
    }
}

TEST(TradeoffCommands, OutputIsIdenticalOnAnyNumberOfThreads) {
    for (const char* command : {"frontier", "optimize", "decision", "forecast", "environments"}) {
        const auto on = [&](const char* threads) {
            return runCli(onQuickAnchoveta(
                command, {"--json", "--environment", "Cálido", "--threads", threads}));
        };
        const CliRun single = on("1");
        EXPECT_FALSE(single.json().isEmpty());
        EXPECT_TRUE(single.out == on("2").out && single.out == on("7").out) << command;
    }
}

TEST(TradeoffCommands, AFrontierPointPastedIntoTheScenarioGivesItsFigures) {
    const QJsonArray frontiers =
        runCli(onQuickAnchoveta("frontier", {"--json", "--environment", "Frío"}))
            .json()["frontiers"]
            .toArray();
    ASSERT_EQ(frontiers.size(), 4);
    for (qsizetype policy = 0; policy < frontiers.size(); ++policy) {
        const QJsonValue point = frontiers[policy]["points"][5];
        QStringList options{"--json", "--environment", "Frío"};
        for (const QString& key : point["parameters"].toObject().keys())
            options << "--set"
                    << QString("policy.%1.%2=%3")
                           .arg(policy + 1)
                           .arg(key)
                           .arg(point["parameters"][key].toDouble(), 0, 'g', 17);
        const QJsonValue result =
            runCli(onQuickAnchoveta("simulate", options)).json()["results"].toArray()[policy];
        EXPECT_EQ(result["mean_profit_usd"].toDouble(), point["mean_profit_usd"].toDouble());
        EXPECT_EQ(result["holdout"]["mean_adult_biomass_t"].toDouble(),
                  point["holdout"]["mean_adult_biomass_t"].toDouble());
        EXPECT_NE(point["holdout"]["mean_profit_usd"].toDouble(),
                  point["mean_profit_usd"].toDouble());
        EXPECT_GT(point["holdout"]["adult_biomass_standard_error_t"].toDouble(), 0);
    }
}

TEST(TradeoffCommands, ATableHasNoFreshReplicatesAndSaysSo) {
    for (const char* command : {"optimize", "frontier"}) {
        const CliRun run = runCli({command, dataFile("tradeoff/small.pesca"), "--json"});
        EXPECT_CONTAINS(run.json()["warnings"].toArray()[0].toString(), "no fresh replicates");
        EXPECT_CONTAINS(run.err, "no fresh replicates");
        EXPECT_CONTAINS(run.out, "\"holdout\": null");
    }
}

TEST(TradeoffCommands, AClosureIsSaidInWords) {
    QStringList arguments{"decision", ":/examples/anchoveta-stock-debil.pesca", "--q", "2.5"};
    const QJsonValue advice =
        runCli(arguments + QStringList{"--json"}).json()["advice"].toArray()[0];
    EXPECT_EQ(advice["quota_t"], 0);
    EXPECT_EQ(advice["binding"], "target_biomass_t");
    EXPECT_CONTAINS(runCli(arguments + QStringList{"--lang", "es"}).out, "Veda");
}

TEST(TradeoffCommands, WritesChartsAndTablesWithNamesAsText) {
    const Scratch scratch;
    const CliRun run = runCli(onQuickAnchoveta(
        "frontier", {"--set", "policy.1.name==1+1", "--table", scratch.path("t.csv"), "--chart",
                     scratch.path("c.png"), "--chart-size", "12.7x10.16", "--dpi", "100"}));
    EXPECT_EQ(run.status, 0) << run.err.toStdString();
    EXPECT_EQ(QImage(scratch.path("c.png")).size(), QSize(500, 400));
    EXPECT_CONTAINS(readTextFile(scratch.path("t.csv")), "Típico,'=1+1,");
    EXPECT_CONTAINS(run.out, "Mean profit");
}

TEST(TradeoffCommands, BadInputExitsWithTwoAndOtherFailuresWithOne) {
    const auto expectRefusal = [](const QStringList& arguments, int status,
                                  const QString& message) {
        const CliRun run = runCli(arguments);
        EXPECT_EQ(run.status, status);
        EXPECT_EQ(run.out, "");
        EXPECT_CONTAINS(run.err, message);
    };
    expectRefusal({}, 2, "Name a command");
    expectRefusal({"simulat", "a"}, 2, "nearest is simulate");
    expectRefusal({"check"}, 2, "Usage: pesca-cli check FILE");
    expectRefusal({"check", "nada.pesca", "--lang", "es"}, 2, "nada.pesca: el archivo no existe");
    expectRefusal(onQuickAnchoveta("simulate", {"--jsn"}), 2, "nearest is --json");
    expectRefusal(onQuickAnchoveta("simulate", {"--threads", "0"}), 2, "--threads");
    expectRefusal(onQuickAnchoveta("simulate", {"--environment", "Tibio"}), 2,
                  "Típico, Frío, Cálido");
    expectRefusal(onQuickAnchoveta("simulate", {"--chart", "a.bmp"}), 2, ".png");
    expectRefusal(onQuickAnchoveta("forecast", {"--skill", "2"}), 2, "from 0 to 1");
    expectRefusal(onQuickAnchoveta("frontier", {"--set", "simulation.replicates=1000000", "--set",
                                                "simulation.seasons=2000"}),
                  2, "4 GB");
    expectRefusal(onQuickAnchoveta("simulate", {"--table", "no/such/folder.csv"}), 2,
                  "folder does not exist");
}

} // namespace
} // namespace pesca::test
