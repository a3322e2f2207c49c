#pragma once

#include "core/tradeoff/analyses/across.h"
#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/analyses/forecast_value.h"
#include "core/tradeoff/sensitivity/sensitivity.h"
#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

/// The figures are those of the present rule. In one environment, a selected policy takes its
/// place, and its rows are marked.
Presentation presentPolicies(const Scenario& scenario, std::span<const PolicyResults> results,
                             std::optional<int> selected = {});
/// Those of summarizeRule, for the rule of this name or else the present one.
Answer keyFigures(const StudyRequest& request, const QString& rule);

/// In the unit and to the precision of the decision's tables, or "Closure".
QString describeQuota(const Decision& decision, double quotaT);
/// The figures and the charts are those of the first decision; the tables hold them all.
Presentation presentDecisions(const Scenario& scenario, std::span<const Decision> decisions);
Presentation presentAcrossEnvironments(const Scenario& scenario, const AcrossEnvironments& result);
/// The skills to chart: 0 to 1 in quarters, and the scenario's own.
std::vector<double> chartedSkills(const Scenario& scenario);
Presentation presentForecastValues(const Scenario& scenario, std::span<const ForecastValue> values);
Presentation presentSensitivity(const Sensitivity& result, const Scenario& scenario);
Presentation presentAcrossCurves(const Scenario& scenario, const AcrossCurves& across);

Analysis analysis();

} // namespace pesca::tradeoff
