#include "core/fields/field_tree.h"
#include "core/viability/fit.h"
#include "tests/core/viability/fixtures.h"

namespace pesca::viability {
namespace {

// Years from the published model, fished so that both stocks range widely.
Scenario syntheticSeries(int years, double sigma, std::uint32_t replicate) {
    Scenario scenario{.fit = {.resamples = 100}};
    const RandomStream noise(7, RandomPurpose::Growth);
    Draws draws(replicate);
    Tonnes state = scenario.current;
    for (int year = 0; year < years; ++year) {
        const Tonnes unfished = Parameters().unfished(state);
        const Tonnes aim = kilotonnes(draws.between(4000, 20'000), draws.between(150, 500));
        scenario.data.years.push_back(1900 + year);
        for (const Species species : bothSpecies) {
            const double left = std::min(aim[species], unfished[species]);
            scenario.data.biomass[species].emplace_back(state[species]);
            scenario.data.catches[species].emplace_back(unfished[species] - left);
            state[species] =
                left * std::exp(sigma * noise.normal(replicate, 2 * year + int(species)));
        }
    }
    scenario.fishery.model = {1.5, 30e6, 0.5e-6, 1.2, 1e-8};
    return scenario;
}

// The figures come from a separate random search on the same criterion.
TEST(Fit, DoesBetterThanThePublishedParameters) {
    const Scenario scenario = anchovetaAndHake();
    const Fit fit = fitParameters(scenario);
    EXPECT_NEAR(hindcast(scenario.fishery.model, scenario.data).criterion().value(), 16.46307,
                1e-5);
    EXPECT_NEAR(fit.hindcast.criterion().value(), 4.87383, 1e-5);
    EXPECT_NEAR(fit.model.preyGrowth, 5.2267, 1e-3);
    EXPECT_NEAR(fit.model.predatorGrowth, 1.13791, 1e-4);
    EXPECT_EQ(fit.model.conversionPerT, 0);
    EXPECT_LT(fit.failedResamples, 10);

    const Interval prey = fit[Quantity::LargestPreyCatch].interval;
    EXPECT_GT(prey.high, 3 * prey.low) << "eleven years determine it weakly";
}

TEST(Fit, RecoversTheParametersOfAnExactSeries) {
    const Parameters fitted = fitParameters(syntheticSeries(15, 0, 0)).model;
    EXPECT_RELATIVE(fitted.preyGrowth, 2.24, 1e-4);
    EXPECT_RELATIVE(fitted.kappaT, 64'672e3, 1e-4);
    EXPECT_RELATIVE(fitted.predationPerT, 1.23e-6, 1e-4);
    EXPECT_RELATIVE(fitted.predatorGrowth, 0.98, 1e-4);
    EXPECT_RELATIVE(fitted.conversionPerT, 4.326e-8, 1e-4);
}

TEST(Fit, IntervalsMostlyCoverTheTruth) {
    const std::array truth{2.24, 64'672e3, 1.23e-6, 0.98, 4.326e-8, 5'260'820.0, 56'564.0};
    constexpr int series = 30;
    int covered = 0;
    for (int replicate = 0; replicate < series; ++replicate) {
        const Fit fit = fitParameters(syntheticSeries(20, 0.1, replicate));
        for (std::size_t i = 0; i < truth.size(); ++i) {
            const Interval interval = fit.quantities[i].interval;
            covered += int(interval.low <= truth[i] && truth[i] <= interval.high);
        }
    }
    EXPECT_NEAR(double(covered) / (series * truth.size()), 0.92, 0.06);
}

TEST(Fit, DoesNotDependOnItsStartOrOnThreads) {
    Scenario scenario = anchovetaAndHake();
    scenario.fit.resamples = 100;
    const Fit first = fitParameters(scenario, Job(1));
    EXPECT_EQ(fitParameters(scenario, Job(3))[Quantity::Kappa].resamples,
              first[Quantity::Kappa].resamples);
    scenario.fishery.model = {0.1, 1e4, 1e-3, 15, 1e-5};
    EXPECT_FALSE(hindcast(scenario.fishery.model, scenario.data).criterion());
    EXPECT_RELATIVE(fitParameters(scenario).model.kappaT, first.model.kappaT, 1e-4);
}

TEST(Fit, AppliedGivesAUsableScenarioWithOneSource) {
    Scenario scenario = anchovetaAndHake();
    scenario.fit.resamples = 100;
    const Fit fit = fitParameters(scenario);
    const Scenario applied = withFit(scenario, fit);
    EXPECT_EQ(applied.fishery.model, fit.model);
    EXPECT_FALSE(firstProblem(applied));
    ASSERT_EQ(applied.about.sources.size(), 1U);
    EXPECT_CONTAINS(applied.about.sources[0].description, "1971-1981");
}

TEST(Fit, UsesOnlyConsecutiveYearsAndRefusesTooFew) {
    Scenario scenario = anchovetaAndHake();
    scenario.data.years.back() = 1990;
    scenario.data.catches.prey[0].reset();
    EXPECT_EQ(transitionsOf(scenario.data, Species::Prey).size(), 8U);
    EXPECT_EQ(transitionsOf(scenario.data, Species::Predator).size(), 9U);
    EXPECT_EQ(hindcast(scenario.fishery.model, scenario.data).simulated.prey.back(), 3418e3);

    scenario.data.catches.predator.clear();
    EXPECT_CONTAINS(test::inputErrorOf([&] { fitParameters(scenario); }), "Merluza has 0");
}

TEST(Hindcast, ReplaysEffortsAndNeverGoesNegative) {
    Scenario scenario = anchovetaAndHake();
    const Series prey = hindcast(scenario.fishery.model, scenario.data).simulated.prey;
    EXPECT_NEAR(*prey[1], 4058e3 * (2.24 - 2.24 * 4058 / 64'672 - 1.23 * 0.347) - 5797e3, 1e-3);
    EXPECT_GT(*std::ranges::min(prey), 0);

    scenario.fishery.model.preyGrowth = 1.2;
    const Hindcast collapsed = hindcast(scenario.fishery.model, scenario.data);
    EXPECT_EQ(collapsed.yearAhead.prey[1], 0);
    EXPECT_EQ(collapsed.simulated.prey.back(), 0);
}

} // namespace
} // namespace pesca::viability
