#pragma once

#include "core/surplus/assessment.h"
#include "ui/results/presentation/chart.h"

namespace pesca::surplus {

/// From zero to a round effort that holds the data and the dome, unless the scenario sets its end.
Axis effortAxis(const Assessment& assessment);
Axis catchAxis(const Scenario& scenario);
std::vector<Point> catchCurvePoints(const Assessment& assessment, double maxEffort);
std::optional<Point> catchAgainstEffort(const Observation& year);

/// For the equilibrium method.
Chart cpueEffortChart(const Assessment& assessment);
/// These two need an MSY.
Chart catchCurveChart(const Assessment& assessment);
Chart catchHistoryChart(const Assessment& assessment);
/// For the dynamic method.
Chart cpueHistoryChart(const Assessment& assessment);
Chart residualChart(const Assessment& assessment);

} // namespace pesca::surplus
