#include "core/fields/field_edits.h"
#include "core/tradeoff/variable_parameters.h"
#include "tests/support/support.h"
#include "ui/results/tradeoff/presentations.h"

namespace pesca::test {
namespace {

using namespace tradeoff;

Scenario smallTradeoff() {
    return loadScenario(dataFile("tradeoff/small.pesca")).as<Scenario>();
}

// One season, in which the best profit is (C1·X − θ)² / (4·C2·X²), and biomass is that at the
// start.
Scenario oneSeason() {
    Scenario scenario = smallTradeoff();
    scenario.simulation.seasons = 1;
    scenario.simulation.burnIn = 0;
    scenario.economy = {420, 3e-5, 1.8e9, 1};
    scenario.objective.biomassWeight = 0;
    return scenario;
}

double bestProfit(const Scenario& scenario, double price, double cost) {
    const double stock = scenario.stock.adultBiomassT + scenario.stock.juvenileBiomassT;
    return std::pow(price - cost / stock, 2) / (4 * 3e-5);
}

const Swing& swingOf(const Sensitivity& result, const QString& path) {
    return result.swings.at(std::ranges::find(result.swings, path, &Swing::path) -
                            result.swings.begin());
}

TEST(Sensitivity, TornadoAndSweepMatchTheClosedFormOfOneSeason) {
    Scenario scenario = oneSeason();
    scenario.sensitivity = {
        .parameter = "economy.effort_cost_usd", .from = 2e9, .to = 1e9, .steps = 3};
    const Sensitivity result = analyseSensitivity(scenario, 0, {});
    EXPECT_RELATIVE(result.base.outcome.profitUsd.mean, bestProfit(scenario, 420, 1.8e9), 1e-5);
    const Swing& widest = result.swings.front();
    EXPECT_EQ(widest.path, "economy.price_intercept_usd_per_t");
    EXPECT_RELATIVE(widest.low.best.outcome.profitUsd.mean, bestProfit(scenario, 378, 1.8e9), 1e-5);
    EXPECT_RELATIVE(widest.high.best.outcome.profitUsd.mean, bestProfit(scenario, 462, 1.8e9),
                    1e-5);
    EXPECT_LT(
        swingOf(result, "recruitment.p1_per_t").span(&Outcome::profitUsd, result.base.outcome),
        1e-5 * result.base.outcome.profitUsd.mean);
    ASSERT_EQ(result.sweep.size(), 3U);
    EXPECT_EQ(result.sweep[1].value, 1.5e9);
    for (const Variant& variant : result.sweep)
        EXPECT_RELATIVE(variant.best.outcome.profitUsd.mean,
                        bestProfit(scenario, 420, variant.value), 1e-5);
}

TEST(Sensitivity, StaysInRangeAndLeavesZerosAndChoicesAlone) {
    Scenario scenario = oneSeason();
    scenario.mortality.fraction = 0.95;
    scenario.mortality.sensitivity = -0.1;
    scenario.recruitment.sigma = 0;
    const Sensitivity result = analyseSensitivity(scenario, 0, {});
    EXPECT_EQ(swingOf(result, "mortality.fraction").high.value, 1);
    EXPECT_NEAR(swingOf(result, "mortality.sensitivity").low.value, -0.11, 1e-12);
    EXPECT_EQ(result.sweep.back().value, 1);
    EXPECT_TRUE(result.zeroPaths.contains("recruitment.sigma"));
    EXPECT_EQ(std::ranges::count(result.swings, "economy.discount_factor", &Swing::path), 0);
}

TEST(Sensitivity, SweepsAnEnvironmentsParameterInThatEnvironment) {
    Scenario scenario = example<Scenario>("anchoveta.pesca");
    scenario.simulation = {.seasons = 20, .replicates = 8};
    scenario.sensitivity = {.parameter = "environment.3.mean", .steps = 2};
    const Sensitivity result = analyseSensitivity(scenario, 0, {});
    EXPECT_EQ(result.sweepEnvironment, 2);
    ASSERT_TRUE(result.sweep[1].best.found());
    EXPECT_GT(result.sweep[0].best.outcome.adultsT.mean,
              1.5 * result.sweep[1].best.outcome.adultsT.mean);
    EXPECT_EQ(std::ranges::count(result.swings, "environment.1.cv", &Swing::path), 1);
    EXPECT_EQ(std::ranges::count(result.swings, "environment.3.cv", &Swing::path), 0);
}

TEST(Sensitivity, AValueWithNoOptimumIsBlankAndSaidSo) {
    Scenario scenario = smallTradeoff();
    scenario.referencePoints.limitBiomassT = 3e6;
    scenario.management.maxRisk = 0.05;
    scenario.sensitivity = {.from = 0.2, .to = 0.99, .steps = 2};
    const Sensitivity result = analyseSensitivity(scenario, 0, {});
    EXPECT_TRUE(result.sweep[0].best.found());
    EXPECT_FALSE(result.sweep[1].best.found());
    EXPECT_CONTAINS(presentSensitivity(result, scenario).notes.texts().join(' '), "left blank");
}

TEST(Sensitivity, ChoosingAnotherParameterDropsTheOldEnds) {
    Scenario scenario = smallTradeoff();
    scenario.sensitivity.from = 0.1;
    const AnyScenario edited =
        withField(scenario, "sensitivity.parameter_choice", QString("growth.ford_rho"));
    EXPECT_EQ(edited.as<Scenario>().sensitivity.parameter, "growth.ford_rho");
    EXPECT_FALSE(edited.as<Scenario>().sensitivity.from.has_value());
    EXPECT_TRUE(parseScenario(scenarioText(edited), "a.pesca") == edited);
}

TEST(SensitivityCommand, EachPointIsWhatOptimizeGivesWithThatValueSet) {
    const QString file = dataFile("tradeoff/small.pesca");
    const QJsonObject json = runCli({"sensitivity", file, "--sweep", "growth.ford_rho", "--from",
                                     "0.7", "--to", "0.9", "--json"})
                                 .json();
    const QJsonValue point = json["sweep"]["points"][0];
    const QJsonObject alone = runCli({"optimize", file, "--environment", "Tabla", "--set",
                                      "growth.ford_rho=0.7", "--json"})
                                  .json();
    const QJsonValue optimum = alone["results"][0];
    EXPECT_GT(point["mean_profit_usd"].toDouble(), 0);
    EXPECT_EQ(point["mean_profit_usd"], optimum["mean_profit_usd"]);
    EXPECT_EQ(point["parameters"], optimum["parameters"]);
}

TEST(SensitivityCommand, NamesTheRemedyForBadSettings) {
    const std::vector<std::pair<QStringList, QString>> cases{
        {{"--policy", "Nadie"}, "no policy “Nadie”"},
        {{"--sweep", "mortality.fracton"}, "nearest is mortality.fraction"},
        {{"--to", "2"}, "from 0 to 1"},
        {{"--from", "0.3", "--to", "0.3"}, "same value"}};
    for (const auto& [options, remedy] : cases) {
        const CliRun run =
            runCli(QStringList{"sensitivity", dataFile("tradeoff/small.pesca")} + options);
        EXPECT_EQ(run.status, 2);
        EXPECT_CONTAINS(run.err, remedy);
    }
}

} // namespace
} // namespace pesca::test
