#pragma once

#include "core/age_structured/scenario.h"

namespace pesca::age_structured {

/// Doubts about a last age that looks like a plus group, and is not declared as one.
Notes checkPlausibility(const Scenario& scenario);

} // namespace pesca::age_structured
