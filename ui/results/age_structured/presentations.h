#pragma once

#include "core/age_structured/studies.h"
#include "ui/results/presentation/study.h"

/// Each study's result in words, charts and tables.
namespace pesca::age_structured {

Presentation presentOptimum(const Scenario& scenario, const PlanComparison& comparison);
Presentation presentConstantHarvest(const Scenario& scenario, const Harvest& harvest);
Presentation presentCombinations(const Scenario& scenario, const Combinations& combinations);
Presentation presentVariants(const Scenario& scenario, const std::vector<VariantHarvest>& variants);
Presentation presentConstantCurves(const Scenario& scenario,
                                   const std::vector<ConstantCurve>& curves);
Presentation presentHistory(const Scenario& scenario, const HistoryComparison& comparison);
Presentation presentShadowCosts(const Scenario& scenario, const std::vector<LimitedHarvest>& all);

Analysis analysis();

} // namespace pesca::age_structured
