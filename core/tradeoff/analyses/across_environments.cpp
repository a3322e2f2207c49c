#include "core/tradeoff/analyses/across_environments.h"

#include "core/common/transformed.h"
#include <numeric>

namespace pesca::tradeoff {
namespace {

std::vector<Fishery> fisheriesOf(const Scenario& scenario, const Job& job) {
    double bytes = 0;
    for (const Environment& environment : scenario.environments)
        bytes += 2 * Simulator(scenario, environment, Sample::Main).bytesOfFutures();
    requireMemoryWithinLimit(bytes);
    if (scenario.criterion == Criterion::WeightedMean &&
        std::ranges::none_of(scenario.environments, &Environment::weight))
        throw InputError(
            Tr::tr("Every environment has a weight of 0. Give at least one a larger weight."));
    std::vector<Fishery> fisheries;
    fisheries.reserve(scenario.environments.size());
    for (std::size_t index = 0; index < scenario.environments.size(); ++index)
        fisheries.emplace_back(scenario, int(index), job.step(index, scenario.environments.size()));
    return fisheries;
}

double overallValue(const Scenario& scenario, const std::vector<double>& valuesUsd) {
    if (scenario.criterion == Criterion::WorstCase)
        return std::ranges::min(valuesUsd);
    const std::vector<double> weights = transformed(scenario.environments, &Environment::weight);
    return std::inner_product(weights.begin(), weights.end(), valuesUsd.begin(), 0.0) /
           std::accumulate(weights.begin(), weights.end(), 0.0);
}

PolicyAcross assessIn(std::span<const Fishery> fisheries, const Policy& policy, const Job& job) {
    const Scenario& scenario = fisheries.front().scenario();
    PolicyAcross across{.policy = policy};
    for (const Fishery& fishery : fisheries) {
        const Outcome& outcome =
            across.outcomes.emplace_back(fishery.simulator().evaluateInDetail(policy, job));
        across.tooRisky.push_back(outcome.risk.mean > scenario.management.maxRisk.value_or(1));
        across.valuesUsd.push_back(fishery.valuation()(outcome));
    }
    across.overallUsd = overallValue(scenario, across.valuesUsd);
    return across;
}

// bestAllowed starts from each environment's own optima.
void addRegrets(std::vector<double> bestAllowed, AcrossEnvironments& result) {
    std::vector<double> bestOfAll = bestAllowed;
    std::vector<PolicyAcross*> all;
    for (auto* group : {&result.asSet, &result.robust}) {
        for (PolicyAcross& across : *group)
            all.push_back(&across);
    }
    for (const PolicyAcross* across : all) {
        for (std::size_t index = 0; index < across->valuesUsd.size(); ++index) {
            bestOfAll[index] = std::max(bestOfAll[index], across->valuesUsd[index]);
            if (!across->tooRisky[index])
                bestAllowed[index] = std::max(bestAllowed[index], across->valuesUsd[index]);
        }
    }
    for (PolicyAcross* across : all) {
        for (std::size_t index = 0; index < across->valuesUsd.size(); ++index) {
            const double best =
                std::isfinite(bestAllowed[index]) ? bestAllowed[index] : bestOfAll[index];
            across->regretsUsd.push_back(std::max(0.0, best - across->valuesUsd[index]));
        }
    }
}

} // namespace

AcrossEnvironments compareEnvironments(const Scenario& scenario, const Job& job,
                                       FrontierCache* cache) {
    const std::vector<Fishery> fisheries = fisheriesOf(scenario, job.part(0, 0.05));
    const std::size_t policies = scenario.policies.size();
    AcrossEnvironments result;
    std::vector<double> bestValues;
    std::vector<std::vector<Rule>> candidates(policies);
    for (const Fishery& fishery : fisheries) {
        const Job stage = job.part(0.05, 0.6).step(bestValues.size(), scenario.environments.size());
        result.frontiers.push_back(findFrontiers(fishery, stage.part(0, 0.7), cache));
        const std::vector<Optimum> optima =
            optimizePolicies(fishery, result.frontiers.back(), stage.part(0.7, 1));
        bestValues.push_back(bestValueOf(optima, fishery.valuation()));
        for (std::size_t index = 0; index < policies; ++index) {
            std::ranges::transform(result.frontiers.back()[index].points,
                                   std::back_inserter(candidates[index]), &Trial::rule);
            if (optima[index].found())
                candidates[index].push_back(optima[index].policy.rule);
        }
    }
    for (std::size_t index = 0; index < policies; ++index) {
        result.asSet.push_back(assessIn(fisheries, scenario.policies[index], job.quiet()));
        const Optimum best =
            optimizeAcross(fisheries, scenario.policies[index], candidates[index],
                           std::bind_front(overallValue, std::cref(scenario)), job.quiet());
        result.robust.push_back(best.found() ? assessIn(fisheries, best.policy, job.quiet())
                                             : PolicyAcross{best.policy, best.status});
        job.part(0.6, 1).report(double(index + 1) / double(policies));
    }
    addRegrets(bestValues, result);
    return result;
}

} // namespace pesca::tradeoff
