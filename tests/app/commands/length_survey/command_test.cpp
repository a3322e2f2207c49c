#include "tests/support/support.h"

namespace pesca::test {
namespace {

CliRun decision(const QStringList& options) {
    return runCli(QStringList{"decision", sourceFile("resources/examples/anchoveta-tallas.pesca")} +
                  options);
}

TEST(LengthCommand, GivesTheKeysOfItsContract) {
    const QJsonObject json = decision({"--json", "--quota", "1253985.808"}).json();
    EXPECT_NEAR(json["survey_biomass_t"].toDouble(), 6'269'929, 0.5);
    ASSERT_EQ(json["rows"].toArray().size(), 33);
    EXPECT_EQ(json["rows"][10]["fraction"], 0.5);
    for (const QJsonValue& row : {json["rows"][4], json["own_quota"][0]}) {
        EXPECT_EQ(row["environment"], "Neutro");
        EXPECT_NEAR(row["fishing_mortality"].toDouble(), 0.2965880424, 1e-8);
        EXPECT_NEAR(row["spawning_biomass_t"].toDouble(), 5532478.947, 1);
        EXPECT_NEAR(row["juvenile_share_by_weight"].toDouble(), 0.08424605616, 1e-8);
        EXPECT_NEAR(row["risk_below_target"].toDouble(), 0.208382, 1e-5);
    }
    EXPECT_NEAR(json["advice"][2]["quota_t"].toDouble(), 319'014, 1);
}

TEST(LengthCommand, SaysAClosureAndRefusesAQuotaThatCannotBeLanded) {
    EXPECT_CONTAINS(decision({"--set", "survey.official_biomass_t=3e6"}).out,
                    "keep the fishery closed");
    const CliRun run = decision({"--quota", "2e7"});
    EXPECT_EQ(run.status, 2);
    EXPECT_CONTAINS(run.err, "cannot yield 20 million t");
}

CliRun decisionOn(const QString& table, const QStringList& options = {}) {
    return decision(QStringList{"--json", "--lengths", dataFile("cases/" + table)} + options);
}

TEST(LengthCommand, ReadsSurveysAsStaffLayThemOut) {
    const QStringList add{"--combine", "add"};
    for (const auto& [run, surveyT, quotaT] :
         {std::tuple(decisionOn("lengths-with-summary.csv"), 5'473'191, 722'549),
          {decisionOn("lengths-by-zone.csv", {"--column", "number=Total"}), 5'473'191, 722'549},
          {decisionOn("lengths-by-zone.csv", add), 5'473'191, 722'549},
          {decisionOn("length-intervals.csv"), 5'813'961, 975'825},
          {decisionOn("lengths-zone-in-rows.csv", add), 6'269'929, 1'762'815},
          {decisionOn("lengths-in-thousands.csv", {"--unit", "number=thousands"}), 5'679'695,
           1'134'905}}) {
        EXPECT_NEAR(run.json()["survey_biomass_t"].toDouble(), surveyT, 1);
        EXPECT_NEAR(run.json()["advice"][0]["quota_t"].toDouble(), quotaT, 1);
    }
}

TEST(LengthCommand, RefusesWhatWouldGiveAWrongQuota) {
    for (const auto& [run, cause] :
         {std::pair(decisionOn("lengths-by-zone.csv"), "“Total”"),
          {decisionOn("lengths-by-zone.csv", {"--replicates"}),
           "add up to “Total”, so they are zones"},
          {decisionOn("one-fish-a-row.csv"), "Each row seems to be one fish"},
          {decisionOn("lengths-class-missing.csv"), "class of 14 cm"},
          {decisionOn("lengths-in-thousands.csv"),
           "lengths-in-thousands.csv: survey.number_millions"},
          {decision({"--set", "advice.limit_biomass_t=4"}), "millions of t"},
          {decision({"--set", "environment.1.l_infinity_cm=192.1"}), "192.1 cm"},
          {decision({"--set", "environment.1.mortality_from_cm=[80,120]"}), "in mm"},
          {decision({"--quota", "1.5"}), "1.5 t"}}) {
        EXPECT_EQ(run.status, 2);
        EXPECT_CONTAINS(run.err, cause);
    }
    EXPECT_EQ(decision({"--set", "advice.limit_biomass_t=4", "--force"}).status, 0);
}

TEST(LengthCommand, RefusesAnOptionThatItCannotObey) {
    const Scratch scratch;
    const QString tradeoff = sourceFile("resources/examples/anchoveta.pesca");
    for (const auto& [run, cause] :
         {std::pair(decision({"--q", "1.8"}), "--q needs a scenario of kind tradeoff"),
          {decision({"--replicates"}), "--replicates needs --lengths"},
          {decision({"--column", "number=a"}), "--column needs --lengths"},
          {decision({"--base", tradeoff}), "--base needs --start-tradeoff"},
          {decisionOn("lengths-by-zone.csv", {"--combine", "average"}), "--combine"},
          {decisionOn("length-intervals.csv", {"--set", "survey.replicates_millions=[]"}),
           "replicates_millions"},
          {runCli({"decision", tradeoff, "--lengths", dataFile("cases/length-intervals.csv")}),
           "--lengths needs a scenario of kind length-survey"},
          {runCli({"decision", tradeoff, "--output", scratch.path("o.pesca")}),
           "--output needs"}}) {
        EXPECT_EQ(run.status, 2);
        EXPECT_CONTAINS(run.err, cause);
    }
}

TEST(LengthCommand, ReadsATableAndGoesOnToATradeoff) {
    const Scratch scratch;
    const QString table =
        scratch.write("tallas.csv", "talla;número (millones)\n11;100000\n14;300000\n12;0\n");
    const CliRun run = decision({"--lengths", table, "--output", scratch.path("a.pesca"),
                                 "--start-tradeoff", scratch.path("b.pesca")});
    EXPECT_CONTAINS(run.out, "Classes under 12 cm became");
    const double tonnes = 0.0036 * (1e5 * std::pow(11, 3.2189) + 3e5 * std::pow(14, 3.2189));
    EXPECT_RELATIVE(runCli({"decision", scratch.path("a.pesca"), "--json"})
                        .json()["survey_biomass_t"]
                        .toDouble(),
                    tonnes, 1e-12);
    const QJsonValue row =
        runCli({"decision", scratch.path("b.pesca"), "--json"}).json()["rows"][2];
    EXPECT_RELATIVE(row["quota_t"].toDouble() / row["fraction"].toDouble(), tonnes, 1e-9);
}

} // namespace
} // namespace pesca::test
