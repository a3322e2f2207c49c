#include "ui/results/surplus/stock_parts.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {

FigureInterval figureInterval(const Spread& spread) {
    return {spread.low90, spread.high90, confidenceLevel};
}

// A share of replicates in whole percent, and never a certainty.
QString riskText(double share) {
    if (share < 0.01)
        return Tr::tr("under 1%");
    return share > 0.99 ? Tr::tr("over 99%") : formatFixed(100 * share, 0) + '%';
}

QString lineName(const Assessment& stock) {
    return stock.posterior ? Tr::tr("Median") : Tr::tr("Best fit");
}

// Of a ratio to its value at MSY, with the probability that it is on the wrong side of 1.
Verdict ratioVerdict(const Assessment& stock, bool isBad, const QString& probabilityOf,
                     double risk) {
    return {stock.isExact() ? QString() : probabilityOf.arg(riskText(risk)),
            isBad ? Judgement::Bad : Judgement::None};
}

KeyFigure relativeBiomassFigure(const Assessment& stock, const StockYear& year) {
    return {Tr::tr("B/Bmsy in %1").arg(year.year),
            year.relativeBiomass,
            {},
            ratioVerdict(stock, year.relativeBiomass < 1, Tr::tr("probability overfished: %1"),
                         year.riskBelowBmsy),
            stock.isExact() ? std::nullopt : std::optional(figureInterval(year.relativeSpread))};
}

// The best fit over time, with its bands and the biomass at MSY.
Panel stockPanel(const Assessment& stock, const std::vector<StockYear>& years,
                 double StockYear::*value, Spread StockYear::*spread, double atMsy) {
    Panel panel{.x = yearAxis(),
                .guides = {{.name = Tr::tr("Biomass at MSY, Bmsy"), .value = atMsy}}};
    const auto x = transformed(years, [](const StockYear& year) { return double(year.year); });
    if (!stock.isExact())
        addSpread(panel, x, transformed(years, spread), seriesStyle(0));
    // The line is the best fit, which the tables quote, in place of the replicates' median.
    panel.curves = {{lineName(stock), zipPoints(x, transformed(years, value)), seriesStyle(0)}};
    return panel;
}

void addStockColumns(ResultTable& table, const Assessment& stock,
                     std::span<const StockYear> years) {
    const QString ratioHelp = Tr::tr("The biomass over the one that yields MSY.");
    table.addColumn({Tr::tr("Biomass"), biomassUnit(stock.scenario)}, years, &StockYear::biomass);
    table.addColumn({Tr::tr("B/Bmsy"), {}, 2, ratioHelp, Better::Higher, 1}, years,
                    &StockYear::relativeBiomass);
    const std::span uncertain = years.first(stock.isExact() ? 0 : years.size());
    const std::vector<Spread> spreads = transformed(uncertain, &StockYear::relativeSpread);
    table.addColumn({Tr::tr("90% interval, from"), {}, 2}, spreads, &Spread::low90);
    table.addColumn({Tr::tr("90% interval, to"), {}, 2}, spreads, &Spread::high90);
    table.addColumn({Tr::tr("Risk below Bmsy"), units::percent(), 0,
                     Tr::tr("The share of replicates or draws with less biomass than yields MSY.")},
                    uncertain, &StockYear::riskBelowBmsy);
}

} // namespace pesca::surplus
