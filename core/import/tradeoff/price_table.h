#pragma once

#include "core/import/tradeoff/dated_series.h"
#include "core/tradeoff/calibration/economy.h"

namespace pesca::calibration {

struct PriceOptions {
    std::optional<YearSpan> years;
    /// Of a year's landings, where they are yearly.
    double firstSeasonShare = 0.5;
    /// Each row is a season, though no column says which.
    bool rowsAreSeasons = false;
};

/// The landings may come from another table.
std::vector<WantedColumn> priceColumns();
std::vector<WantedColumn> catchColumns();

/// Joins prices and landings by period, unless both are the same table. Throws InputError where
/// the data allow no fit.
PriceFit fitPrice(const DataTable& prices, const DataTable& landings,
                  const PriceOptions& options = {});

} // namespace pesca::calibration
