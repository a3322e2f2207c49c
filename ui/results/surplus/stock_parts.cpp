#include "ui/results/surplus/stock_parts.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {

QString lineName(const Assessment& stock) {
    return stock.posterior ? Tr::tr("Median") : Tr::tr("Best fit");
}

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

Panel biomassPanel(const Scenario& scenario, Scale scale) {
    return {.x = yearAxis(),
            .y = scale == Scale::Relative ? axisWithZero(Tr::tr("B/Bmsy"))
                                          : axisWithZero(Tr::tr("Biomass"), biomassUnit(scenario))};
}

Panel stockPanel(const Assessment& stock, std::span<const StockYear> years, Scale scale) {
    const bool relative = scale == Scale::Relative;
    Panel panel = biomassPanel(stock.scenario, scale);
    const auto x = transformed(years, [](const StockYear& year) { return double(year.year); });
    const auto fitted =
        transformed(years, relative ? &StockYear::relativeBiomass : &StockYear::biomass);
    const auto spreads =
        transformed(years, relative ? &StockYear::relativeSpread : &StockYear::biomassSpread);
    if (!stock.isExact())
        addSpread(panel, x, spreads, seriesStyle(0));
    // The line is the best fit, which the tables quote, in place of the replicates' median.
    panel.curves = {{lineName(stock), zipPoints(x, fitted), seriesStyle(0)}};
    panel.guides.push_back({.name = Tr::tr("Biomass at MSY, Bmsy"),
                            .value = relative ? 1 : stock[Estimated::BiomassAtMsy]});
    // Replicates with a boundless stock would flatten everything else.
    if (const double top = 3 * stock[Estimated::Capacity];
        !relative && std::ranges::max(spreads, {}, &Spread::high90).high90 > top)
        panel.y.max = top;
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
