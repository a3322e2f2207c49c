#pragma once

#include "core/tradeoff/choice/goal_cases.h"

namespace pesca::tradeoff {

/// Each of the scenario's situations with its changes made, exactly as --set makes them. Throws
/// InputError, which names the situation, for a change that cannot be made.
std::vector<SituatedScenario> situate(const Scenario& scenario);

} // namespace pesca::tradeoff
