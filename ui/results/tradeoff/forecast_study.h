#pragma once

#include "core/tradeoff/analyses/forecast_value.h"
#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

/// The skills to chart: 0 to 1 in quarters, and the scenario's own.
std::vector<double> chartedSkills(const Scenario& scenario);

Presentation presentForecastValues(const Scenario& scenario, std::span<const ForecastValue> values);

Study forecastStudy();

} // namespace pesca::tradeoff
