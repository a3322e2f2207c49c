#include "tests/support/support.h"

#include <QImage>

namespace pesca::test {
namespace {

const QByteArray exerciseTable = "Año;Esfuerzo;CPUE\n1960;10,5;0,50\n1961;14;0,60\n1962;20;0,47\n"
                                 "1963;25;0,40\n1964;25;0,41\n1965;24;0,37\n1966;20;0,42\n"
                                 "1967;24;0,42\n1968;24;0,43\n1969;24;0,44\n1970;20;0,53\n"
                                 "1971;19;0,55\n";

CliRun runOnExercise(const QStringList& options) {
    return runCli(
        QStringList{"surplus", sourceFile("resources/examples/anchoveta-1960-1971.pesca")} +
        options);
}

TEST(SurplusCommand, GivesTheReferenceFigures) {
    const CliRun run = runOnExercise({"--json"});
    ASSERT_EQ(run.status, 0) << run.err.toStdString();
    const QJsonObject json = run.json();
    EXPECT_NEAR(json["msy"].toDouble(), 10.79739, 5e-6);
    EXPECT_NEAR(json["effort_at_msy"].toDouble(), 31.18010, 5e-6);
    EXPECT_NEAR(json["quota_after_predators"].toDouble(), 8.85386, 5e-6);
    EXPECT_NEAR(json["slope"].toDouble(), -0.01110616, 5e-9);
    EXPECT_NEAR(json["intercept"].toDouble(), 0.69258223, 5e-9);
    EXPECT_EQ(json["years_above_quota"].toArray().size(), 9);
    EXPECT_EQ(json["warnings"].toArray().size(), 2);
    EXPECT_CONTAINS(run.err, "do not determine MSY well");
    EXPECT_CONTAINS(runOnExercise({}).out.simplified(), "overestimates MSY");
    EXPECT_NEAR(runOnExercise({"--json", "--model", "fox"}).json()["msy"].toDouble(), 11.69812,
                5e-6);
    EXPECT_CONTAINS(runOnExercise({"--lang", "es"}).out, "superó en 9 de 12 años");
}

TEST(SurplusCommand, ReadsATableAndTakesSettings) {
    const Scratch scratch;
    const CliRun run = runCli({"surplus", scratch.write("datos.csv", exerciseTable), "--json",
                               "--method", "equilibrium", "--set", "predator_share=0.18"});
    ASSERT_EQ(run.status, 0) << run.err.toStdString();
    EXPECT_NEAR(run.json()["quota_after_predators"].toDouble(), 8.85386, 5e-6);
}

TEST(SurplusCommand, ACatchThatLostADigitIsRefusedUnlessForced) {
    const Scratch scratch;
    const auto commandWith = [&](const QByteArray& taken) {
        const QByteArray table = "year,catch,effort,cpue\n2001,90,1,90\n2002,160,2,80\n2003," +
                                 taken + ",3,70\n2004,240,4,60\n2005,250,5,50\n";
        return QStringList{"surplus", scratch.write("t.csv", table), "--method", "equilibrium"};
    };
    const CliRun refused = runCli(commandWith("21"));
    EXPECT_EQ(refused.status, 2);
    EXPECT_CONTAINS(refused.err, "In 2003 the catch is 21, but effort × CPUE is 210");
    EXPECT_EQ(runCli(commandWith("2100")).status, 2);
    EXPECT_EQ(runCli(commandWith("21") << "--force").status, 0);
    EXPECT_EQ(runCli(commandWith("180")).status, 0);
}

TEST(SurplusCommand, KeepsTheUnitOfATable) {
    const Scratch scratch;
    const QString table = scratch.write(
        "datos.csv", "year,catch (kt),effort\n2001,9,1\n2002,16,2\n2003,21,3\n2004,24,4\n");
    const QJsonObject json = runCli({"surplus", table, "--json", "--method", "equilibrium"}).json();
    EXPECT_NEAR(json["msy"].toDouble(), 25, 1e-9);
    EXPECT_EQ(json["catch_unit"].toString(), "kt");
}

TEST(SurplusCommand, TheDynamicMethodRecoversTheSimulatedExample) {
    const QJsonObject json =
        runCli({"surplus", sourceFile("resources/examples/stock-simulado.pesca"), "--json", "--set",
                "projection.catch=100"})
            .json();
    EXPECT_RELATIVE(json["r"].toDouble(), 0.45, 0.15);
    EXPECT_RELATIVE(json["k"].toDouble(), 1200, 0.15);
    EXPECT_RELATIVE(json["q"].toDouble(), 0.002, 0.15);
    EXPECT_LT(json["msy_interval"][0].toDouble(), 135);
    EXPECT_GT(json["msy_interval"][1].toDouble(), 135);
    EXPECT_EQ(json["status"]["years"].toArray().size(), 31);
    EXPECT_EQ(json["retrospective"]["fits"].toArray().size(), 5);
    EXPECT_EQ(json["projection"]["catch"].toDouble(), 100);
}

TEST(SurplusCommand, ATableTakesTheDynamicMethod) {
    const QString table = dataFile("cases/stock-fished-down.csv");
    const QJsonObject json = runCli({"surplus", table, "--json"}).json();
    EXPECT_EQ(json["method"], "dynamic");
    EXPECT_NEAR(json["msy"].toDouble(), 72'056, 1);
    EXPECT_EQ(json["initial_biomass_fraction"], 1);
    EXPECT_NEAR(
        runCli({"surplus", table, "--json", "--method", "equilibrium"}).json()["msy"].toDouble(),
        116'657, 1);
}

TEST(SurplusCommand, AStockAlreadyDepletedDoesNotStartAtK) {
    const QStringList command{"surplus", dataFile("cases/stock-already-depleted.csv"), "--json"};
    const QJsonObject json = runCli(command).json();
    EXPECT_NEAR(json["initial_biomass_fraction"].toDouble(), 0.298, 5e-4);
    EXPECT_LT(json["initial_biomass_fraction_interval"][0].toDouble(), 0.29);
    EXPECT_GT(json["initial_biomass_fraction_interval"][1].toDouble(), 0.31);
    EXPECT_NEAR(json["msy"].toDouble(), 101'238, 1);
    EXPECT_NEAR(json["status"]["years"][19]["relative_biomass"].toDouble(), 0.86, 0.03);
    EXPECT_EQ(runCli(command + QStringList{"--set", "dynamic.initial_biomass_fraction=0.5"})
                  .json()
                  .value("initial_biomass_fraction"),
              0.5);
}

TEST(SurplusCommand, AFitAtABoundGivesNullAndItsCause) {
    QString table = "year,catch,cpue\n";
    for (int year = 0; year < 12; ++year)
        table += QString("%1,50,%2\n").arg(2000 + year).arg(1000 - 50 * year);
    const Scratch scratch;
    const CliRun run = runCli({"surplus", scratch.write("a.csv", table.toUtf8()), "--json"});
    EXPECT_EQ(run.status, 0);
    const QJsonObject json = run.json();
    for (const char* key : {"msy", "effort_at_msy", "quota_after_predators", "r", "k", "q",
                            "initial_biomass_fraction", "status", "retrospective", "projection"})
        EXPECT_TRUE(json[key].isNull()) << key;
    EXPECT_CONTAINS(json["cause"].toString(), "r stopped at its bound");
}

TEST(SurplusCommand, RefusesASlipOfUnitInATable) {
    const Scratch scratch;
    const QStringList command{
        "surplus",
        scratch.write("a.csv",
                      readFile(dataFile("cases/stock-fished-down.csv")).replace("50440", "50.44")),
        "--method", "equilibrium"};
    EXPECT_EQ(runCli(command).status, 2);
    EXPECT_CONTAINS(runCli(command).err, "The value of 2005");
    EXPECT_EQ(runCli(command + QStringList{"--force"}).status, 0);
}

TEST(SurplusCommand, ComparesTheMethods) {
    const QJsonArray fits =
        runOnExercise({"--json", "--compare", "--set", "bootstrap.replicates=100"})
            .json()["comparison"]
            .toArray();
    ASSERT_EQ(fits.size(), 7);
    EXPECT_NEAR(fits[1]["msy"].toDouble(), 11.69812, 5e-6);
    EXPECT_NEAR(fits[2]["msy"].toDouble(), 19.7, 0.05);
}

TEST(SurplusCommand, RisingCpueGivesNullAndSaysWhy) {
    const Scratch scratch;
    const CliRun run = runCli(
        {"surplus", scratch.write("sube.csv", "year,effort,cpue\n2001,1,2\n2002,2,3\n2003,3,5\n"),
         "--json", "--method", "equilibrium"});
    EXPECT_EQ(run.status, 0);
    EXPECT_TRUE(run.json()["msy"].isNull());
    EXPECT_TRUE(run.json()["quota_after_predators"].isNull());
    EXPECT_CONTAINS(run.err, "CPUE rises with effort");
}

TEST(SurplusCommand, BadInputNamesTheFileAndTheCause) {
    const Scratch scratch;
    const auto errorFor = [&](const QByteArray& table) {
        const CliRun run = runCli({"surplus", scratch.write("malo.csv", table)});
        EXPECT_EQ(run.status, 2);
        EXPECT_CONTAINS(run.err, "malo.csv");
        return run.err;
    };
    EXPECT_CONTAINS(errorFor("year,catch\n2001,1\n2002,2\n"), "two of catch, effort and CPUE");
    EXPECT_CONTAINS(errorFor("year,catch,cpue\n2001,1,2\n2002,2,1\n"), "Too few years");
    EXPECT_CONTAINS(errorFor("year,catch,cpue\n2001,1,2\n2001,2,1\n"), "line 3: the year 2001");
    EXPECT_CONTAINS(errorFor("year,catch,cpue\n2001,1,2\n2002,-2,1\n"), "“-2”");
    EXPECT_CONTAINS(runOnExercise({"--model", "ricker"}).err, "schaefer, fox, pella-tomlinson");
    EXPECT_EQ(runOnExercise({"--model", "pella-tomlinson", "--method", "equilibrium"}).status, 2);
}

TEST(SurplusCommand, WritesTheCurveAsAChartAndATable) {
    const Scratch scratch;
    const CliRun run =
        runOnExercise({"--chart", scratch.path("curva.png"), "--chart-id", "catch-curve", "--table",
                       scratch.path("curva.csv"), "--table-id", "catch-curve"});
    ASSERT_EQ(run.status, 0) << run.err.toStdString();
    EXPECT_GT(QImage(scratch.path("curva.png")).width(), 1500);
    EXPECT_CONTAINS(readTextFile(scratch.path("curva.csv")), "\n60,1.572");
}

} // namespace
} // namespace pesca::test
