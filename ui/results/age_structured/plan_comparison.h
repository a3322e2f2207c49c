#pragma once

#include "core/age_structured/plan_comparison.h"
#include "ui/results/presentation/presentation.h"

namespace pesca::age_structured {

/// The key figures and the table of the optimum beside the references, with a note on each
/// reference that has no figures.
Presentation presentComparison(const Scenario& scenario, const PlanComparison& comparison);

} // namespace pesca::age_structured
