#pragma once

#include "core/calibration/observed_means.h"
#include "core/calibration/regression.h"
#include "core/tradeoff/scenario.h"

/// The price is C1 − C2·H for a season's landings H, and a season's cost is θ·F.
namespace pesca::calibration {

struct PriceOptions {
    std::optional<YearSpan> years;
    /// Of a year's landings, where they are yearly.
    double firstSeasonShare = 0.5;
    /// Each row is a season, though no column says which.
    bool rowsAreSeasons = false;
};

struct Sale {
    Period period;
    /// Of a year: the mean of its two seasons, weighted by their landings as its price is.
    double seasonLandingsT = 0;
    double priceUsdPerT = 0;
};

struct PriceFit {
    QString source;
    bool hasYears = true;
    /// Set if yearly landings were split into seasons.
    std::optional<double> firstSeasonShare;
    std::vector<Sale> sales;
    Regression regression;
    Fitted interceptUsdPerT;
    Fitted slopeUsdPerT2; ///< positive where the price falls
    QStringList warnings;
    /// Why it must not be applied; empty if it may be.
    QString obstacle;

    Fitted price(double seasonLandingsT) const;
};

/// The landings may come from another table.
std::vector<WantedColumn> priceColumns();
std::vector<WantedColumn> catchColumns();

/// Joins prices and landings by period, unless both are the same table. Throws InputError where
/// the data allow no fit.
PriceFit fitPrice(const DataTable& prices, const DataTable& landings,
                  const PriceOptions& options = {});

constexpr Range marginRange{-1, 1};

/// θ from the share of revenue that is profit, at the mean catch and biomass.
struct CostEstimate {
    double margin = 0;
    ObservedMeans means;
    double priceUsdPerT = 0;
    Fitted effortCostUsd; ///< its interval is that of the price alone
};

/// `price` is that of the mean catch, and `economy` says how effort follows the stock.
/// Throws InputError.
CostEstimate estimateCost(const Fitted& price, double margin, const ObservedMeans& means,
                          const tradeoff::Economy& economy = {});
Fitted priceUnder(const tradeoff::Economy& economy, double seasonLandingsT);

/// The scenario with the estimates and their source. Throws InputError with the fit's obstacle.
tradeoff::Scenario withPrice(tradeoff::Scenario scenario, const PriceFit& fit);
tradeoff::Scenario withCost(tradeoff::Scenario scenario, const CostEstimate& cost);

} // namespace pesca::calibration
