#include "ui/results/surplus/stock_parts.h"

#include "core/common/tr.h"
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
            stock.isExact() ? std::nullopt : std::optional(figureInterval(year.relativeSpread)),
            ratioVerdict(stock, year.relativeBiomass < 1, Tr::tr("probability overfished: %1"),
                         year.riskBelowBmsy)};
}

Axis relativeBiomassAxis() {
    return {.label = Tr::tr("B/Bmsy"), .includesZero = true};
}

Panel stockPanel(const Assessment& stock, std::span<const StockYear> years, Scale scale) {
    const bool relative = scale == Scale::Relative;
    Panel panel{.x = yearAxis(),
                .y = relative ? relativeBiomassAxis() : biomassAxis(stock.scenario)};
    std::vector<double> x;
    std::vector<double> fitted;
    std::vector<Spread> spreads;
    for (const StockYear& year : years) {
        x.push_back(year.year);
        fitted.push_back(relative ? year.relativeBiomass : year.biomass);
        spreads.push_back(relative ? year.relativeSpread : year.biomassSpread);
    }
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

Axis biomassAxis(const Scenario& scenario) {
    return {.label = Tr::tr("Biomass"), .unit = biomassUnit(scenario), .includesZero = true};
}

std::vector<Column> stockColumns(const Column& first, const Scenario& scenario,
                                 const Column& last) {
    return {first,
            {Tr::tr("Biomass"), biomassUnit(scenario)},
            {Tr::tr("B/Bmsy"),
             {},
             2,
             Tr::tr("The biomass over the one that yields MSY."),
             Better::Higher,
             1},
            {Tr::tr("90% interval, from"), {}, 2},
            {Tr::tr("90% interval, to"), {}, 2},
            {Tr::tr("Risk below Bmsy"), units::percent(), 0,
             Tr::tr("The share of replicates or draws with less biomass than yields MSY.")},
            last};
}

std::vector<Cell> stockCells(double first, const Assessment& stock, const StockYear& year,
                             const Cell& last) {
    if (stock.isExact())
        return {first, year.biomass, year.relativeBiomass, Cell(), Cell(), Cell(), last};
    return {first,
            year.biomass,
            year.relativeBiomass,
            year.relativeSpread.low90,
            year.relativeSpread.high90,
            year.riskBelowBmsy,
            last};
}

} // namespace pesca::surplus
