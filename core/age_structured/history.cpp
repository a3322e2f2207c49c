#include "core/age_structured/studies.h"

#include "core/age_structured/plan_space.h"
#include "core/common/tr.h"

namespace pesca::age_structured {
namespace {

HistoryComparison comparisonOf(const std::vector<Harvest>& both, bool withinLimits) {
    HistoryComparison comparison{
        .historical = both[0], .optimal = both[1], .historyWithinLimits = withinLimits};
    std::vector<double> gains;
    int wins = 0;
    for (std::size_t path = 0; path < both[0].values.size(); ++path) {
        gains.push_back(both[1].values[path] - both[0].values[path]);
        // A difference within the optimiser's own tolerance is a tie.
        wins += int(gains.back() > 1e-9 * std::abs(both[0].values[path]));
    }
    comparison.gain = estimateMean(gains);
    comparison.shareOptimumWins = double(wins) / double(gains.size());
    return comparison;
}

} // namespace

HistoryComparison compareWithHistory(const Scenario& scenario, const Job& job,
                                     const Watcher<HistoryComparison>& watch) {
    if (scenario.historicalMortality.empty())
        throw InputError(Tr::tr("This scenario has no historical fishing mortality. Type or paste "
                                "one value for each year, or open the historical example."),
                         {"history.fishing_mortality"});
    Plan history = scenario.historicalMortality;
    history.resize(scenario.simulation.years, scenario.historicalMortality.back());
    const bool withinLimits = std::ranges::equal(
        history, PlanRules{scenario.constraints}.enforced(history),
        [](double given, double allowed) { return std::abs(given - allowed) <= 1e-9 * given; });

    const auto both = [&](Model& model, const Job& pathJob) {
        return std::vector{PathOptimum{PathStatus::Solved, history},
                           optimizePath(model, scenario.constraints,
                                        scenario.simulation.searchPatience, pathJob, history)};
    };
    HarvestsWatcher watchBoth;
    if (watch)
        watchBoth = [&](const auto& soFar) { watch(comparisonOf(soFar, withinLimits)); };
    const std::vector<Harvest> harvests = compareOnPaths(scenario, 2, both, job, watchBoth);
    requireResult(scenario, harvests.back());
    return comparisonOf(harvests, withinLimits);
}

} // namespace pesca::age_structured
