#pragma once

#include "core/surplus/stock_paths.h"
#include "ui/results/presentation/chart.h"
#include "ui/results/presentation/key_figure.h"

/// What the studies of biomass have in common.
namespace pesca::surplus {

QString lineName(const Assessment& stock);

/// A ratio to its value at MSY, with the probability that it is on the wrong side of 1.
Verdict ratioVerdict(const Assessment& stock, bool isBad, const QString& probabilityOf,
                     double risk);
/// B/Bmsy, with the probability that it is under 1.
KeyFigure relativeBiomassFigure(const Assessment& stock, const StockYear& year);

enum class Scale { Absolute, Relative };

/// With axes of years and biomass, and nothing on them.
Panel biomassPanel(const Scenario& scenario, Scale scale);
/// The best fit over time, with its bands and the biomass at MSY.
Panel stockPanel(const Assessment& stock, std::span<const StockYear> years, Scale scale);

/// Biomass, B/B_MSY with its interval, and the risk that it is under 1.
void addStockColumns(ResultTable& table, const Assessment& stock, std::span<const StockYear> years);

} // namespace pesca::surplus
