#pragma once

#include "core/common/year_span.h"
#include "core/tradeoff/environments/climate_index.h"
#include "core/tradeoff/scenario.h"
#include "ui/results/presentation/chart.h"

namespace pesca::tradeoff {

/// A few futures of an environment's Q.
Chart environmentChart(const Scenario& scenario, int environment);
/// The index by season, on which years are dragged.
Chart indexChart(const ClimateIndex& index, const std::optional<YearSpan>& chosen);

} // namespace pesca::tradeoff
