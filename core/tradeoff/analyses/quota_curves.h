#pragma once

#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

/// What holds along a quota curve, beside the adult biomass.
struct CurveConditions {
    double q = 1;
    /// The season after the scenario's first.
    bool isOtherSeason = false;
    /// Of the total biomass, and below 1. If not set, that of the scenario's stock.
    std::optional<double> juvenileShare;
    double lastQuotaT = 0;
};

/// The quota that a policy sets at an adult biomass, for adults of the mean weight of the
/// scenario's own, and with no limit on the change of quota.
double quotaAt(const Scenario& scenario, const Policy& policy, double adultsT,
               const CurveConditions& conditions = {});

/// The same for a stock as surveyed, in a half of the year.
double quotaFor(const Scenario& scenario, const Policy& policy, const State<double>& stock,
                int half, const CurveConditions& conditions = {});

} // namespace pesca::tradeoff
