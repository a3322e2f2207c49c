#include "core/tradeoff/analyses/across_environments.h"

#include "core/tradeoff/search/frontier_search.h"

namespace pesca::tradeoff {
namespace {

class Comparison {
public:
    Comparison(const Scenario& scenario, const Job& job) : scenario_(scenario) {
        double bytes = 0;
        for (const Environment& environment : scenario.environments) {
            bytes += 2 * Simulator(scenario, environment, Sample::Main).bytesOfFutures();
            totalWeight_ += environment.weight;
        }
        requireMemoryWithinLimit(bytes);
        if (totalWeight_ == 0 && scenario.criterion == Criterion::WeightedMean)
            throw InputError(
                Tr::tr("Every environment has a weight of 0. Give at least one a larger weight."));
        for (std::size_t index = 0; index < scenario.environments.size(); ++index)
            fisheries_.emplace_back(scenario, int(index),
                                    job.step(index, scenario.environments.size()));
    }

    const std::vector<Fishery>& fisheries() const { return fisheries_; }

    PolicyAcross assess(const Policy& policy, const Job& job, bool inDetail = true) const {
        PolicyAcross across{.policy = policy};
        double weighted = 0;
        for (const Fishery& fishery : fisheries_) {
            across.outcomes.push_back(
                inDetail ? fishery.simulator().evaluateInDetail({&policy, 1}, job).front()
                         : fishery.simulator().evaluate(policy, job, fishery.valuation()));
            across.tooRisky.push_back(excessRisk(across.outcomes.back()) > 0);
            across.valuesUsd.push_back(fishery.valuation()(across.outcomes.back()));
            weighted += fishery.environment().weight * across.valuesUsd.back();
        }
        across.overallUsd = scenario_.criterion == Criterion::WorstCase
                                ? std::ranges::min(across.valuesUsd)
                                : weighted / totalWeight_;
        return across;
    }

    double excessRisk(const Outcome& outcome) const {
        return outcome.risk.mean - scenario_.management.maxRisk.value_or(1);
    }

    PolicyAcross optimize(const Policy& policy, const std::vector<Rule>& candidates,
                          const Job& job) const {
        const auto largest = std::ranges::max_element(
            fisheries_, {}, [](const Fishery& fishery) { return fishery.scale().ceiling; });
        const SearchSpace space(policy, largest->scale());
        const auto score = [&](const Rule& rule) {
            const PolicyAcross across = assess(space.policyWith(rule), job, false);
            Score result{across.overallUsd};
            for (const Outcome& outcome : across.outcomes)
                result.excessRisk = std::max(result.excessRisk, excessRisk(outcome));
            return result;
        };
        const Summit summit = bestSetting(space, candidates, score, job);
        if (!summit.score.isAllowed() || !summit.converged)
            return {policy,
                    summit.converged ? SearchStatus::NoneWithinRisk : SearchStatus::NotConverged};
        return assess(space.policyWith(summit.rule), job);
    }

private:
    const Scenario& scenario_;
    std::vector<Fishery> fisheries_;
    double totalWeight_ = 0;
};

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
    FrontierCache ownCache;
    cache = cache != nullptr ? cache : &ownCache;
    const Comparison comparison(scenario, job.part(0, 0.05));
    const std::size_t policies = scenario.policies.size();
    AcrossEnvironments result;
    std::vector<double> bestValues;
    std::vector<std::vector<Rule>> candidates(policies);
    for (const Fishery& fishery : comparison.fisheries()) {
        const Job stage = job.part(0.05, 0.6).step(bestValues.size(), scenario.environments.size());
        const std::vector<Optimum> optima = optimizePolicies(fishery, stage, cache);
        result.frontiers.push_back(findFrontiers(fishery, job.quiet(), cache));
        bestValues.push_back(-HUGE_VAL);
        for (std::size_t index = 0; index < policies; ++index) {
            std::ranges::transform(result.frontiers.back()[index].points,
                                   std::back_inserter(candidates[index]), &Trial::rule);
            if (optima[index].found()) {
                candidates[index].push_back(optima[index].policy.rule);
                bestValues.back() =
                    std::max(bestValues.back(), fishery.valuation()(optima[index].outcome));
            }
        }
    }
    for (std::size_t index = 0; index < policies; ++index) {
        result.asSet.push_back(comparison.assess(scenario.policies[index], job.quiet()));
        result.robust.push_back(
            comparison.optimize(scenario.policies[index], candidates[index], job.quiet()));
        job.part(0.6, 1).report(double(index + 1) / double(policies));
    }
    addRegrets(bestValues, result);
    return result;
}

} // namespace pesca::tradeoff
