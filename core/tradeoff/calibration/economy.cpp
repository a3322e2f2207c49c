#include "core/tradeoff/calibration/economy.h"

#include "core/common/number_text.h"

namespace pesca::calibration {

Fitted PriceFit::price(double seasonLandingsT) const {
    return regression.estimate([&](const Numbers& c) {
        return tradeoff::priceUnder({c[0], c[1]}, seasonLandingsT);
    });
}

PriceFit regressPrice(PriceFit fit) {
    Numbers design;
    Numbers y;
    for (const Sale& sale : fit.sales) {
        design.insert(design.end(), {1, -sale.seasonLandingsT});
        y.push_back(sale.priceUsdPerT);
    }
    if (y.size() < 3)
        throw InputError(Tr::tr("%1 gives %2 pairs of price and landings, and this fit needs at "
                                "least 3. Check the years and the columns.")
                             .arg(fit.source, QString::number(y.size())));
    const auto regression = fitLinear({2, design}, y);
    if (!regression)
        throw InputError(Tr::tr("The landings of %1 do not vary, so they cannot explain the price.")
                             .arg(fit.source));
    fit.regression = *regression;
    if (const auto correlation = fit.hasYears ? fit.regression.widenForRuns() : std::nullopt)
        fit.warnings
            << Tr::tr("The price drifts over time for reasons other than landings (autocorrelation "
                      "%1), which widens the intervals. Use prices corrected for inflation.")
                   .arg(formatNumber(*correlation, 2));
    if (std::ranges::min(y) == std::ranges::max(y)) // rounding must not tilt a flat price upwards
        fit.regression.coefficients = {y.front(), 0};
    fit.interceptUsdPerT = fit.regression.coefficient(0);
    fit.slopeUsdPerT2 = fit.regression.coefficient(1);
    if (fit.slopeUsdPerT2.value < 0)
        fit.obstacle = Tr::tr("In these data the price rises with the landings, and the model "
                              "needs it to fall. The fit is not applied: something else, such as "
                              "inflation or demand, moved the price.");
    else if (fit.slopeUsdPerT2.interval && fit.slopeUsdPerT2.interval->low < 0)
        fit.warnings << Tr::tr("The interval of C2 includes zero: these data do not show that "
                               "landings move the price.");
    return fit;
}

CostEstimate estimateCost(const Fitted& price, double margin, const ObservedMeans& means,
                          const tradeoff::Economy& economy) {
    if (means.fraction() <= 0 || price.value <= 0)
        throw InputError(Tr::tr("The mean catch earns nothing at this price, so a margin gives no "
                                "cost. Check the catch and its unit."));
    // θ·effort = (1 − margin)·price·H, and H = F·X.
    const tradeoff::Model model({}, {}, {}, economy);
    const double effortPerFraction =
        model.effort(means.seasonCatchT, means.fraction()) / means.fraction();
    return {margin, means, price.value, price.mapped([&](double usdPerT) {
                return (1 - margin) * std::max(usdPerT, 0.0) * means.biomassT / effortPerFraction;
            })};
}

tradeoff::Scenario withPrice(tradeoff::Scenario scenario, const PriceFit& fit) {
    if (!fit.obstacle.isEmpty())
        throw InputError(fit.obstacle);
    scenario.economy.priceInterceptUsdPerT = fit.interceptUsdPerT.value;
    scenario.economy.priceSlopeUsdPerT2 = fit.slopeUsdPerT2.value;
    QStringList sentences{Tr::tr("Regression of price on landings in %1, with %2 observations.")
                              .arg(fit.source, QString::number(fit.sales.size()))};
    if (fit.hasYears)
        sentences << Tr::tr("From %1 to %2.")
                         .arg(fit.sales.front().period.text(), fit.sales.back().period.text());
    if (fit.firstSeasonShare)
        sentences << Tr::tr("Yearly landings were split, with %1 in the first season.")
                         .arg(units::percent().format(*fit.firstSeasonShare));
    recordSource(scenario.about,
                 {"economy.price_intercept_usd_per_t", "economy.price_slope_usd_per_t2"},
                 sentences.join(' '));
    return scenario;
}

tradeoff::Scenario withCost(tradeoff::Scenario scenario, const CostEstimate& cost) {
    scenario.economy.effortCostUsd = cost.effortCostUsd.value;
    recordSource(scenario.about, {"economy.effort_cost_usd"},
                 Tr::tr("A profit margin of %1, at a catch of %2 from a biomass of %3.")
                     .arg(units::percent().format(cost.margin),
                          units::millionTonnesPerSeason().format(cost.means.seasonCatchT),
                          units::millionTonnes().format(cost.means.biomassT)));
    return scenario;
}

double ObservedMeans::fraction() const {
    if (seasonCatchT >= biomassT)
        throw InputError(
            Tr::tr("The mean catch of a season (%1) must be below the mean biomass "
                   "(%2). Check their units.")
                .arg(units::tonnes().format(seasonCatchT), units::tonnes().format(biomassT)));
    return seasonCatchT / biomassT;
}

} // namespace pesca::calibration
