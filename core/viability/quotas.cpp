#include "core/viability/quotas.h"

#include "core/viability/steady_states.h"

namespace pesca::viability {
namespace {

std::optional<int> yearsUntilBreach(const Fishery& fishery, Tonnes state, Tonnes catches) {
    for (int year = 0; year <= fixedQuotaYears; ++year) {
        if (!reaches(state.prey, fishery.minBiomass.prey) ||
            !reaches(state.predator, fishery.minBiomass.predator))
            return year;
        // Not step(): a catch that the stock cannot supply must show, even with a minimum of zero.
        state = fishery.model.unfished(state) - catches;
        state.predator = std::min(state.predator, mostTonnes);
    }
    return {};
}

std::vector<Tonnes> traceSteadyFrontier(const Fishery& fishery) {
    std::vector<Tonnes> frontier;
    const double mostPrey = largestSteadyPreyCatch(fishery);
    for (const double share : evenlySpaced(0, 1, mostPrey > 0 ? 80 : 0)) {
        const double prey = share * mostPrey;
        const std::optional<double> predator = largestSteadyPredatorCatch(fishery, prey);
        if (predator && *predator >= 0 && std::isfinite(*predator))
            frontier.push_back({prey, *predator});
    }
    if (!frontier.empty())
        frontier.push_back({frontier.back().prey, 0});
    return frontier;
}

} // namespace

JudgedQuota judgeQuota(const Scenario& scenario, const Quota& quota, const Job& job) {
    Fishery fishery = scenario.fishery;
    fishery.minCatch = quota.catches;
    const Kernel kernel(fishery, scenario.grid, job);
    JudgedQuota judged{.quota = quota,
                       .current = judgeState(fishery, kernel, scenario.current),
                       .kernelIsEmpty = kernel.isEmpty(),
                       .yearsIfFixed = yearsUntilBreach(fishery, scenario.current, quota.catches)};
    if (judged.current.viable)
        judged.verdict =
            holdsAtMinimalBiomasses(fishery) ? QuotaVerdict::Guaranteed : QuotaVerdict::Sustainable;
    return judged;
}

QuotaAssessment assessQuotas(const Scenario& scenario, const Job& job) {
    QuotaAssessment result{largestCatches(scenario.fishery),
                           std::vector<JudgedQuota>(scenario.quotas.size()),
                           traceSteadyFrontier(scenario.fishery)};
    parallelFor(job, scenario.quotas.size(), [&](std::size_t index) {
        result.quotas[index] = judgeQuota(scenario, scenario.quotas[index], job.quiet());
    });
    return result;
}

} // namespace pesca::viability
