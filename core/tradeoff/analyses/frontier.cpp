#include "core/tradeoff/analyses/frontier.h"

#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/tradeoff/search/frontier_search.h"

namespace pesca::tradeoff {
namespace {

// The most of `gain` on a frontier where `keep` is at least the floor, between points if need be.
template <class Measure>
std::optional<double> mostWhileKeeping(const Frontier& frontier, Measure gain, Measure keep,
                                       double floor) {
    std::optional<double> most;
    for (std::size_t index = 0; index < frontier.points.size(); ++index) {
        const Trial& point = frontier.points[index];
        const Trial& next = frontier.points[std::min(index + 1, frontier.points.size() - 1)];
        const double here = (point.*keep)() - floor;
        const double there = (next.*keep)() - floor;
        if (here >= 0)
            most = std::max(most.value_or(-HUGE_VAL), (point.*gain)());
        if (here * there < 0)
            most = std::max(most.value_or(-HUGE_VAL),
                            std::lerp((point.*gain)(), (next.*gain)(), here / (here - there)));
    }
    return most;
}

Frontier frontierOf(const std::vector<Trial>& trials) {
    return {.points = transformed(trials, [](const Trial& trial) { return FrontierPoint{trial}; })};
}

// A cached frontier may have been found without them.
void addFreshOutcomes(Frontier& frontier, const Fishery& fishery, const Policy& policy,
                      const Job& job) {
    if (!fishery.freshSimulator() || frontier.points.empty() || frontier.points.front().fresh)
        return;
    const std::vector<Outcome> outcomes =
        fishery.freshSimulator()->evaluate(frontier.settingsOf(policy), job);
    for (std::size_t index = 0; index < outcomes.size(); ++index)
        frontier.points[index].fresh = outcomes[index];
}

// Nothing says where in its ranges a formula's best lies, so the user's setting may beat the
// search.
void raiseToOwnSetting(Frontier& frontier, const Fishery& fishery, const Policy& policy,
                       const Job& job) {
    constexpr double noticeable = 4e-3;
    if (!std::holds_alternative<Formula>(policy.rule) ||
        frontier.status == SearchStatus::NotConverged)
        return;
    const Search search = fishery.searchFor(policy);
    const Trial own = search.tryAll({policy.rule}, job).front();
    const auto found = mostWhileKeeping(frontier, &Trial::profit, &Trial::biomass, own.biomass());
    if (search.allows(own) && own.profit() > 0 &&
        own.profit() > (1 + noticeable) * found.value_or(0))
        frontier = frontierOf(
            raisedThrough(own, {frontier.points.begin(), frontier.points.end()}, search, job));
}

} // namespace

std::vector<Policy> Frontier::settingsOf(const Policy& policy) const {
    return transformed(points, [&](const Trial& point) { return policy.with(point.rule); });
}

std::size_t Frontier::bestFor(const Valuation& valuation) const {
    return std::ranges::max_element(points, {},
                                    [&](const Trial& point) {
                                        return std::pair(valuation(point.outcome), point.biomass());
                                    }) -
           points.begin();
}

std::size_t Frontier::nearestTo(double biomassT) const {
    return std::ranges::min_element(
               points, {},
               [&](const Trial& point) { return std::abs(point.biomass() - biomassT); }) -
           points.begin();
}

// A search replaces the values in a rule's lists too.
std::vector<FieldValue> frontierInputs(Scenario scenario, const Environment& environment,
                                       const Policy& policy) {
    scenario.environments = {environment};
    scenario.policies = {policy.with(SearchSpace(policy, {}).seeds(0).front())};
    return valuesAffecting(result::frontier, std::move(scenario));
}

Frontier findFrontier(const Fishery& fishery, const Policy& policy, const Job& job) {
    const Search search = fishery.searchFor(policy);
    const FrontierTrials found = searchFrontier(search, job.part(0, 0.9));
    if (!found.converged || found.trials.empty())
        return {found.converged ? SearchStatus::NoneWithinRisk : SearchStatus::NotConverged};
    Frontier frontier = frontierOf(found.trials);
    addFreshOutcomes(frontier, fishery, policy, job.part(0.9, 1));
    return frontier;
}

std::vector<Frontier> findFrontiers(const Fishery& fishery, const Job& job, FrontierCache* cache) {
    const Scenario& scenario = fishery.scenario();
    const std::vector<Policy>& policies = scenario.policies;
    std::vector<Frontier> frontiers(policies.size());
    // Rules that differ only in what the search chooses share one frontier.
    const auto inputs = transformed(policies, [&](const Policy& policy) {
        return frontierInputs(scenario, fishery.environment(), policy);
    });
    const auto firstLike = [&](std::size_t index) {
        return std::size_t(std::ranges::find(inputs, inputs[index]) - inputs.begin());
    };
    std::vector<std::size_t> unknown;
    for (std::size_t index = 0; index < policies.size(); ++index) {
        if (firstLike(index) < index)
            continue;
        if (auto known = cache != nullptr ? cache->find(inputs[index]) : std::nullopt)
            frontiers[index] = std::move(*known);
        else
            unknown.push_back(index);
    }
    const auto find = [&](std::size_t index, const Job& part) {
        frontiers[index] = findFrontier(fishery, policies[index], part);
        if (cache != nullptr)
            cache->keep(inputs[index], frontiers[index]);
    };
    // With many replicates one search fills the cores. With few, the searches run side by side,
    // those with most parameters first.
    if (fishery.simulator().blocks() > 32 * job.threads()) {
        for (std::size_t done = 0; done < unknown.size(); ++done)
            find(unknown[done], job.step(done, unknown.size()));
    } else {
        std::ranges::stable_sort(unknown, std::greater(), [&](std::size_t index) {
            return SearchSpace(policies[index], {}).dimensions();
        });
        parallelFor(job, unknown.size(),
                    [&](std::size_t task) { find(unknown[task], job.quiet()); });
    }
    for (std::size_t index = policies.size(); index-- > 0;) {
        frontiers[index] = frontiers[firstLike(index)];
        raiseToOwnSetting(frontiers[index], fishery, policies[index], job.quiet());
        addFreshOutcomes(frontiers[index], fishery, policies[index], job.quiet());
    }
    return frontiers;
}

std::optional<double> mostBiomassWith(const Frontier& frontier, double profitUsd) {
    return mostWhileKeeping(frontier, &Trial::biomass, &Trial::profit, profitUsd);
}

} // namespace pesca::tradeoff
