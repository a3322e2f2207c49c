#include "core/tradeoff/analyses/forecast_value.h"

#include "core/tradeoff/search/frontier_search.h"

namespace pesca::tradeoff {
namespace {

// The gains are about a thousandth of V, so the optima are wanted to about a millionth.
constexpr Stride exacting{.first = 0.02, .last = 5e-5, .worthwhileGain = 1e-5};

Policy climatePolicy(const Rule& rule, int horizons) {
    ClimateAdaptive climate = std::get<ClimateAdaptive>(rule);
    climate.slopeCount = 1 + horizons;
    return {.name = ClimateAdaptive::label(), .rule = climate};
}

Policy refined(const Fishery& fishery, Policy policy, const Job& job) {
    const BestTrial best =
        climbFrom(fishery.searchFor(policy), policy.rule, fishery.valuation(), exacting, job);
    if (!best.converged)
        throw Failure(explainMissing({SearchStatus::NotConverged, policy}));
    policy.rule = best.trial.rule;
    return policy;
}

std::vector<double> heldOutValues(const Fishery& fishery, const Policy& policy, const Job& job) {
    const auto& fresh = fishery.freshSimulator();
    return (fresh ? *fresh : fishery.simulator()).replicateValues(policy, fishery.valuation(), job);
}

} // namespace

ForecastValue valueForecasts(const Scenario& scenario, int environment,
                             const std::vector<double>& skills, const Job& job) {
    const Job quiet = job.quiet();
    Scenario study = scenario;
    study.policies = {climatePolicy(ClimateAdaptive(), 0)};
    ForecastValue result{.environment = scenario.environments.at(environment).name};
    std::vector<double> baseValues;
    {
        const Fishery fishery(study, environment, quiet);
        const Optimum optimum = optimizePolicies(fishery, job.step(0, skills.size() + 1)).front();
        if (!optimum.found())
            throw Failure(explainMissing(optimum));
        const Policy base = refined(fishery, optimum.policy, quiet);
        baseValues = heldOutValues(fishery, base, quiet);
        result.onFreshReplicates = fishery.freshSimulator().has_value();
        result.replicates = fishery.simulator().replicates();
        result.baseRule = base.rule;
        result.baseValueUsd = mean(baseValues);
        study.objective.biomassValueUsdPerT = fishery.biomassValueUsdPerT();
    }
    study.policies = {climatePolicy(result.baseRule, forecastSeasons)};
    for (std::size_t index = 0; index < skills.size(); ++index) {
        study.forecastSkill = skills[index];
        const Fishery fishery(study, environment, quiet);
        Policy policy{.rule = result.baseRule};
        for (int horizons = 1; horizons <= forecastSeasons; ++horizons) {
            policy = climatePolicy(policy.rule, horizons);
            // Without skill there is no forecast, and so nothing new to fit.
            if (skills[index] > 0)
                policy = refined(fishery, policy, quiet);
            result.gains.push_back(
                {6 * horizons, skills[index],
                 pairedDifference(heldOutValues(fishery, policy, quiet), baseValues), policy.rule});
            job.step(index + 1, skills.size() + 1).report(double(horizons) / forecastSeasons);
        }
    }
    return result;
}

} // namespace pesca::tradeoff
