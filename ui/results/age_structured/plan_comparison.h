#pragma once

#include "ui/results/age_structured/parts.h"
#include "ui/results/age_structured/presentations.h"

namespace pesca::age_structured {

ResultTable comparisonTable(const Scenario& scenario, const Scales& scales,
                            const PlanComparison& comparison);
Answer comparisonAnswer(const Scales& scales, const PlanComparison& comparison);
QString whyNoFigures(const Scenario& scenario, const Reference& reference);

} // namespace pesca::age_structured
