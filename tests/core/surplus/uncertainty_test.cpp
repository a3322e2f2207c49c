#include "core/surplus/retrospective.h"
#include "core/surplus/stock_paths.h"
#include "tests/core/surplus/simulated_stock.h"
#include "tests/support/support.h"

namespace pesca::surplus {
namespace {

Interval intervalOf(const Estimates& estimates, Estimated quantity = Estimated::Msy) {
    return estimates.at(quantity).interval.value();
}

bool holds(const Interval& interval, double value) {
    return interval.low <= value && value <= interval.high;
}

TEST(Bootstrap, DynamicIntervalsCoverTheTruthAboutNineTimesInTen) {
    const SimulatedStock stock{.sigma = 0.15};
    int yields = 0;
    int efforts = 0;
    for (std::uint32_t trial = 0; trial < 100; ++trial) {
        const Assessment result = assess(stock.scenario(trial));
        yields += int(holds(intervalOf(result.estimates), stock.msy()));
        efforts +=
            int(holds(intervalOf(result.estimates, Estimated::Effort), stock.r / 2 / stock.q));
        EXPECT_EQ(result.failed, 0);
    }
    RecordProperty("msy_covered", yields);
    RecordProperty("effort_covered", efforts);
    EXPECT_NEAR(yields, 90, 8);
    EXPECT_NEAR(efforts, 90, 8);
}

TEST(Bootstrap, EquilibriumIntervalsCoverTheTruthAboutNineTimesInTen) {
    const RandomStream noise(5, RandomPurpose::Survey);
    int covered = 0;
    for (std::uint32_t trial = 0; trial < 400; ++trial) {
        Scenario scenario;
        for (std::uint32_t year = 1; year <= 20; ++year) {
            scenario.data.year.push_back(year);
            scenario.data.effort.emplace_back(2 * year);
            scenario.data.cpue.emplace_back(1 - 0.03 * year + 0.05 * noise.normal(trial, year));
        }
        const EquilibriumFit fit = fitEquilibrium(historyOf(scenario), Model::Schaefer);
        const Estimates estimates = estimatesOf(fit.curve, bootstrap(fit, 200, trial, Job(1)));
        covered += int(holds(intervalOf(estimates), 1 / (4 * 0.015)));
    }
    RecordProperty("msy_covered", covered);
    EXPECT_NEAR(covered, 360, 20);
}

TEST(Bootstrap, ResidualsInRunsWidenTheInterval) {
    EquilibriumFit fit{.curve = {Model::Schaefer, -0.01, 1}};
    for (int year = 0; year < 20; ++year) {
        fit.years.push_back(year);
        fit.effort.push_back(2 * year);
        fit.residuals.push_back(year < 10 ? 0.01 : -0.01);
    }
    const auto width = [&] {
        const Interval slope =
            intervalOf(estimatesOf(fit.curve, bootstrap(fit, 500, 1, Job(1))), Estimated::Slope);
        return slope.high - slope.low;
    };
    const double inRuns = width();
    // Without consecutive years there are no runs.
    for (int& year : fit.years)
        year *= 2;
    EXPECT_RELATIVE(inRuns / width(), std::sqrt(1.85 / 0.15), 1e-6);
}

TEST(Bootstrap, FollowsTheSeedAndNotTheThreads) {
    Scenario scenario = SimulatedStock{.sigma = 0.15}.scenario();
    const auto low = intervalOf(assess(scenario, Job(1)).estimates).low;
    EXPECT_EQ(intervalOf(assess(scenario, Job(4)).estimates).low, low);
    scenario.seed = 2;
    EXPECT_NE(intervalOf(assess(scenario).estimates).low, low);
}

TEST(Bootstrap, AWeakSlopeLeavesTheIntervalOpen) {
    const Assessment result =
        assess({.data = {{1, 2, 3, 4, 5, 6}, {}, {1, 2, 3, 4, 5, 6}, {5, 7, 4, 6, 4, 5.5}}});
    EXPECT_TRUE(std::isfinite(intervalOf(result.estimates).low));
    EXPECT_EQ(intervalOf(result.estimates).high, HUGE_VAL);
    EXPECT_GT(result.withoutMsy, 0.05 * result.replicates);
    EXPECT_CONTAINS(cautionText(result), "no upper limit");
}

TEST(Bootstrap, CanBeCancelled) {
    std::stop_source stop;
    const Job job(1, stop.get_token(), [&](double) { stop.request_stop(); });
    EXPECT_THROW(assess(SimulatedStock{.sigma = 0.1}.scenario(), job), Cancelled);
}

TEST(StockStatus, IsTheSimulatedOne) {
    const SimulatedStock stock;
    const Scenario scenario = stock.scenario();
    const Assessment result = assess(scenario);
    const StockStatus status = stockStatus(result);
    ASSERT_EQ(status.years.size(), 31);
    for (int year = 0; year < 30; ++year) {
        const double biomass = scenario.data.cpue[year].value() / stock.q;
        EXPECT_RELATIVE(status.years[year].relativeBiomass, biomass / 500, 1e-4);
        EXPECT_EQ(status.years[year].riskBelowBmsy, biomass < 500 ? 1 : 0);
    }
    EXPECT_RELATIVE(status.years[2004 - 1990].relativeHarvestRate.value(), 1.8, 1e-4);
    EXPECT_RELATIVE(status.lastYear.front().relativeHarvestRate, 0.4, 1e-3);
    EXPECT_EQ(status.riskAboveFmsy, 0);
}

TEST(Projection, SettlesWhereProductionEqualsTheCatch) {
    Scenario scenario = SimulatedStock().scenario();
    scenario.projectedYears = 200;
    scenario.projectedCatch = 75; // 0.4·B·(1 − B/1000) = 75 at B = 750
    const Projection projection = project(assess(scenario));
    EXPECT_EQ(projection.chosen.years.front().year, 2020);
    EXPECT_EQ(projection.chosen.years.back().year, 2220);
    EXPECT_RELATIVE(projection.chosen.years.back().biomass, 750, 1e-4);
    EXPECT_RELATIVE(projection.alternatives.front().years.back().biomass, 1000, 1e-4);
    const StockYear& overfished = projection.alternatives.back().years.back();
    EXPECT_EQ(overfished.biomass, 0);
    EXPECT_EQ(overfished.riskExhausted, 1);
}

TEST(Projection, RepeatsTheLastCatchUnlessOneIsChosen) {
    const Scenario scenario = SimulatedStock().scenario();
    EXPECT_EQ(project(assess(scenario)).chosen.yearlyCatch, scenario.data.catches.back());
}

TEST(Retrospective, ShowsAPatternOnlyWhereTheIndexDrifts) {
    Scenario scenario = SimulatedStock().scenario();
    const Retrospective exact = retrospective(assess(scenario));
    ASSERT_EQ(exact.fits.size(), 1 + 5);
    EXPECT_EQ(exact.fits.back().lastYear, 2014);
    EXPECT_EQ(exact.fits.back().years.size(), 2015 - 1990 + 1);
    EXPECT_NEAR(exact.rho(&StockYear::biomass).value(), 0, 1e-5);

    for (int year = 25; year < 30; ++year)
        scenario.data.cpue[year] = scenario.data.cpue[year].value() * std::pow(0.8, year - 24);
    EXPECT_GT(retrospective(assess(scenario)).rho(&StockYear::relativeBiomass).value(), 0.05);
}

TEST(Retrospective, LeavesOutSeriesTooShortToFit) {
    const Retrospective result = retrospective(assess(SimulatedStock{.years = 7}.scenario()));
    EXPECT_TRUE(result.fits.at(2).isFitted());
    EXPECT_FALSE(result.fits.at(3).isFitted());
}

TEST(Comparison, KeepsTheMethodsThatCanBeFitted) {
    auto scenario = test::example<Scenario>("anchoveta-1960-1971.pesca");
    scenario.data.cpue[5].reset();
    const std::vector<ComparedFit> fits = compareMethods(scenario);
    ASSERT_EQ(fits.size(), 7);
    for (const ComparedFit& fit : fits) {
        EXPECT_EQ(fit.assessment.has_value(), fit.method == Method::Equilibrium);
        EXPECT_EQ(fit.failure && fit.failure().contains("1965"), fit.method != Method::Equilibrium);
    }
}

} // namespace
} // namespace pesca::surplus
