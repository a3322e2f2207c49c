#pragma once

#include "core/statistics/summaries.h"

namespace pesca::tradeoff {

/// A policy's means per season, over all replicates and the seasons after the burn-in.
struct Outcome {
    Estimate profitUsd; ///< discounted
    Estimate adultsT;
    Estimate catchT;
    Estimate risk; ///< the share of seasons with adults below the limit
    /// These three are zero unless it was measured in detail.
    double catchVariability = 0;
    double biomassVariability = 0;
    /// The share of replicates that end in a collapse. A stock may start in one, and recover.
    double collapse = 0;
    /// False for one replicate or identical ones, which give no standard error and no probability.
    bool replicatesDiffer = true;
    /// How many seasons of all replicates, burn-in included, closed because a formula gave no
    /// number.
    double undefinedSeasons = 0;
    /// Of each replicate's own unfished adults. Its count is of those that live on unfished.
    Estimate unfishedShare;
    /// Under the measure of shares: that times the mean of those unfished adults.
    std::optional<double> shareInTonnes;
    /// These two are also of the replicates that live on unfished, each against its own stock.
    Estimate leftShare;
    Estimate riskBelowShare;
    /// The total biomass after the catch.
    Estimate leftInSeaT;
    /// The risk in the burn-in. Its count is 0 without one.
    Estimate earlyRisk;

    /// What the objective and the frontier set against profit.
    double biomassT() const { return shareInTonnes.value_or(adultsT.mean); }
};

/// V = profitWeight·π + biomassUsdPerT·B, less the weighted variabilities.
struct Valuation {
    double profitWeight = 1;
    double biomassUsdPerT = 0;
    double catchVariabilityUsd = 0;
    double biomassVariabilityUsd = 0;

    bool weighsSteadiness() const { return catchVariabilityUsd > 0 || biomassVariabilityUsd > 0; }
    double operator()(const Outcome& outcome) const {
        return profitWeight * outcome.profitUsd.mean + biomassUsdPerT * outcome.biomassT() -
               catchVariabilityUsd * outcome.catchVariability -
               biomassVariabilityUsd * outcome.biomassVariability;
    }
};

} // namespace pesca::tradeoff
