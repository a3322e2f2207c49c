#pragma once

#include "core/common/result_table.h"
#include "core/surplus/stock_paths.h"
#include "ui/results/surplus/year_points.h"

/// What the studies of biomass have in common.
namespace pesca::surplus {

enum class Scale { Absolute, Relative };

Axis biomassAxis(const Scenario& scenario);
Axis relativeBiomassAxis();
/// The best fit over time, with the bootstrap's bands and the biomass at MSY.
Panel stockPanel(const Assessment& assessment, std::span<const StockYear> years, Scale scale);

/// Biomass, B/B_MSY with its interval, and the risk that it is under 1.
std::vector<Column> stockColumns(const Scenario& scenario);
std::vector<Cell> stockCells(const Assessment& assessment, const StockYear& year);

} // namespace pesca::surplus
