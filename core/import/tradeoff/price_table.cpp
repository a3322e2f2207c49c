#include "core/import/tradeoff/price_table.h"

#include "core/common/spelling.h"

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
    DatedSeries landings =
        (options.rowsAreSeasons ? datedSeries(landingsTable, "catch") : datedCatches(landingsTable))
            .within(options.years);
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

} // namespace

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
    for (const auto& [period, price] : market.prices) {
        if (market.landings.contains(period))
            fit.sales.push_back({period, market.landings.at(period) * toSeason, price});
    }
    return regressPrice(std::move(fit));
} catch (const InputError& refusal) {
    throw prices.explained(landings.explained(refusal));
}

} // namespace pesca::calibration
