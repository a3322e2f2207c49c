#include "core/tradeoff/analyses/frontier_set.h"

#include <numeric>

namespace pesca::tradeoff {

FrontierSet::FrontierSet(const Fishery& fishery, const Job& job, FrontierCache* cache)
    : scenario(fishery.scenario()), environment(fishery.environmentIndex()),
      valuation(fishery.valuation()), frontiers(findFrontiers(fishery, job, cache)),
      asSet(fishery.simulator().evaluate(scenario.policies, job.quiet())),
      unfished(fishery.unfished()) {
    // A frontier is searched by profit and biomass alone.
    for (std::size_t policy = 0; policy < frontiers.size() && valuation.weighsSteadiness();
         ++policy) {
        for (std::size_t point = 0; point < frontiers[policy].points.size(); ++point)
            frontiers[policy].points[point].outcome =
                fishery.simulator().evaluate(settingAt(policy, point), job.quiet(), valuation);
    }
}

Policy FrontierSet::settingAt(std::size_t policy, std::size_t point) const {
    return scenario.policies[policy].with(frontiers[policy].points[point].rule);
}

std::optional<std::size_t> FrontierSet::bestPoint(std::size_t policy) const {
    const Frontier& frontier = frontiers[policy];
    return frontier.points.empty() ? std::nullopt : std::optional(frontier.bestFor(valuation));
}

LeaderByDraw::LeaderByDraw(const FrontierSet& set, const PosteriorOutcomes& posterior,
                           const Job& job) {
    std::vector<std::size_t> ranked(set.frontiers.size());
    std::iota(ranked.begin(), ranked.end(), 0);
    std::ranges::stable_sort(ranked, std::greater(), [&](std::size_t index) {
        const auto point = set.bestPoint(index);
        return point ? set.valuation(set.frontiers[index].points[*point].outcome) : -HUGE_VAL;
    });
    policy = ranked.front();
    const Policy& own = set.scenario.policies[policy];
    asSet = posterior.outcomesOf(own, set.valuation, job);
    band = posterior.bandOf(own, set.frontiers[policy], job.quiet());
    if (curvesOf(set.scenario).size() > 1)
        bestRates = posterior.bestRates(job);
    const auto point = set.bestPoint(policy);
    if (!point)
        return;
    const DrawOutcomes best =
        posterior.outcomesOf(set.settingAt(policy, *point), set.valuation, job);
    if (set.settingAt(policy, *point) != own)
        chanceOfGain = best.chanceOfBeating(asSet);
    if (const auto next = ranked.size() > 1 ? set.bestPoint(ranked[1]) : std::nullopt)
        chanceOfLead = best.chanceOfBeating(
            posterior.outcomesOf(set.settingAt(ranked[1], *next), set.valuation, job));
}

} // namespace pesca::tradeoff
