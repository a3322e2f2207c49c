#include "core/tradeoff/scenario.h"
#include "tests/support/calibration_samples.h"
#include "tests/support/support.h"

#include <QImage>

namespace pesca::test {
namespace {

constexpr auto exampleFile = ":/examples/anchoveta.pesca";

tradeoff::Scenario savedAt(const QString& path) {
    return loadScenario(path).as<tradeoff::Scenario>();
}

TEST(FitCommand, ScalesRecruitmentAndWritesTheScenario) {
    const Scratch scratch;
    const QString data = scratch.write("reclutas.csv", samples::recruitment);
    const CliRun run =
        runCli({"fit", "recruitment", data, "--scenario", exampleFile, "--means",
                scratch.write("h.csv", samples::history), "--means-years", "2001-2002", "--set",
                "simulation.replicates=64", "--output", scratch.path("a.pesca"), "--chart",
                scratch.path("a.png"), "--json"});
    ASSERT_EQ(run.status, 0) << run.err.toStdString();
    const QJsonObject json = run.json();
    EXPECT_EQ(json["observations"].toInt(), 6);
    EXPECT_LT(json["scaled_p1_per_t"].toDouble(), json["p1_per_t"].toDouble());
    const tradeoff::Scenario saved = savedAt(scratch.path("a.pesca"));
    EXPECT_EQ(saved.recruitment.p1PerT, json["scaled_p1_per_t"].toDouble());
    EXPECT_EQ(saved.recruitment.p2PerT, json["p2_per_t"].toDouble());
    const std::vector<Source>& sources = saved.about.sources;
    EXPECT_EQ(sources[sources.size() - 2].parameters, "recruitment.p2_per_t");
    EXPECT_CONTAINS(sources[sources.size() - 2].description, "to reclutas.csv");
    EXPECT_CONTAINS(sources.back().description, "10.5 million t");
    EXPECT_FALSE(QImage(scratch.path("a.png")).isNull());
    EXPECT_CONTAINS(runCli({"fit", "recruitment", data}).out, "P1 of a whole year");
}

TEST(FitCommand, GivesTheScenarioKeysOfGrowthPriceAndCost) {
    const Scratch scratch;
    const QJsonObject weights =
        runCli({"fit", "growth",
                scratch.write("w.csv", "age,weight\n0.75,8\n1.25,14\n1.75,17\n2.25,18.5\n"),
                "--json"})
            .json();
    EXPECT_NEAR(weights["ford_alpha_g"].toDouble(), 10, 1e-9);
    EXPECT_NEAR(weights["ford_rho"].toDouble(), 0.5, 1e-9);
    EXPECT_NEAR(weights["juvenile_weight_g"].toDouble(), 8, 1e-9);
    const QJsonObject curve =
        runCli({"fit", "growth", "von-bertalanffy", "--l-infinity", "19.21", "--k", "0.83", "--t0",
                "-0.21", "--weight-a", "0.003925", "--weight-b", "3.2178", "--json"})
            .json();
    EXPECT_NEAR(curve["ford_rho"].toDouble(), 0.817, 5e-4);
    const QStringList margin{"--margin",     "0.5", "--mean-biomass", "1e7",
                             "--mean-catch", "2e6", "--json"};
    const QJsonObject price =
        runCli(QStringList{"fit", "price", scratch.write("p.csv", samples::fallingPrices)} + margin)
            .json();
    EXPECT_RELATIVE(price["price_intercept_usd_per_t"].toDouble(), 420, 1e-10);
    EXPECT_RELATIVE(price["price_slope_usd_per_t2"].toDouble(), 3e-5, 1e-10);
    EXPECT_RELATIVE(price["effort_cost_usd"].toDouble(), 1.8e9, 1e-10);
    EXPECT_RELATIVE(runCli(QStringList{"fit", "cost", exampleFile} + margin)
                        .json()["effort_cost_usd"]
                        .toDouble(),
                    1.8e9, 1e-10);
}

TEST(FitCommand, GrowthThatStopsAtItsBoundHasNoEstimates) {
    const Scratch scratch;
    const QString data =
        scratch.write("w.csv", "age,weight_g\n0.5,1\n1,3\n1.5,9\n2,27\n2.5,80\n3,250\n");
    const QJsonObject json = runCli({"fit", "growth", data, "--json"}).json();
    for (const char* key : {"ford_rho", "ford_alpha_g", "juvenile_weight_g"})
        EXPECT_TRUE(json[key].isNull()) << key;
    EXPECT_TRUE(json["intervals"]["ford_rho"].isNull());
    EXPECT_CONTAINS(json["cause"].toString(), "stopped at a bound");
    EXPECT_FALSE(runCli({"fit", "growth", data}).out.contains("Ford slope"));
}

TEST(FitCommand, WarnsOfARisingPriceAndWritesNothing) {
    const Scratch scratch;
    const QString data = scratch.write("p.csv", samples::risingPrices);
    const QJsonObject json = runCli({"fit", "price", data, "--json"}).json();
    EXPECT_FALSE(json["applicable"].toBool(true));
    EXPECT_CONTAINS(json["warnings"][0].toString(), "rises with the landings");
    EXPECT_EQ(runCli({"fit", "price", data, "--scenario", exampleFile, "--output",
                      scratch.path("a.pesca")})
                  .status,
              2);
    EXPECT_FALSE(QFile::exists(scratch.path("a.pesca")));
}

TEST(FitCommand, RefusesOptionsThatWouldDoNothing) {
    const Scratch scratch;
    const QString data = scratch.write("r.csv", samples::recruitment);
    const std::vector<std::pair<QStringList, QString>> cases{
        {{"fit", "weather", data}, "recruitment, growth, price"},
        {{"fit", "recruitment", data, "--margin", "0.3"}, "--margin does not apply"},
        {{"fit", "recruitment", data, "--output", scratch.path("a.pesca")},
         "--output needs --scenario"},
        {{"fit", "recruitment", data, "--years", "2004-2001"}, "not a span of years"},
        {{"fit", "growth", scratch.write("w.csv", "age,weight\n1,9\n2,20\n3,27\n"), "--ages",
          "1.5-3"},
         "at 2 ages"},
        {{"fit", "recruitment", data, "--climate-sheet", "2"}, "needs --climate"},
        {{"fit", "growth", "von-bertalanffy", "--k", "1"}, "needs --l-infinity"},
        {{"fit", "growth", "von-bertalanffy", "--ages", "1-2"}, "--ages does not apply"},
        {{"fit", "recruitment", data, "--climate-cv", "0.3"}, "--climate-cv needs --climate"},
        {{"fit", "recruitment", data, "--means", data}, "--means needs --scenario"},
        {{"fit", "recruitment", data, "--lag", "1.5"}, "a whole number"},
        {{"fit", "cost", exampleFile}, "needs --margin"},
        {{"fit", "cost", exampleFile, "--means", scratch.write("h.csv", samples::history),
          "--mean-biomass", "1e7"},
         "and not both"},
        {{"hindcast", exampleFile}, "needs --catches"}};
    for (const auto& [arguments, message] : cases) {
        const CliRun run = runCli(arguments);
        EXPECT_EQ(run.status, 2);
        EXPECT_CONTAINS(run.err, message);
    }
}

TEST(HindcastCommand, TakesSurveysFromASecondTable) {
    const Scratch scratch;
    QStringList arguments{
        "hindcast",
        exampleFile,
        "--json",
        "--catches",
        scratch.write("h.csv", samples::history),
        "--surveys",
        scratch.write("s.csv", "year,north_kt\n2002,7000\n2002,9000\n2003,9500\n")};
    EXPECT_CONTAINS(runCli(arguments).err, "--surveys-column");
    arguments << QStringList{"--surveys-column", "biomass=north_kt"};
    EXPECT_CONTAINS(runCli(arguments).err, "Several surveys share a period");
    const QJsonObject json = runCli(arguments + QStringList{"--surveys-combine", "average"}).json();
    ASSERT_EQ(json["seasons"].toArray().size(), 4);
    EXPECT_EQ(json["seasons"][0]["year"].toInt(), 2002);
    EXPECT_DOUBLE_EQ(json["seasons"][0]["predicted_t"].toDouble(), 8e6);
    EXPECT_DOUBLE_EQ(json["seasons"][0]["fraction"].toDouble(), 2.5 / 8);
    EXPECT_EQ(json["comparisons"].toInt(), 1);
    EXPECT_TRUE(json["illustrative"].toBool());
}

} // namespace
} // namespace pesca::test
