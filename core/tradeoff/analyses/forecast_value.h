#pragma once

#include "core/tradeoff/analyses/optimum.h"

namespace pesca::tradeoff {

/// What forecasts up to a horizon add to V per season, over the best rule that knows only today's
/// Q.
struct ForecastGain {
    int months = 0;
    double skill = 0;
    /// Paired on fresh replicates, where the environment has them.
    Estimate gainUsd;
    /// The setting, for forecasts as a simulation issues them.
    Rule rule;
    /// False where the fitted rule did so badly on fresh replicates that there were too few to
    /// tell.
    bool isKnown = true;
};

struct ForecastValue {
    QString environment;
    /// False where the gains have no standard error.
    bool hasNoise = true;
    /// False where there is nothing to forecast.
    bool qVaries = true;
    /// The best climate rule that knows only today's Q, and its V.
    Rule baseRule;
    double baseValueUsd = 0;
    Outcome baseOutcome; ///< in detail
    /// For each skill in turn, at 6 and then 12 months.
    std::vector<ForecastGain> gains;
};

/// Throws Failure if a search does not converge or no rule is within the accepted risk.
ForecastValue valueForecasts(const Scenario& scenario, int environment,
                             const std::vector<double>& skills, const Job& job);

} // namespace pesca::tradeoff
