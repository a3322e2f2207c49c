#pragma once

#include "core/statistics/least_squares.h"
#include "core/tradeoff/calibration/periods.h"
#include "core/tradeoff/scenario.h"

/// The price is C1 − C2·H for a season's landings H, and a season's cost is θ·F.
namespace pesca::calibration {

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

/// Completes a fit that holds its sales. Throws InputError where they allow none.
PriceFit regressPrice(PriceFit fit);

/// The fishery's average state over some years.
struct ObservedMeans {
    double biomassT = 0; ///< adults and juveniles
    double seasonCatchT = 0;

    /// Throws InputError unless the catch is below the biomass.
    double fraction() const;
};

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

/// The scenario with the estimates and their source. Throws InputError with the fit's obstacle.
tradeoff::Scenario withPrice(tradeoff::Scenario scenario, const PriceFit& fit);
tradeoff::Scenario withCost(tradeoff::Scenario scenario, const CostEstimate& cost);

} // namespace pesca::calibration
