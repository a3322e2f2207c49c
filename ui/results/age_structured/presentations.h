#pragma once

#include "core/age_structured/combinations.h"
#include "core/age_structured/history.h"
#include "core/age_structured/plan_comparison.h"
#include "core/age_structured/shadow_cost.h"
#include "ui/results/presentation/study.h"

/// Each study's result in words, charts and tables.
namespace pesca::age_structured {

Presentation presentOptimum(const Scenario& scenario, const PlanComparison& comparison);
/// The part of that which sets the optimum beside the references: the key figures, the first table,
/// and a note on each reference that has no figures.
Presentation presentComparison(const Scenario& scenario, const PlanComparison& comparison);
Presentation presentConstantHarvest(const Scenario& scenario, const Harvest& harvest);
Presentation presentCombinations(const Scenario& scenario, const Combinations& combinations);
Presentation presentVariants(const Scenario& scenario, const std::vector<VariantHarvest>& variants);
Presentation presentConstantCurves(const Scenario& scenario,
                                   const std::vector<ConstantCurve>& curves);
Presentation presentHistory(const Scenario& scenario, const HistoryComparison& comparison);
Presentation presentShadowCosts(const Scenario& scenario, const std::vector<LimitedHarvest>& all);

Analysis analysis();

} // namespace pesca::age_structured
