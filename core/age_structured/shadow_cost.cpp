#include "core/age_structured/studies.h"

namespace pesca::age_structured {
namespace {

std::vector<ChangeLimits> limitsToCompare(const Scenario& scenario) {
    std::vector<ChangeLimits> all(1);
    const auto add = [&](const ChangeLimits& limits) {
        const auto isAlike = [&](const ChangeLimits& other) {
            return std::abs(other.min.value_or(0) - limits.min.value_or(0)) < 1e-9 &&
                   std::abs(other.max.value_or(0) - limits.max.value_or(0)) < 1e-9;
        };
        if (std::ranges::none_of(all, isAlike))
            all.push_back(limits);
    };
    add(scenario.constraints.change);
    for (const double change : scenario.yearlyChanges)
        add({1 - change, 1 + change});
    std::ranges::stable_sort(all, std::greater(), [](const ChangeLimits& limits) {
        return limits.max.value_or(1000) - limits.min.value_or(0);
    });
    return all;
}

// 1 − limited/free is a ratio of means, so its error comes from the residuals about that ratio.
std::optional<Estimate> shadowCostOf(const Harvest& limited, const Harvest& unlimited) {
    if (unlimited.value.mean <= 0)
        return {};
    const double ratio = limited.value.mean / unlimited.value.mean;
    std::vector<double> residuals;
    for (std::size_t path = 0; path < limited.values.size(); ++path)
        residuals.push_back(limited.values[path] - ratio * unlimited.values[path]);
    return Estimate{1 - ratio, estimateMean(residuals).standardError / unlimited.value.mean,
                    int(residuals.size())};
}

std::vector<LimitedHarvest> withCosts(const std::vector<ChangeLimits>& limits,
                                      const std::vector<Harvest>& harvests) {
    std::vector<LimitedHarvest> all;
    for (std::size_t way = 0; way < limits.size(); ++way)
        all.push_back({limits[way], harvests[way], shadowCostOf(harvests[way], harvests.front())});
    return all;
}

} // namespace

std::vector<LimitedHarvest> shadowCosts(const Scenario& scenario, const Job& job,
                                        const Watcher<std::vector<LimitedHarvest>>& watch) {
    const std::vector<ChangeLimits> limits = limitsToCompare(scenario);
    // Each optimum is a start for the next wider limit, so that a local optimum cannot make a
    // limit seem to pay.
    const auto fromNarrowest = [&](Model& model, const Job& pathJob) {
        std::vector<PathOptimum> optima(limits.size());
        Constraints constraints = scenario.constraints;
        Plan hint;
        for (int way = int(limits.size()) - 1; way >= 0; --way) {
            constraints.change = limits[way];
            optima[way] =
                optimizePath(model, constraints, scenario.simulation.searchPatience, pathJob, hint);
            hint = optima[way].plan;
        }
        return optima;
    };
    HarvestsWatcher watchAll;
    if (watch)
        watchAll = [&](const auto& soFar) { watch(withCosts(limits, soFar)); };
    const auto harvests =
        compareOnPaths(scenario, int(limits.size()), fromNarrowest, job, watchAll);
    for (const Harvest& harvest : harvests)
        requireResult(scenario, harvest);
    return withCosts(limits, harvests);
}

} // namespace pesca::age_structured
