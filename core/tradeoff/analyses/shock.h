#pragma once

#include "core/common/job.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/scenario.h"
#include "core/tradeoff/simulation/measurement.h"

namespace pesca::tradeoff {

/// What one episode does under one policy and one curve.
struct ShockOutcome {
    /// The shares of replicates under the limit in any of the six seasons after the onset.
    double risk = 0;
    double riskWithoutShock = 0;
    double lowestMedianAdultsT = 0;
    /// From the onset until the target is regained: the median among those replicates. Empty if
    /// none falls, or half have not recovered by the last season compared.
    std::optional<double> recoverySeasons;
    /// Undiscounted, over the seasons compared.
    double profitLostUsd = 0;
    /// What is still earned in each of them, on average.
    double profitUsd = 0;
    /// For each predator: how many of those seasons are lean, on average.
    std::vector<double> leanSeasons;
    /// The indicators of the limits.
    IndicatorValues binding;
    /// In each of those seasons.
    std::vector<Spread> adultsT;
};

struct ShockUnderCurve {
    /// Empty without a fit.
    std::optional<RecruitmentForm> curve;
    /// In the order of the policies.
    std::vector<ShockOutcome> policies;
    ShockOutcome unfished;
};

struct Shock {
    int environment = 0;
    Episode episode;
    /// From the onset on.
    int comparedSeasons = 0;
    bool replicatesDiffer = true;
    std::vector<ShockUnderCurve> curves;
};

/// Both throw InputError for an episode that the index or the environment cannot give.
Episode episodeOf(const Scenario& scenario, const Environment& environment);
Shock simulateShock(const Scenario& scenario, int environment, const Job& job);

} // namespace pesca::tradeoff
