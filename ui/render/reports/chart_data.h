#pragma once

#include "core/common/result_table.h"
#include "ui/results/presentation/chart.h"

namespace pesca {

/// The numbers behind a chart: a row for each point of each line, area and map.
ResultTable chartData(const Chart& chart);

} // namespace pesca
