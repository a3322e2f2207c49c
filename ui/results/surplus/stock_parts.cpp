#include "ui/results/surplus/stock_parts.h"

#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::surplus {

Axis relativeBiomassAxis() {
    return {.label = Tr::tr("B/Bmsy"), .includesZero = true};
}

Panel stockPanel(const Assessment& assessment, std::span<const StockYear> years, Scale scale) {
    const Production& best = assessment.dynamic()->estimate.production;
    const bool relative = scale == Scale::Relative;
    Panel panel{.x = yearAxis(),
                .y = relative ? relativeBiomassAxis() : biomassAxis(assessment.scenario)};
    std::vector<double> x;
    std::vector<double> fitted;
    std::vector<Spread> spreads;
    for (const StockYear& year : years) {
        x.push_back(year.year);
        fitted.push_back(relative ? year.relativeBiomass : year.biomass);
        spreads.push_back(relative ? year.relativeSpread : year.biomassSpread);
    }
    if (!assessment.isExact())
        addSpread(panel, x, spreads, seriesStyle(0));
    // The line is the best fit, which the tables quote, in place of the replicates' median.
    panel.curves = {{Tr::tr("Best fit"), zipPoints(x, fitted), seriesStyle(0)}};
    panel.guides.push_back(
        {.name = Tr::tr("Biomass at MSY, Bmsy"), .value = relative ? 1 : best.biomassAtMsy()});
    // Replicates with a boundless stock would flatten everything else.
    if (!relative && std::ranges::max(spreads, {}, &Spread::high90).high90 > 3 * best.k)
        panel.y.max = 3 * best.k;
    return panel;
}

Axis biomassAxis(const Scenario& scenario) {
    return {.label = Tr::tr("Biomass"), .unit = biomassUnit(scenario), .includesZero = true};
}

std::vector<Column> stockColumns(const Scenario& scenario) {
    return {{Tr::tr("Biomass"), biomassUnit(scenario)},
            {Tr::tr("B/Bmsy"),
             {},
             2,
             Tr::tr("The biomass over the one that yields MSY."),
             Better::Higher,
             1},
            {Tr::tr("90% interval, from"), {}, 2},
            {Tr::tr("90% interval, to"), {}, 2},
            {Tr::tr("Risk below Bmsy"), units::percent(), 0,
             Tr::tr("The share of bootstrap replicates with less biomass than yields MSY.")}};
}

std::vector<Cell> stockCells(const Assessment& assessment, const StockYear& year) {
    if (assessment.isExact())
        return {year.biomass, year.relativeBiomass, Cell(), Cell(), Cell()};
    return {year.biomass, year.relativeBiomass, year.relativeSpread.low90,
            year.relativeSpread.high90, year.riskBelowBmsy};
}

} // namespace pesca::surplus
