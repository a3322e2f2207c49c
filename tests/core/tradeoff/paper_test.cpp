#include "tests/core/tradeoff/fixtures.h"

#include "core/tradeoff/analyses/paper_results.h"

namespace pesca::tradeoff {
namespace {

enum ReferencePolicy { Effort, Catch, Escapement, AdaptiveRule };

std::vector<Optimum> optimaAt(double biomassWeight, FrontierCache& cache) {
    Scenario scenario = anchoveta(1000);
    scenario.objective.biomassWeight = biomassWeight;
    return optimizePolicies(Fishery(scenario, 0, Job()), Job(), &cache);
}

TEST(Paper, TheExampleGivesTheReferenceTableOfBestPolicies) {
    FrontierCache cache;
    // Million US$ and million t, from an independent implementation with 4,000 replicates.
    const std::map<double, std::array<std::pair<double, double>, 4>> table{
        {0, {{{486, 10.6}, {337, 12.8}, {451, 9.9}, {495, 10.6}}}},
        {0.5, {{{465, 12.2}, {326, 14.1}, {427, 11.7}, {473, 12.2}}}}};
    for (const auto& [weight, expected] : table) {
        const std::vector<Optimum> optima = optimaAt(weight, cache);
        for (std::size_t policy = 0; policy < expected.size(); ++policy) {
            const double tolerance = policy == Catch ? 0.06 : 0.02;
            EXPECT_RELATIVE(optima[policy].outcome.profitUsd.mean / 1e6, expected[policy].first,
                            tolerance);
            EXPECT_RELATIVE(optima[policy].outcome.adultsT.mean / 1e6, expected[policy].second,
                            tolerance);
        }
    }
}

TEST(Paper, TheFourResultsHold) {
    FrontierCache cache;
    const Fishery fishery(anchoveta(1000), 0, Job());
    const std::vector<Frontier> frontiers = findFrontiers(fishery, Job(), &cache);
    const auto richest = [&](ReferencePolicy policy) { return frontiers[policy].points.front(); };

    // 1. The best profits are alike, but for the constant catch.
    EXPECT_GT(richest(Effort).profit(), 0.9 * richest(AdaptiveRule).profit());
    EXPECT_GT(richest(Escapement).profit(), 0.9 * richest(AdaptiveRule).profit());
    EXPECT_LT(richest(Catch).profit(), 0.8 * richest(Escapement).profit());
    // 2. The most biomass is that of no fishing, under any policy.
    EXPECT_RELATIVE(fishery.unfishedAdultsT(), 17.8e6, 0.01);
    for (const Frontier& frontier : frontiers) {
        EXPECT_RELATIVE(frontier.points.back().biomass(), fishery.unfishedAdultsT(), 1e-12);
        EXPECT_EQ(frontier.points.back().profit(), 0);
    }
    // 3. The adaptive rule gives much more biomass at no cost in profit.
    EXPECT_GT(mostBiomassWith(frontiers[AdaptiveRule], richest(Effort).profit()),
              1.08 * richest(Effort).biomass());
    // 4. Escapement, effort and the adaptive rule rank in that order at any weight.
    for (const double weight : {0.0, 0.25, 0.5, 0.75}) {
        const std::vector<Optimum> optima = optimaAt(weight, cache);
        const Valuation value = fishery.valuation(weight);
        EXPECT_LT(value(optima[Escapement].outcome), value(optima[Effort].outcome));
        EXPECT_LT(value(optima[Effort].outcome), value(optima[AdaptiveRule].outcome));
    }

    const PaperResults checked = checkPaper(FrontierSet(fishery, Job(), &cache)).value();
    EXPECT_TRUE(checked.profitsAreAlike && checked.mostBiomassIsUnfished && checked.ranksInOrder);
    EXPECT_EQ(checked.constantCatchUsd, richest(Catch).profit());
    EXPECT_GT(checked.adaptiveGain, 0.08);
}

TEST(Paper, WithCheapEffortAndAFlatPriceEscapementBeatsEffort) {
    Scenario scenario = anchoveta(200);
    scenario.economy = {370, 0, 0};
    scenario.objective.biomassWeight = 0;
    const std::vector<Optimum> optima = optimizePolicies(Fishery(scenario, 0, Job()), Job());
    EXPECT_GT(optima[Escapement].outcome.profitUsd.mean, optima[Effort].outcome.profitUsd.mean);
    EXPECT_GE(optima[AdaptiveRule].outcome.profitUsd.mean,
              optima[Escapement].outcome.profitUsd.mean);
}

TEST(Paper, BiomassIsValuedByDefaultAtTheBestEffortProfitPerUnfishedTonne) {
    Scenario scenario = anchoveta(1000);
    scenario.objective.biomassValueUsdPerT.reset();
    EXPECT_RELATIVE(Fishery(scenario, 0, Job()).biomassValueUsdPerT(), 486 / 17.8, 0.01);
}

} // namespace
} // namespace pesca::tradeoff
