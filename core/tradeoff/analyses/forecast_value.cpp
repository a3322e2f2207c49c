#include "core/tradeoff/analyses/forecast_value.h"

#include "core/tradeoff/search/frontier_search.h"

// A forecast repeats what today's Q predicts, along a curve, and a rule could gain from that curve
// with no skill at all. So the rules are fitted and valued on the forecast's news alone.
namespace pesca::tradeoff {
namespace {

// The gains are about a thousandth of V, so the optima are wanted to about a millionth.
constexpr StepSizes exacting{.first = 0.02, .last = 5e-5, .worthwhileGain = 1e-5};

Policy climatePolicy(const Rule& rule, int horizons) {
    ClimateAdaptive climate = std::get<ClimateAdaptive>(rule);
    climate.slopeCount = 1 + horizons;
    return {.name = ClimateAdaptive::label(), .rule = climate};
}

Policy refined(const Fishery& fishery, const Policy& policy, const Job& job) {
    const Search search = fishery.searchFor(policy);
    const auto climbed = [&](const Rule& start) {
        return climbFrom(search, start, fishery.valuation(), exacting, job);
    };
    BestTrial best = climbed(policy.rule);
    // On the edge of the accepted risk, every small step may be barred. The search then starts
    // again from well inside, where the rule fishes less.
    if (search.maxRisk && best.trial.rule == policy.rule) {
        const BestTrial again =
            climbed(search.space.between(policy.rule, search.space.seeds(0).front(), 0.2));
        if (again.converged && search.allows(again.trial) &&
            fishery.valuation()(again.trial.outcome) > fishery.valuation()(best.trial.outcome))
            best = again;
    }
    if (!best.converged)
        throw Failure(explainMissing({SearchStatus::NotConverged, policy}));
    return policy.with(best.trial.rule);
}

std::vector<double> heldOutValues(const Fishery& fishery, const Policy& policy, const Job& job) {
    const auto& fresh = fishery.freshSimulator();
    return (fresh ? *fresh : fishery.simulator())
        .byReplicate(policy, fishery.valuation(), job)
        .replicateValues;
}

// The news is the forecast less the prediction from today's Q, which is close to a line in Q.
Rule forForecastLevels(const Rule& onNews, const LogMoments& logQ) {
    auto rule = std::get<ClimateAdaptive>(onNews);
    const double variance = logQ.deviation * logQ.deviation;
    const double meanQ = std::exp(logQ.mean + variance / 2);
    for (int ahead = 1; ahead <= forecastSeasons && variance > 0; ++ahead) {
        const double slope =
            std::expm1(logQ.autocorrelation[ahead - 1] * variance) / std::expm1(variance);
        rule.slopes[0] -= rule.slopes[ahead] * slope;
        rule.base.intercept -= rule.slopes[ahead] * (meanQ - 1) * (1 - slope);
    }
    return rule;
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
        result.baseRule = base.rule;
        result.baseOutcome = fishery.simulator().evaluateInDetail(base, quiet);
        result.hasNoise = fishery.freshSimulator() || result.baseOutcome.replicatesDiffer;
        result.baseValueUsd = mean(baseValues);
        study.objective.biomassValueUsdPerT = fishery.biomassValueUsdPerT();
    }
    study.policies = {climatePolicy(result.baseRule, forecastSeasons)};
    const LogMoments logQ =
        ClimatePaths(scenario.environments[environment].climate, scenario.simulation.seed, 0,
                     halfOfYear(scenario.simulatedStock(), 0), {})
            .logMoments()
            .value_or(LogMoments());
    result.qVaries = logQ.deviation > 1e-9;
    for (std::size_t index = 0; index < skills.size(); ++index) {
        study.forecastSkill = skills[index];
        const Fishery fishery(study, environment, quiet, SearchDepth::Thorough, ForecastForm::News);
        Policy policy{.rule = result.baseRule};
        Estimate gain = pairedDifference(baseValues, baseValues);
        bool isKnown = true;
        for (int horizons = 1; horizons <= forecastSeasons; ++horizons) {
            policy = climatePolicy(policy.rule, horizons);
            // Without skill or a changing Q there is no news, and so nothing to fit.
            if (skills[index] > 0 && result.qVaries) {
                const Policy fitted = refined(fishery, policy, quiet);
                const Estimate tried =
                    pairedDifference(heldOutValues(fishery, fitted, quiet), baseValues);
                isKnown = isKnown && (tried.mean > 0 || areLevel(result.baseValueUsd,
                                                                 result.baseValueUsd + tried.mean));
                // A forecast can always be ignored, so a rule that has only fitted noise is
                // dropped.
                if (tried.mean > gain.mean) {
                    policy = fitted;
                    gain = tried;
                }
            }
            result.gains.push_back(
                {6 * horizons, skills[index], gain, forForecastLevels(policy.rule, logQ), isKnown});
            job.step(index + 1, skills.size() + 1).report(double(horizons) / forecastSeasons);
        }
    }
    return result;
}

} // namespace pesca::tradeoff
