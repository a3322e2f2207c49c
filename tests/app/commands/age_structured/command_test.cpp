#include "tests/support/support.h"

#include <QFileInfo>

namespace pesca::test {
namespace {

CliRun harvest(const QStringList& options, const QString& example = "caballa-atlantico.pesca") {
    return runCli(QStringList{"harvest", sourceFile("resources/examples/" + example)} + options);
}

TEST(HarvestCommand, GivesTheOptimumAsJson) {
    const CliRun run = harvest({"--json"});
    ASSERT_EQ(run.status, 0) << run.err.toStdString();
    const QJsonObject json = run.json();
    EXPECT_RELATIVE(json["net_present_value"].toDouble(), 12375.9, 5e-4);
    EXPECT_RELATIVE(json["mean_biomass_t"].toDouble(), 5.165e6, 5e-3);
    EXPECT_RELATIVE(json["mean_catch_t"].toDouble(), 0.2e6, 0.15);
    EXPECT_EQ(json["mean_recruits_millions"].toDouble(), 4500);
    EXPECT_GT(json["final_spawning_biomass_t"].toDouble(), 1.84e6);
    const QJsonArray fishing = json["fishing_mortality"].toArray();
    ASSERT_EQ(fishing.size(), 100);
    double cost = 0;
    for (int year = 1; year <= 100; ++year)
        cost += 23'000 * fishing[year - 1].toDouble() / std::pow(1.05, year);
    EXPECT_RELATIVE(json["cost_present_value"].toDouble(), cost, 1e-12);
}

TEST(HarvestCommand, SetsTheOptimumBesideTheReferences) {
    const QJsonArray rows = harvest({"--json"}).json()["comparison"].toArray();
    ASSERT_EQ(rows.size(), 4);
    EXPECT_EQ(rows.at(0)["share_of_optimum"].toDouble(), 1);
    EXPECT_EQ(rows.at(1)["plan"].toString(), "best-constant");
    EXPECT_NEAR(rows.at(1)["share_of_optimum"].toDouble(), 9634.02 / 12376.7, 1e-4);
    const QJsonObject held =
        harvest({"--json", "--constant",
                 QString::number(rows.at(3)["fishing_mortality"].toDouble(), 'g', 17)})
            .json();
    EXPECT_EQ(rows.at(3)["net_present_value"].toDouble(), held["net_present_value"].toDouble());
    EXPECT_EQ(rows.at(3)["mean_catch_t"].toDouble(), held["mean_catch_t"].toDouble());
    EXPECT_CONTAINS(harvest({}).out, "That F earns: 78%");
}

TEST(HarvestCommand, SaysWhyAReferenceHasNoFigures) {
    const QStringList capped{"--set", "constraints.max_fishing_mortality=0.1"};
    const QJsonValue row =
        harvest(capped + QStringList{"--json"}).json()["comparison"].toArray().at(2);
    EXPECT_EQ(row["status"].toString(), "above-max");
    EXPECT_GT(row["fishing_mortality"].toDouble(), 0.1);
    EXPECT_TRUE(row["net_present_value"].isNull());
    EXPECT_CONTAINS(harvest(capped).out.simplified(),
                    "above the highest fishing mortality allowed, 0.1");
    EXPECT_CONTAINS(harvest({"--set", "selectivity.2.values=[0,0,0,0,0,0,0,0,0,0,0,1,1]"}).out,
                    "F40% does not exist");
}

TEST(HarvestCommand, SimulatesAConstantFishingMortality) {
    EXPECT_NEAR(harvest({"--constant", "0.06", "--json"}).json()["net_present_value"].toDouble(),
                9632.757, 0.001);
    EXPECT_CONTAINS(harvest({"--constant", "2"}).err, "below the floor");
}

TEST(HarvestCommand, RunsEveryStudyWithItsChartAndTable) {
    const Scratch scratch;
    const std::map<QString, QString> keys{
        {"optimum", "net_present_value"},  {"combinations", "combinations"},
        {"scenarios", "scenarios"},        {"constant", "curves"},
        {"history", "share_optimum_wins"}, {"shadow-cost", "limits"}};
    for (const auto& [study, key] : keys) {
        const CliRun run =
            harvest({"--study", study, "--json", "--set", "simulation.replicates=3", "--chart",
                     scratch.path(study + ".svg"), "--table", scratch.path(study + ".csv")},
                    "caballa-historia.pesca");
        ASSERT_EQ(run.status, 0) << run.err.toStdString();
        EXPECT_TRUE(run.json().contains(key));
        EXPECT_GT(QFileInfo(scratch.path(study + ".svg")).size(), 1000);
        EXPECT_FALSE(readTextFile(scratch.path(study + ".csv")).contains("nan"));
    }
}

TEST(HarvestCommand, SaysThatARandomOptimumIsACeiling) {
    const QStringList few{"--set", "simulation.replicates=2"};
    EXPECT_CONTAINS(harvest(few, "caballa-historia.pesca").out, "ceiling");
    EXPECT_CONTAINS(harvest(few + QStringList{"--lang", "es"}, "caballa-historia.pesca").out,
                    "techo");
    EXPECT_FALSE(harvest({}).out.contains("ceiling"));
}

TEST(HarvestCommand, APlusGroupIsOffUnlessSet) {
    const auto spawnersT = [](const QStringList& options) {
        return runCli(QStringList{"harvest", dataFile("cases/plus-group.pesca"), "--constant", "0",
                                  "--json"} +
                      options)
            .json()["final_spawning_biomass_t"]
            .toDouble();
    };
    EXPECT_NEAR(spawnersT({}), 386'976, 1);
    EXPECT_NEAR(spawnersT({"--set", "stock.plus_group=true"}), 989'920, 1);
}

TEST(HarvestCommand, CountsThePathsThatCannotReachTheFloor) {
    const QJsonObject json =
        harvest({"--json", "--set", "recruitment.type=random", "--set", "simulation.replicates=10",
                 "--set", "constraints.final_spawning_biomass_t=6e6"})
            .json();
    EXPECT_GT(json["paths_floor_unreachable"].toInt(), 0);
    EXPECT_EQ(json["paths_used"], 10);
    EXPECT_CONTAINS(json["warnings"].toArray().at(0).toString(), "of 10 paths");
}

TEST(HarvestCommand, RefusesWhatItCannotDo) {
    const std::vector<std::pair<QStringList, QString>> cases{
        {{"--set", "constraints.final_spawning_biomass_t=2e7"}, "cannot be met"},
        {{"--set", "constraints.final_spawning_biomass_t=1.84"}, "millions of t"},
        {{"--constant", "-1"}, "--constant"},
        {{"--constant", "1", "--study", "history"}, "not both"},
        {{"--study", "histroy"}, "shadow-cost"},
        {{"--study", "history"}, "history.fishing_mortality"}};
    for (const auto& [options, message] : cases) {
        const CliRun run = harvest(options);
        EXPECT_EQ(run.status, 2);
        EXPECT_CONTAINS(run.err, message);
        EXPECT_EQ(run.out, "");
    }
}

} // namespace
} // namespace pesca::test
