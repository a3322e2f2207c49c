#include "tests/support/support.h"

#include <QJsonDocument>

namespace pesca::test {
namespace {

CliRun runOnFormulas(const QString& command, const QStringList& settings) {
    QStringList arguments{command, ":/examples/anchoveta-formulas.pesca", "--json"};
    for (const QString& setting :
         QStringList{"simulation.replicates=50", "simulation.seasons=40"} + settings)
        arguments << "--set" << setting;
    return runCli(arguments);
}

TEST(FormulaCommand, AFrontiersPointPastedBackGivesItsFigures) {
    const QJsonValue point =
        runOnFormulas("frontier", {}).json().value("frontiers")[0]["points"][3];
    const QJsonObject parameters = point["parameters"].toObject();
    EXPECT_EQ(parameters.keys(), (QStringList{"formula", "high", "low", "parameter", "value"}));
    const QString values =
        QJsonDocument(parameters["value"].toArray()).toJson(QJsonDocument::Compact);
    const CliRun run = runOnFormulas("simulate", {"policy.1.value=" + values});
    EXPECT_EQ(run.json().value("results")[0]["mean_profit_usd"], point["mean_profit_usd"]);
    EXPECT_EQ(run.err, "");
}

TEST(FormulaCommand, CountsTheSeasonsThatGaveNoNumber) {
    for (const char* command : {"simulate", "optimize", "frontier"}) {
        const CliRun run =
            runOnFormulas(command, {"policy.1.formula=tope * freno + 0 * log(season - 1)"});
        EXPECT_EQ(run.status, 0);
        EXPECT_CONTAINS(run.err, "gave no number in 1000 of the 2000 seasons");
    }
}

TEST(FormulaCommand, WarnsOfLikelySlips) {
    EXPECT_CONTAINS(runOnFormulas("simulate", {"policy.1.formula=if(B > 5, tope, freno)"}).err,
                    "sets 5 against a biomass");
    EXPECT_CONTAINS(runOnFormulas("simulate", {"policy.1.formula=tope"}).err,
                    "does not use its parameter freno");
    EXPECT_CONTAINS(runOnFormulas("simulate", {"policy.1.formula=freno * Season",
                                               R"(policy.1.parameter=["freno", "Season"])"})
                        .err,
                    "Did you mean season?");
    for (const auto& [text, caution] :
         {std::pair("0.35 * min(1, B / 8)", "sets 8 against"),
          std::pair("if(B + J > 5, 0.25, 0)", "sets 5 against"),
          std::pair("min(35, 1 - target / G)", "35 stands where a share"),
          std::pair("if(J / X > 40, 0, 0.25)", "40 stands where a share"),
          std::pair("min(35, 100 * (1 - target / G))", "35 stands where a share"),
          std::pair("clamp(1 - target / G, 0,35)", "35 stands where a share")})
        EXPECT_CONTAINS(runOnFormulas("simulate", {QString("policy.1.formula=") + text}).err,
                        caution);
    EXPECT_CONTAINS(
        runOnFormulas("optimize", {"policy.1.high.2=0.05", "policy.1.value.2=0.01"}).err,
        "at an end of the range of tope");
}

TEST(FormulaCommand, PercentagesAndLogarithmsAreNoSlips) {
    for (const char* text :
         {"if(100 * J / X > 40, freno, 1) * tope",
          "min(35, 100 * (1 - target / B)) / 100 * freno * tope", "if(log(B) > 15, tope, freno)",
          "max(0,1 - target / G) * freno * tope"})
        EXPECT_EQ(runOnFormulas("simulate", {QString("policy.1.formula=") + text}).err, "") << text;
}

} // namespace
} // namespace pesca::test
