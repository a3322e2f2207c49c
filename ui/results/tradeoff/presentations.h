#pragma once

#include "core/tradeoff/analyses/across.h"
#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/analyses/forecast_value.h"
#include "core/tradeoff/analyses/optimum.h"
#include "core/tradeoff/analyses/posterior_outcomes.h"
#include "core/tradeoff/sensitivity/sensitivity.h"
#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

/// Makes the figures and the marked rows those of one policy.
void focusOn(Presentation& shown, const Scenario& scenario, const PolicyResults& results,
             const QString& policy, bool asSet, const DrawOutcomes* byDraw);
Presentation presentAsSet(const Scenario& scenario, std::span<const PolicyResults> results);
Presentation presentAtBest(const Scenario& scenario, std::span<const PolicyResults> results);

/// In the unit and to the precision of the decision's tables, or "Closure".
QString describeQuota(const Decision& decision, double quotaT);
/// The figures and the charts are those of the first decision; the tables hold them all.
Presentation presentDecisions(const Scenario& scenario, std::span<const Decision> decisions);
Presentation presentAcrossEnvironments(const Scenario& scenario, const AcrossEnvironments& result);
/// The skills to chart: 0 to 1 in quarters, and the scenario's own.
std::vector<double> chartedSkills(const Scenario& scenario);
Presentation presentForecastValues(const Scenario& scenario, std::span<const ForecastValue> values);
Presentation presentSensitivity(const Sensitivity& result, const Scenario& scenario);

Analysis analysis();

Presentation presentAcrossCurves(const Scenario& scenario, const AcrossCurves& across);

} // namespace pesca::tradeoff
