#pragma once

#include "core/io/tables/data_table.h"
#include "core/tradeoff/calibration/growth.h"

namespace pesca::calibration {

std::vector<WantedColumn> growthColumns();

/// Throws InputError where the data allow no fit.
GrowthFit fitGrowth(const DataTable& table, const Range& ages = {}, const Job& job = {});

} // namespace pesca::calibration
