#include "tests/core/tradeoff/fixtures.h"

#include "core/tradeoff/simulation/trajectories.h"

namespace pesca::tradeoff {
namespace {

// A stock simple enough to follow on paper. Fish neither die nor grow, no more are born, and the
// 200 t of juveniles join the 800 t of adults after a season. Half is caught unless Q is 2, at
// US$10 a tonne and no cost.
//
//     season   1     2     3     4     5     6
//     Q        1     2     1     1     1     1
//     adults   800   500   500   250   125   62.5
//     catch    500   0     250   125   62.5  31.25
Scenario paperStock() {
    Scenario scenario = steadyAnchoveta(6);
    scenario.stock = {800, 8e7, 200};
    scenario.growth = {10, 0, 1};
    scenario.mortality = {0, 0};
    scenario.recruitment.p1PerT = 0;
    scenario.economy = {10, 0, 0, 0.5};
    scenario.referencePoints = {700, 900};
    scenario.environments.front().climate = TableEnvironment{NumberTable(1, {1, 2, 1, 1, 1, 1})};
    scenario.policies = {{.rule = ClimateAdaptive{{0.5, 0, 0}, {-1}}}};
    return scenario;
}

Performance performanceOf(const Scenario& scenario) {
    return assessPolicies(Fishery(scenario, 0, Job()), scenario.policies, Job()).front();
}

TEST(Indicators, MatchAStockFollowedOnPaper) {
    const Performance performance = performanceOf(paperStock());
    const IndicatorValues& got = performance.indicators;
    EXPECT_DOUBLE_EQ(performance.outcome.catchT.mean, 968.75 / 6);
    EXPECT_DOUBLE_EQ(performance.outcome.adultsT.mean, 2237.5 / 6);
    EXPECT_DOUBLE_EQ(performance.outcome.risk.mean, 5.0 / 6);
    EXPECT_DOUBLE_EQ(got.at("mean_undiscounted_profit_usd").value(), 9687.5 / 6);
    EXPECT_DOUBLE_EQ(got.at("net_present_value_usd").value(),
                     2500 + 312.5 + 78.125 + 19.53125 + 4.8828125);
    EXPECT_DOUBLE_EQ(performance.outcome.profitUsd.mean,
                     got.at("net_present_value_usd").value() / 6);
    EXPECT_EQ(got.at("worst_tenth_yearly_profit_usd").value(), 937.5);
    EXPECT_EQ(got.at("catch_variability").value(), 1); // the least for a collapse
    EXPECT_EQ(got.at("biomass_variability").value(), 1);
    EXPECT_EQ(got.at("risk_below_limit_at_least_once").value(), 1);
    EXPECT_EQ(got.at("collapse_probability").value(), 1);
    EXPECT_DOUBLE_EQ(got.at("closed_season_share").value(), 1.0 / 6);
    EXPECT_DOUBLE_EQ(got.at("juvenile_catch_share").value(), 100 / 968.75);
    EXPECT_DOUBLE_EQ(got.at("predator_biomass_share").value(), 1468.75 / 6000);
    EXPECT_FALSE(got.at("recovery_seasons"));
    EXPECT_EQ(got.at("unrecovered_fall_share").value(), 1);
}

// Doubling each season and fished by 0.75 in the second alone, the adults are 800, 2000, 1000, 2000
// and 4000 t. After a burn-in of one, they fall under 1500 once, and regain 3000 two seasons later.
TEST(Indicators, RecoveryRunsFromTheLimitToTheTarget) {
    Scenario scenario = paperStock();
    scenario.growth.fordRho = 2;
    scenario.simulation = {.seasons = 5, .burnIn = 1};
    scenario.referencePoints = {1500, 3000};
    scenario.policies = {{.rule = ClimateAdaptive{{0, 0, 0}, {0.75}}}};
    const IndicatorValues got = performanceOf(scenario).indicators;
    EXPECT_EQ(got.at("recovery_seasons").value(), 2);
    EXPECT_EQ(got.at("unrecovered_fall_share").value(), 0);
    EXPECT_EQ(got.at("collapse_probability").value(), 0);
}

TEST(Indicators, TheObjectiveSubtractsWeightedVariabilities) {
    Scenario scenario = paperStock();
    scenario.objective = {0.25, 2, 100, 10};
    scenario.referencePoints.limitBiomassT = 600; // so that 62.5 t is no collapse
    const Performance got = performanceOf(scenario);
    // Years of 500, 375 and 93.75 t.
    EXPECT_NEAR(got.indicators.at("catch_variability").value(), 208.0728 / 322.9167, 1e-5);
    EXPECT_NEAR(got.indicators.at("biomass_variability").value(), 278.4350 / 372.9167, 1e-5);
    const double meanDiscount = 63.0 / 64 / 6;
    EXPECT_NEAR(got.valueUsd.mean,
                0.75 * 2915.0390625 / 6 +
                    meanDiscount * (0.25 * 2 * 2237.5 / 6 - 100 * 0.644354 - 10 * 0.746641),
                1e-3);
}

TEST(Indicators, StandardErrorsMatchTheSpreadAcrossSeeds) {
    Scenario scenario = anchoveta(100, 40);
    std::vector<double> means;
    std::vector<double> errors;
    for (scenario.simulation.seed = 1; scenario.simulation.seed <= 200;
         ++scenario.simulation.seed) {
        const Estimate profit = outcomeOf(scenario, scenario.policies.front()).profitUsd;
        means.push_back(profit.mean);
        errors.push_back(profit.standardError);
    }
    EXPECT_RELATIVE(mean(errors), standardDeviation(means), 0.15);
}

TEST(Indicators, PoliciesTieWithinTheirPairedNoiseOrHalfAPercent) {
    const auto of = [](const std::vector<double>& values) {
        return Performance{.valueUsd = estimateMean(values), .replicateValues = values};
    };
    const std::vector performances{of({10, 50, 90, 30}), of({11, 51, 91, 31.5}),
                                   of({14, 46, 95, 27})};
    EXPECT_EQ(findTies(performances), (std::vector<Tie>{{0, 2}, {1, 2}}));
    EXPECT_EQ(findTies(std::vector{of({100, 200}), of({100.7, 200.7}), of({101.6, 201.6})}),
              (std::vector<Tie>{{0, 1}}));
}

TEST(Trajectories, AreTheQuantilesAcrossReplicates) {
    const Scenario scenario = anchoveta(41, 10);
    const BlockRecord record = recordOf(scenario, scenario.policies.front());
    const Trajectories trajectories =
        summarizeTrajectories(Simulator(scenario, scenario.environments.front(), Sample::Main),
                              scenario.policies.front(), Job());
    std::vector<double> last(record.adultsT[9].begin(), record.adultsT[9].begin() + 41);
    const Trajectory& adults = trajectories[std::size_t(Quantity::Adults)];
    EXPECT_EQ(adults.singleRuns[1][9], last[1]);
    std::ranges::sort(last);
    EXPECT_EQ(adults.spread[9].median, last[20]);
    EXPECT_DOUBLE_EQ(adults.spread[9].high90, last[38]);
}

} // namespace
} // namespace pesca::tradeoff
