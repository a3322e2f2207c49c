#include "ui/results/surplus/stock_parts.h"

#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/state_space_notes.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {

FittedStock::FittedStock(const Assessment& assessment)
    : scenario(assessment.scenario), trajectory(trajectoryOf(*assessment.dynamic())),
      warnings([assessment] { return warningsOf(assessment); }), isExact(assessment.isExact()) {}

FittedStock::FittedStock(const StateSpaceFit& fit)
    : scenario(fit.scenario), trajectory(trajectoryOf(*fit.posterior)),
      warnings([fit] { return warningsOf(fit); }) {}

QString FittedStock::name() const {
    return fitName(scenario.model, scenario.method);
}

QString FittedStock::lineName() const {
    return isPosterior() ? Tr::tr("Median") : Tr::tr("Best fit");
}

Verdict ratioVerdict(const FittedStock& stock, bool isBad, const QString& probabilityOf,
                     double risk) {
    return {stock.isExact ? QString() : probabilityOf.arg(riskText(risk)),
            isBad ? Judgement::Bad : Judgement::None};
}

KeyFigure relativeBiomassFigure(const FittedStock& stock, const StockYear& year) {
    return {Tr::tr("B/Bmsy in %1").arg(year.year),
            year.relativeBiomass,
            {},
            stock.isExact ? std::nullopt : std::optional(figureInterval(year.relativeSpread)),
            ratioVerdict(stock, year.relativeBiomass < 1, Tr::tr("probability overfished: %1"),
                         year.riskBelowBmsy)};
}

Axis relativeBiomassAxis() {
    return {.label = Tr::tr("B/Bmsy"), .includesZero = true};
}

Panel stockPanel(const FittedStock& stock, std::span<const StockYear> years, Scale scale) {
    const StockTrajectory& best = stock.trajectory;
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
    if (!stock.isExact)
        addSpread(panel, x, spreads, seriesStyle(0));
    // The line is the best fit, which the tables quote, in place of the replicates' median.
    panel.curves = {{stock.lineName(), zipPoints(x, fitted), seriesStyle(0)}};
    panel.guides.push_back(
        {.name = Tr::tr("Biomass at MSY, Bmsy"), .value = relative ? 1 : best.biomassAtMsy});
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
             Tr::tr("The share of replicates or draws with less biomass than yields MSY.")}};
}

std::vector<Cell> stockCells(const FittedStock& stock, const StockYear& year) {
    if (stock.isExact)
        return {year.biomass, year.relativeBiomass, Cell(), Cell(), Cell()};
    return {year.biomass, year.relativeBiomass, year.relativeSpread.low90,
            year.relativeSpread.high90, year.riskBelowBmsy};
}

} // namespace pesca::surplus
