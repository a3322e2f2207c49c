#include "core/tradeoff/analyses/fishery.h"

#include "core/tradeoff/search/frontier_search.h"

namespace pesca::tradeoff {
namespace {

// Larger fresh futures are drawn again for each use.
constexpr double mostKeptFreshBytes = 200e6;

// A handful of fresh replicates would be too noisy to show that an optimum fits only its own few.
constexpr int leastFreshReplicates = 256;

} // namespace

bool Performance::doesWorseWhenFresh() const {
    if (!freshValueUsd)
        return false;
    const double noise = std::hypot(valueUsd.standardError, freshValueUsd->standardError);
    return valueUsd.mean - freshValueUsd->mean >
           std::max(2 * noise, 0.01 * std::abs(valueUsd.mean));
}

Estimate pairedDifference(std::span<const double> a, std::span<const double> b) {
    std::vector<double> differences(a.size());
    std::ranges::transform(a, b, differences.begin(), std::minus());
    return estimateMean(differences);
}

bool areLevel(double value, double other) {
    return std::abs(value - other) <= 0.005 * std::max(std::abs(value), std::abs(other));
}

std::vector<Tie> findTies(std::span<const Performance> performances) {
    const auto tie = [](const Performance& a, const Performance& b) {
        const Estimate gap = pairedDifference(a.replicateValues, b.replicateValues);
        const double lead = a.valueUsd.mean - b.valueUsd.mean;
        // A lead that fresh replicates reverse is none.
        return areLevel(a.valueUsd.mean, b.valueUsd.mean) ||
               areLevel(a.valueUsd.mean, a.valueUsd.mean - gap.mean) || lead * gap.mean < 0 ||
               (a.hasNoise() && std::abs(gap.mean) <= gap.margin());
    };
    std::vector<Tie> ties;
    for (std::size_t first = 0; first < performances.size(); ++first) {
        for (std::size_t second = first + 1; second < performances.size(); ++second) {
            if (tie(performances[first], performances[second]))
                ties.emplace_back(first, second);
        }
    }
    return ties;
}

Fishery::Fishery(Scenario scenario, int environment, const Job& job, SearchDepth depth,
                 ForecastForm form, Holdout holdout)
    : scenario_(std::move(scenario)), environment_(environment), depth_(depth),
      simulator_(scenario_, this->environment(), Sample::Main, form) {
    // Beside the futures: one policy's yearly profits, and every policy's value in each replicate.
    const double valuesPerReplicate =
        scenario_.simulation.seasons / 2.0 + 2.0 * double(scenario_.policies.size());
    requireMemoryWithinLimit(simulator_.bytesOfFutures() +
                             sizeof(double) * valuesPerReplicate * simulator_.replicates());
    simulator_.keepFutures(job.part(0, 0.5));
    if (holdout == Holdout::Checked && hasFreshReplicates(scenario_, this->environment())) {
        Scenario check = scenario_;
        if (depth == SearchDepth::Thorough)
            check.simulation.replicates =
                std::max(check.simulation.replicates, leastFreshReplicates);
        fresh_.emplace(check, this->environment(), Sample::Fresh, form);
        if (fresh_->bytesOfFutures() < mostKeptFreshBytes)
            fresh_->keepFutures(job.part(0.5, 1));
    }
    scale_ = simulator_.stockScale(job.quiet());
    unfished_ = simulator_.evaluateInDetail({.rule = ConstantEffort{0}}, job.quiet());
    if (const auto given = scenario_.objective.biomassValueUsdPerT)
        biomassValueUsdPerT_ = *given;
    else if (unfishedAdultsT() >= 1)
        biomassValueUsdPerT_ = bestConstantEffortProfit(job.quiet()) / unfishedAdultsT();
}

std::optional<Fishery> Fishery::withRulesOf(const Scenario& other) const {
    const auto needsForecasts = [](const Scenario& one) {
        return std::ranges::any_of(one.policies, usesForecasts, &Policy::rule);
    };
    Fishery same = *this;
    same.scenario_.policies = other.policies;
    if (same.scenario_ != other || needsForecasts(other) != needsForecasts(scenario_))
        return {};
    return same;
}

double Fishery::bestConstantEffortProfit(const Job& job) const {
    const Search search = searchOn(simulator_.undiscounted(), {.rule = ConstantEffort()}, {});
    const std::vector<Trial> scanned =
        scenario_.management.maxQuotaChange && depth_ == SearchDepth::Thorough
            ? searchFrontier(search, job).trials
            : search.tryAll(allSeeds(search.space), job);
    return climbFrom(search, search.best(scanned, {}).rule, {}, {.first = 0.02, .last = 1e-5}, job)
        .trial.profit();
}

// With the mean discount on them, discounting does not change what the other terms are worth
// against profit.
Valuation Fishery::valuation(std::optional<double> biomassWeight) const {
    const Objective& objective = scenario_.objective;
    const double weight = biomassWeight.value_or(objective.biomassWeight);
    const double discount = simulator_.inputs().meanDiscount();
    return {1 - weight, discount * biomassValueUsdPerT_ * weight,
            discount * objective.catchVariabilityWeightUsd,
            discount * objective.biomassVariabilityWeightUsd};
}

Search Fishery::searchOn(const Simulator& simulator, const Policy& policy,
                         std::optional<double> maxRisk) const {
    // 128 replicates place a frontier well enough to polish.
    constexpr int sketchBlocks = 2;
    const auto evaluatorOf = [](const Simulator& own) -> Evaluator {
        return [own](std::span<const Policy> settings, const Job& job, const Valuation& valuation) {
            return own.evaluate(settings, job, valuation);
        };
    };
    return {SearchSpace(policy, scale_), evaluatorOf(simulator),
            simulator.blocks() > 2 * sketchBlocks ? evaluatorOf(simulator.firstBlocks(sketchBlocks))
                                                  : nullptr,
            maxRisk, depth_};
}

Search Fishery::searchFor(const Policy& policy) const {
    return searchOn(simulator_, policy, scenario_.management.maxRisk);
}

Performance Fishery::assess(const Policy& policy, const Valuation& valuation,
                            const Job& job) const {
    Measurement own = measurePolicy(
        simulator_, policy, forPredators(indicators(), scenario_.predators), job, valuation, true);
    Performance result{.policy = policy,
                       .outcome = own.outcome,
                       .valueUsd = estimateMean(own.replicateValues),
                       .indicators = own.indicators,
                       .replicateValues = std::move(own.replicateValues)};
    if (fresh_) {
        ReplicateResults check = fresh_->byReplicate(policy, valuation, job.quiet());
        result.freshOutcome = check.outcome;
        result.freshValueUsd = estimateMean(check.replicateValues);
        result.replicateValues = std::move(check.replicateValues);
    }
    return result;
}

std::vector<Performance> assessPolicies(const Fishery& fishery, const std::vector<Policy>& policies,
                                        const Job& job) {
    std::vector<Performance> results;
    results.reserve(policies.size());
    for (const Policy& policy : policies)
        results.push_back(
            fishery.assess(policy, fishery.valuation(), job.step(results.size(), policies.size())));
    return results;
}

} // namespace pesca::tradeoff
