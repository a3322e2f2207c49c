#pragma once

#include "core/age_structured/scenario.h"

namespace pesca::age_structured {

/// Doubts about a starting stock that its own growth and recruitment cannot give, as from a wrong
/// unit.
Notes checkPlausibility(const Scenario& scenario);

} // namespace pesca::age_structured
