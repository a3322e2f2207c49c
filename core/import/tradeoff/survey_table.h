#pragma once

#include "core/import/tradeoff/dated_series.h"
#include "core/tradeoff/calibration/economy.h"
#include "core/tradeoff/calibration/hindcast.h"

namespace pesca::calibration {

/// Catches, with surveys if the table has them; and surveys alone.
std::vector<WantedColumn> historyColumns();
std::vector<WantedColumn> surveyColumns();

/// Both tables may be the same one. Throws InputError.
Hindcast runHindcast(const tradeoff::Scenario& scenario, const DataTable& catches,
                     const DataTable& surveys, const HindcastOptions& options = {},
                     const Job& job = {});

std::vector<WantedColumn> biomassAndCatchColumns();

/// Over the years that have both values, each counting the same. A season without a survey keeps
/// its catch, and yearly catches are halved. Throws InputError.
ObservedMeans observedMeans(const DataTable& table, const std::optional<YearSpan>& years = {});

} // namespace pesca::calibration
