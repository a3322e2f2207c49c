#include "core/common/transformed.h"
#include "ui/results/calibration/fit_parts.h"
#include "ui/results/calibration/presentations.h"

namespace pesca::calibration {
namespace {

void addPriceFit(Presentation& presentation, const PriceFit& fit) {

    ResultTable sales{.id = "observations",
                      .title = Tr::tr("Observations"),
                      .columns = {periodColumn(fit.hasYears),
                                  {Tr::tr("Landings"), units::millionTonnesPerSeason(), 3},
                                  {Tr::tr("Price"), units::usdPerTonne(), 1},
                                  {Tr::tr("Fitted"), units::usdPerTonne(), 1},
                                  {Tr::tr("Residual"), units::usdPerTonne(), 1}}};
    LabelledPoints points;
    LabelledPoints residuals;
    for (const Sale& sale : fit.sales) {
        const double residual = fit.regression.residuals[points.size()];
        points.push_back({{sale.seasonLandingsT, sale.priceUsdPerT}, sale.period.text()});
        residuals.push_back({{sale.period.time(), residual}, sale.period.text()});
        sales.rows.push_back({sale.period.text(), sale.seasonLandingsT, sale.priceUsdPerT,
                              sale.priceUsdPerT - residual, residual});
    }
    Panel panel{
        .x = {.label = Tr::tr("Landings"), .unit = units::millionTonnesPerSeason(), .min = 0},
        .y = {.label = Tr::tr("Price"), .unit = units::usdPerTonne(), .min = 0}};
    addFittedCurve(
        panel, Tr::tr("Fitted line"),
        evenlySpaced(0, 1.05 * std::ranges::max(transformed(fit.sales, &Sale::seasonLandingsT)),
                     60),
        [&](double landings) { return fit.price(landings); }, seriesStyle(0));
    addPoints(panel, Tr::tr("Observed"), points, pointStyle(palette::ink));
    presentation.charts = {
        {.id = "price", .title = Tr::tr("Price and landings"), .panels = {panel}},
        residualChart(timeAxis(fit.hasYears), {Tr::tr("Price residual"), units::usdPerTonne()},
                      residuals)};
    presentation.tables.push_back(sales);
    presentation.notes = withObstacle(fit.obstacle, fit.warnings);
    addEstimates(presentation,
                 {Tr::tr("From %1 observations").arg(fit.sales.size()),
                  {fittedFigure(Tr::tr("Price with no landings") + ", C1", fit.interceptUsdPerT,
                                units::usdPerTonne()),
                   fittedFigure(Tr::tr("Fall in price") + ", C2", fit.slopeUsdPerT2,
                                units::usdPerTonnePerMillionTonnes()),
                   {"R²", fit.regression.rSquared}}},
                 2, fit.obstacle);
    if (fit.firstSeasonShare)
        presentation.notes.inform(Tr::tr("Yearly landings were split, with %1 in the first season.")
                                      .arg(units::percent().format(*fit.firstSeasonShare)));
}

Chart marginChart(const CostEstimate& cost) {
    Panel panel{.x = {.label = Tr::tr("At the mean catch"),
                      .min = -0.6,
                      .max = 2.6,
                      .categories = {Tr::tr("Revenue"), Tr::tr("Cost"), Tr::tr("Profit")}},
                .y = axisWithZero(Tr::tr("Amount"), units::millionUsdPerSeason())};
    const double revenue = cost.priceUsdPerT * cost.means.seasonCatchT;
    double place = 0;
    for (const double share : {1.0, 1 - cost.margin, cost.margin}) {
        panel.areas.push_back(
            rectangle({}, {place - 0.3, 0}, {place + 0.3, share * revenue}, palette::sky));
        ++place;
    }
    return {.id = "margin", .title = Tr::tr("Revenue, cost and profit"), .panels = {panel}};
}

} // namespace

Presentation present(const std::optional<PriceFit>& fit, const std::optional<CostEstimate>& cost) {
    Presentation presentation;
    if (fit)
        addPriceFit(presentation, *fit);
    if (!cost)
        return presentation;

    addEstimates(presentation,
                 {Tr::tr("With a margin of %1, a catch of %2 and a biomass of %3")
                      .arg(units::percent().format(cost->margin),
                           units::millionTonnesPerSeason().format(cost->means.seasonCatchT),
                           units::millionTonnes().format(cost->means.biomassT)),
                  {{Tr::tr("Price"), cost->priceUsdPerT, units::usdPerTonne()},
                   fittedFigure(Tr::tr("Cost of effort") + ", θ", cost->effortCostUsd,
                                units::millionUsd())}},
                 2, {});
    if (!fit)
        presentation.charts.push_back(marginChart(*cost));
    return presentation;
}

} // namespace pesca::calibration
