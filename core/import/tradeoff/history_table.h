#pragma once

#include "core/import/tradeoff/survey_table.h"
#include "core/tradeoff/history_fit/history_climate.h"

namespace pesca::history_fit {

/// From a table read with calibration::historyColumns(), and any climate index. Throws InputError
/// for a missing catch.
ReadHistory readHistory(const DataTable& table, const std::optional<ClimateIndex>& climate = {},
                        const std::optional<YearSpan>& years = {});

} // namespace pesca::history_fit
