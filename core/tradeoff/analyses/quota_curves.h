#pragma once

#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

/// The quota that a policy sets at an adult biomass, in a normal environment and for a stock with
/// the mean weight and the share of juveniles of the scenario's own, and no quota a year before.
double quotaAt(const Scenario& scenario, const Policy& policy, double adultsT);

} // namespace pesca::tradeoff
