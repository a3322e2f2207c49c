#pragma once

#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

/// "Risk per season: at most 5%, and 10% under stress".
QString describeGoal(const Scenario& scenario, const Goal& goal);
/// Where a predator's need comes from.
QString sourceOfNeed(const Scenario& scenario, int predator);
/// An entry of "environment", "goal" or "predator"; nothing for any other list.
QString describeEntry(const Scenario& scenario, const QString& list, int index);

} // namespace pesca::tradeoff
