#include "core/calibration/economy.h"

#include "core/calibration/sources.h"
#include "core/common/number_text.h"

namespace pesca::calibration {
namespace {

struct Market {
    std::map<Period, double> prices;
    std::map<Period, double> landings;
};

bool isByMonth(const DatedSeries& series) {
    return std::ranges::count(series.values, 0, &Dated::month) == 0;
}

// Several rows of one period, such as months or ports, give its total and its mean price per tonne.
// A price goes with the landings of its own row or, from another table, of its month.
void weighPrices(Market& market, const DatedSeries& prices, const DatedSeries& landings,
                 bool oneTable) {
    const auto placeOf = [&](const Dated& dated) {
        return oneTable ? dated.row : 12 * dated.period.year + dated.month;
    };
    std::map<int, double> tonnes;
    for (const Dated& landed : landings.values)
        tonnes[placeOf(landed)] += landed.value;
    std::map<int, int> pricesAt;
    for (const Dated& price : prices.values)
        ++pricesAt[placeOf(price)];
    std::map<Period, std::pair<double, double>> revenueAndTonnes;
    for (const Dated& price : prices.values) {
        const double weight = tonnes[placeOf(price)] / pricesAt[placeOf(price)];
        revenueAndTonnes[price.period].first += price.value * weight;
        revenueAndTonnes[price.period].second += weight;
    }
    for (const auto& [period, totals] : revenueAndTonnes) {
        if (totals.second > 0)
            market.prices[period] = totals.first / totals.second;
    }
}

// A year's mean price is that of Σh²/Σh over its seasons' landings h. It needs both seasons.
std::map<Period, double> weightedSeasonOfEachYear(const std::map<Period, double>& bySeason) {
    std::map<Period, double> byYear;
    for (const auto& [period, first] : bySeason) {
        if (period.season != 1 || !bySeason.contains(period.later(1)))
            continue;
        const double second = bySeason.at(period.later(1));
        if (first + second > 0)
            byYear[{period.year, 0}] = (first * first + second * second) / (first + second);
    }
    return byYear;
}

// Where a year has two rows and no column tells them apart, they are its seasons in order.
void numberSeasons(DatedSeries& series, const DataTable& table) {
    const DatedSeries rows = datedSeries(table, "year");
    if (series.bySeason || rows.repeated().empty())
        return;
    std::map<Period, int> counts;
    std::map<int, int> seasonByRow;
    for (const Dated& each : rows.values) {
        seasonByRow[each.row] = ++counts[each.period];
        if (counts[each.period] > 2)
            throw InputError(Tr::tr("%1 has more than two rows for %2, so its rows cannot be "
                                    "seasons. Add a column of seasons or months.")
                                 .arg(table.name, each.period.text()));
    }
    for (Dated& dated : series.values)
        dated.period.season = seasonByRow[dated.row];
    series.bySeason = true;
}

Market readMarket(const DataTable& priceTable, const DataTable& landingsTable,
                  const PriceOptions& options, PriceFit& fit) {
    const bool oneTable = &priceTable == &landingsTable;
    if (!landingsTable.has("catch"))
        throw InputError(Tr::tr("%1 has no column of landings. Choose that column, or a second "
                                "table with the landings.")
                             .arg(landingsTable.name),
                         {.option = "--landings"});
    DatedSeries prices = datedSeries(priceTable, "price").within(options.years);
    DatedSeries landings = datedSeries(landingsTable, "catch").within(options.years);
    if (!oneTable && !(prices.hasYears && landings.hasYears))
        throw InputError(Tr::tr("%1 needs a column of years for that.")
                             .arg(prices.hasYears ? landings.source : prices.source));
    fit.hasYears = prices.hasYears;
    if (options.rowsAreSeasons) {
        numberSeasons(prices, priceTable);
        numberSeasons(landings, landingsTable);
    }
    if (!isByMonth(prices) && (!prices.repeated().empty() || !landings.repeated().empty()))
        fit.warnings
            << Tr::tr("Several rows were combined for %1: landings are added, and prices averaged.")
                   .arg(listOf((prices.repeated().empty() ? landings : prices).repeated()));
    if (prices.bySeason != landings.bySeason) {
        prices = prices.byYear();
        fit.warnings << Tr::tr("Only one of the tables is by season, so the fit is by year.");
    }
    if (!landings.bySeason && !options.rowsAreSeasons)
        fit.firstSeasonShare = options.firstSeasonShare;
    else if (options.firstSeasonShare != PriceOptions().firstSeasonShare)
        fit.warnings << unusedSplitWarning();
    Market market{prices.means(), landings.sums()};
    if (landings.bySeason && !prices.bySeason)
        market.landings = weightedSeasonOfEachYear(market.landings);
    std::vector<Period> unpaired;
    if (oneTable || (isByMonth(prices) && isByMonth(landings)))
        weighPrices(market, prices, landings, oneTable);
    if (oneTable)
        unpaired = emptyPeriods(priceTable, {"price", "catch"}, options.years);
    for (const auto& [period, price] : market.prices) {
        if (!market.landings.contains(period))
            unpaired.push_back(period);
    }
    for (const auto& [period, tonnes] : market.landings) {
        if (oneTable && !market.prices.contains(period))
            unpaired.push_back(period);
    }
    std::ranges::sort(unpaired);
    if (!unpaired.empty())
        fit.warnings
            << Tr::tr("Left out, for lack of a price or of landings: %1.").arg(listOf(unpaired));
    return market;
}

void judgePrice(PriceFit& fit) {
    if (fit.slopeUsdPerT2.value < 0)
        fit.obstacle = Tr::tr("In these data the price rises with the landings, and the model "
                              "needs it to fall. The fit is not applied: something else, such as "
                              "inflation or demand, moved the price.");
    else if (fit.slopeUsdPerT2.interval && fit.slopeUsdPerT2.interval->low < 0)
        fit.warnings << Tr::tr("The interval of C2 includes zero: these data do not show that "
                               "landings move the price.");
}

} // namespace

Fitted PriceFit::price(double seasonLandingsT) const {
    return regression.estimate([&](const Numbers& c) { return c[0] - c[1] * seasonLandingsT; });
}

std::vector<WantedColumn> priceColumns() {
    return withDateColumns(Need::Optional, {wantedColumn(Quantity::Price, Need::WithGaps),
                                            wantedColumn(Quantity::Catch, Need::Optional)});
}

std::vector<WantedColumn> catchColumns() {
    return withDateColumns(Need::EveryRow, {wantedColumn(Quantity::Catch, Need::WithGaps)});
}

PriceFit fitPrice(const DataTable& prices, const DataTable& landings,
                  const PriceOptions& options) try {
    PriceFit fit{.source = withoutFolders(prices.name)};
    if (&prices != &landings)
        fit.source += " + " + withoutFolders(landings.name);
    const Market market = readMarket(prices, landings, options, fit);
    // With shares s and 1 − s of a year's H, its mean price is C1 − C2·H·(s² + (1 − s)²).
    const double share = fit.firstSeasonShare.value_or(1);
    const double toSeason = share * share + (1 - share) * (1 - share);
    Numbers design;
    Numbers y;
    for (const auto& [period, price] : market.prices) {
        const auto landed = market.landings.find(period);
        if (landed == market.landings.end())
            continue;
        fit.sales.push_back({period, landed->second * toSeason, price});
        design.insert(design.end(), {1, -fit.sales.back().seasonLandingsT});
        y.push_back(price);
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
    judgePrice(fit);
    return fit;
} catch (const InputError& refusal) {
    throw prices.explained(landings.explained(refusal));
}

Fitted priceUnder(const tradeoff::Economy& economy, double seasonLandingsT) {
    return {economy.priceInterceptUsdPerT - economy.priceSlopeUsdPerT2 * seasonLandingsT};
}

CostEstimate estimateCost(const Fitted& price, double margin, const ObservedMeans& means,
                          const tradeoff::Economy& economy) {
    if (means.fraction() <= 0 || price.value <= 0)
        throw InputError(Tr::tr("The mean catch earns nothing at this price, so a margin gives no "
                                "cost. Check the catch and its unit."));
    // θ·F·(X/X₀)^(1 − b) = (1 − margin)·price·H, and F = H / X.
    const double effortPerFraction =
        std::pow(means.biomassT / economy.referenceBiomassT.value_or(means.biomassT),
                 1 - economy.stockElasticity);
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

} // namespace pesca::calibration
