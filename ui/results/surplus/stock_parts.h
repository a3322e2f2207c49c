#pragma once

#include "ui/results/surplus/presentations.h"

namespace pesca::surplus {

/// What the status and the projection both show.
FigureInterval figureInterval(const Spread& spread);
QString riskText(double share);
QString lineName(const Assessment& stock);
Verdict ratioVerdict(const Assessment& stock, bool isBad, const QString& probabilityOf,
                     double risk);
KeyFigure relativeBiomassFigure(const Assessment& stock, const StockYear& year);
Panel stockPanel(const Assessment& stock, const std::vector<StockYear>& years,
                 double StockYear::*value, Spread StockYear::*spread, double atMsy);
void addStockColumns(ResultTable& table, const Assessment& stock, std::span<const StockYear> years);

} // namespace pesca::surplus
