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
    EXPECT_CONTAINS(runOnFormulas("simulate", {"policy.1.formula=tope * Season",
                                               R"(policy.1.parameter=["Season", "tope"])"})
                        .err,
                    "Did you mean the variable season?");
}

} // namespace
} // namespace pesca::test
