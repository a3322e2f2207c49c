#include "core/tradeoff/analyses/optimum.h"

#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/search/frontier_search.h"

#include <numeric>

namespace pesca::tradeoff {

namespace {

// Refines the best of a policy's frontier and of any further candidates.
Optimum findOptimum(const Fishery& fishery, const Policy& policy, const Frontier& frontier,
                    std::vector<Rule> candidates, const Job& job) {
    const Search search = fishery.searchFor(policy);
    const Valuation valuation = fishery.valuation();
    if (frontier.points.empty())
        return {frontier.status, policy};
    candidates.push_back(frontier.points[frontier.bestFor(valuation)].rule);
    // Nothing says where in its ranges a formula's best lies, so the user's guess counts too.
    if (std::holds_alternative<Formula>(policy.rule))
        candidates.push_back(policy.rule);
    // The frontier knows nothing of steadiness, so the optimum may then lie well off it.
    if (valuation.weighsSteadiness()) {
        std::ranges::transform(frontier.points, std::back_inserter(candidates), &Trial::rule);
        std::ranges::move(allSeeds(search.space), std::back_inserter(candidates));
    }
    const std::vector<Trial> tried = search.tryAll(candidates, job, valuation);
    // A scan has already placed one parameter closely. The result is finer than a frontier's, since
    // users read its digits.
    const StepSizes steps{.first = search.space.dimensions() == 1 ? 0.003 : 0.02,
                          .last = 5e-5,
                          .worthwhileGain = 1e-4};
    const BestTrial best =
        climbFrom(search, search.best(tried, valuation).rule, valuation, steps, job);
    if (!best.converged)
        return {SearchStatus::NotConverged, policy};
    return {SearchStatus::Found, search.space.policyWith(best.trial.rule), best.trial.outcome};
}

PolicyResults resultsOf(const Fishery& fishery, const std::vector<Policy>& policies,
                        const Job& job) {
    PolicyResults results{.environment = fishery.environment().name,
                          .environmentIndex = fishery.environmentIndex(),
                          .unfished = fishery.unfished(),
                          .biomassValueUsdPerT = fishery.biomassValueUsdPerT(),
                          .performances = assessPolicies(fishery, policies, job)};
    results.ties = findTies(results.performances);
    return results;
}

} // namespace

std::vector<Optimum> optimizePolicies(const Fishery& fishery, const Job& job,
                                      FrontierCache* cache) {
    return optimizePolicies(fishery, findFrontiers(fishery, job.part(0, 0.7), cache),
                            job.part(0.7, 1));
}

std::vector<Optimum> optimizePolicies(const Fishery& fishery,
                                      const std::vector<Frontier>& frontiers, const Job& job) {
    const std::vector<Policy>& policies = fishery.scenario().policies;
    // The list of rules names each after those that it contains.
    std::vector<std::size_t> order(policies.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t index) { return policies[index].rule.index(); });

    std::vector<Optimum> optima(policies.size());
    for (std::size_t done = 0; done < order.size(); ++done) {
        const std::size_t index = order[done];
        const SearchSpace space(policies[index], fishery.scale());
        std::vector<Rule> imitations;
        for (const std::size_t earlier : std::span(order).first(done)) {
            if (const auto rule = space.imitating(optima[earlier].policy.rule);
                rule && optima[earlier].found())
                imitations.push_back(*rule);
        }
        optima[index] =
            findOptimum(fishery, policies[index], frontiers[index], imitations, job.quiet());
        job.report(double(done + 1) / double(order.size()));
    }
    return optima;
}

PolicyResults resultsAsSet(const Fishery& fishery, const Job& job) {
    return resultsOf(fishery, fishery.scenario().policies, job);
}

PolicyResults resultsAtBest(const Fishery& fishery, const Job& job, FrontierCache* cache) {
    std::vector<Policy> best;
    std::vector<Optimum> missing;
    for (const Optimum& optimum : optimizePolicies(fishery, job.part(0, 0.9), cache)) {
        if (optimum.found())
            best.push_back(optimum.policy);
        else
            missing.push_back(optimum);
    }
    PolicyResults results = resultsOf(fishery, best, job.part(0.9, 1));
    results.areAsSet = false;
    results.missing = missing;
    return results;
}

RuleSummary summarizeRule(const Scenario& scenario, int environment, int policy, const Job& job) {
    const Indicator early = indicatorOf({.indicator = earlyRiskKey}, scenario);
    const Measurement own =
        measurePolicy(Simulator(scenario, scenario.environments[environment], Sample::Main),
                      scenario.policies[policy], {&early, 1}, job, {}, true);
    RuleSummary summary{own.outcome, own.indicators.at(early.id())};
    try {
        summary.presentQuotaT =
            decide(scenario, environment, job.quiet()).rules[scenario.presentRule()].quotaT;
    } catch (const InputError&) {
        // The other figures still hold.
    }
    return summary;
}

QString explainMissing(const Optimum& optimum) {
    if (optimum.status == SearchStatus::NoneWithinRisk)
        return Tr::tr("No setting of “%1” keeps the risk within the largest accepted one.")
            .arg(optimum.policy.name);
    return Tr::tr("The search for the best setting of “%1” did not converge, so it is not shown. "
                  "Try more replicates, or lock a parameter.")
        .arg(optimum.policy.name);
}

} // namespace pesca::tradeoff
