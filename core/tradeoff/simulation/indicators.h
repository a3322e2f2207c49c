#pragma once

#include "core/tradeoff/simulation/simulator.h"

namespace pesca::tradeoff {

/// How a policy performs beyond its means. All but collapse and the net present value leave out the
/// burn-in. What is not defined, such as a recovery where the stock never fell, is empty.
struct Indicators {
    double undiscountedProfitUsd = 0; ///< per season
    double netPresentValueUsd = 0;
    /// The mean of the lowest tenth of all replicates' yearly profits, undiscounted.
    std::optional<double> worstTenthProfitUsd;
    std::optional<double> catchVariability;
    double biomassVariability = 0;
    double riskAtLeastOnce = 0;
    /// The share of replicates whose adults are ever under a tenth of the limit, or that die out.
    double collapse = 0;
    double closedSeasons = 0;
    std::optional<double> juvenileShareOfCatch;
    /// From falling under the limit to regaining the target, over the falls that did recover.
    std::optional<double> recoverySeasons;
    /// The share of falls that had not recovered by the last season.
    std::optional<double> unrecoveredFalls;
    /// The total biomass left after the catch, over that of the unfished stock.
    std::optional<double> predatorShare;
};

struct Measurement : Examination {
    Indicators indicators;
};

/// All of it in one pass. unfishedTotalT is the mean total biomass without fishing, after the
/// burn-in.
Measurement measurePolicy(const Simulator& simulator, const Policy& policy,
                          const Valuation& valuation, double targetT, double unfishedTotalT,
                          const Job& job);

} // namespace pesca::tradeoff
