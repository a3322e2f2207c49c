#include "tests/app/commands/answer/fixtures.h"

namespace pesca::test {
namespace {

TEST(ShockCommand, GivesEachRuleUnderEachCurveBesideNoFishing) {
    const QJsonObject json =
        jsonOf(onFitted("shock", {"simulation.replicates=128", "shock.q=[1.5,3]"})
               << QStringList{"--environment", "Histórico"});
    EXPECT_EQ(json["q"], (QJsonArray{1.5, 3}));
    EXPECT_EQ(json["results"].toArray().size(), 10);
    EXPECT_EQ(json["unfished"][1]["curve"], "beverton-holt");
    EXPECT_EQ(json["unfished"][1]["profit_lost_usd"], 0);
    EXPECT_GT(json["results"][0]["risk"].toDouble(),
              json["results"][0]["risk_without_shock"].toDouble() + 0.5);
    const QJsonObject plain = jsonOf(onAnchoveta("shock"));
    EXPECT_TRUE(plain["q"].isNull() && plain["results"][0]["curve"].isNull());
}

TEST(ShockCommand, RefusesAnImpossibleEpisodeWithTheCause) {
    expectRefusal(onAnchoveta("shock", {"shock.years=\"1900-1901\""}), "ICEN runs from 1950");
    expectRefusal(onAnchoveta("shock", {"shock.q=[1,0]"}), "0 at position 2");
    expectRefusal(onAnchoveta("shock", {"shock.seasons=1995"}), "the limit is 2000");
    expectRefusal(onAnchoveta("shock", {"shock.q=[2]", "shock.strength=2"}), "of one kind");
}

TEST(Climates, ATypedElNinoRunsEveryReplicateAndHasItsOwnEarlyRisk) {
    auto scenario = example<tradeoff::Scenario>("anchoveta-ajustada.pesca");
    QStringList rows{"[1.3]", "[3]", "[2.3]", "[1.1]"};
    rows << QStringList(196, "[1]");
    scenario.simulation.replicates = 128;
    const Scratch scratch;
    const QString text = readTextFile(savedIn(scratch, scenario)) +
                         "\n[[environment]]\nname = \"Typed\"\ntype = \"table\"\nvalues = [" +
                         rows.join(',') + "]\n";
    const QJsonValue result = jsonOf({"simulate", scratch.write("a.pesca", text.toUtf8()),
                                      "--environment", "Typed"})["results"][0];
    EXPECT_GT(result["profit_standard_error_usd"].toDouble(), 0);
    EXPECT_GT(result["early_risk_below_limit"].toDouble(), 0.15);
    EXPECT_LT(result["risk_below_limit"].toDouble(), 0.05);
}

// The environment that `climate` adds to an example, which is saved as o.pesca.
tradeoff::HistoryEnvironment addedClimate(const Scratch& scratch, const QString& exampleName,
                                          const QStringList& data) {
    const QString output = scratch.path("o.pesca");
    wordsOf(QStringList{"climate", "--scenario", ":/examples/" + exampleName + ".pesca", "--output",
                        output, "--environment", "New"} +
            data);
    return std::get<tradeoff::HistoryEnvironment>(
        loadScenario(output).as<tradeoff::Scenario>().environments.back().climate);
}

double riskInAddedClimate(const Scratch& scratch) {
    return jsonOf({"simulate", scratch.path("o.pesca"), "--environment", "New", "--set",
                   "simulation.replicates=256"})["results"][0]["risk_below_limit"]
        .toDouble();
}

TEST(Climates, AGapDiscardsOnlyItsOwnSeason) {
    const Scratch scratch;
    const Series index =
        addedClimate(scratch, "anchoveta", {dataFile("cases/index-three-months-missing.csv")})
            .index;
    EXPECT_EQ(index.size(), 60U);
    EXPECT_EQ(std::ranges::count(index, false, &std::optional<double>::has_value), 1);
    EXPECT_NEAR(riskInAddedClimate(scratch), 0.09, 0.02);
}

TEST(Climates, ChosenYearsKeepTheirWarmthAndAFittedIndexItsCv) {
    const QString icen = sharedDataFile("ICEN.txt");
    if (icen.isEmpty())
        GTEST_SKIP();
    const Scratch scratch;
    const std::vector<double> q =
        addedClimate(scratch, "anchoveta", {icen, "--years", "1997-1998", "--use", "replay"}).q();
    const std::array expected{1.312, 3.272, 2.332, 1.096};
    ASSERT_EQ(q.size(), expected.size());
    for (std::size_t season = 0; season < q.size(); ++season)
        EXPECT_NEAR(q[season], expected[season], 1e-3);
    EXPECT_EQ(addedClimate(scratch, "anchoveta-ajustada", {icen}).cv, 0.09725);
    EXPECT_NEAR(riskInAddedClimate(scratch), 0.04, 0.01);
}

} // namespace
} // namespace pesca::test
