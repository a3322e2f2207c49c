#pragma once

#include "core/common/result_table.h"
#include "core/surplus/stock_paths.h"
#include "ui/results/presentation/key_figure.h"
#include "ui/results/surplus/year_points.h"

/// What the studies of biomass have in common.
namespace pesca::surplus {

QString lineName(const Assessment& stock);

/// A ratio to its value at MSY, with the probability that it is on the wrong side of 1.
Verdict ratioVerdict(const Assessment& stock, bool isBad, const QString& probabilityOf,
                     double risk);
/// B/Bmsy, with the probability that it is under 1.
KeyFigure relativeBiomassFigure(const Assessment& stock, const StockYear& year);

enum class Scale { Absolute, Relative };

Axis biomassAxis(const Scenario& scenario);
Axis relativeBiomassAxis();
/// The best fit over time, with its bands and the biomass at MSY.
Panel stockPanel(const Assessment& stock, std::span<const StockYear> years, Scale scale);

/// Between the first and the last: biomass, B/B_MSY with its interval, and the risk that it is
/// under 1.
std::vector<Column> stockColumns(const Column& first, const Scenario& scenario, const Column& last);
std::vector<Cell> stockCells(double first, const Assessment& stock, const StockYear& year,
                             const Cell& last);

} // namespace pesca::surplus
