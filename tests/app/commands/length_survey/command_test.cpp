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
