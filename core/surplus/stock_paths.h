#pragma once

#include "core/statistics/summaries.h"
#include "core/surplus/assessment.h"

/// The stock over time, for the best fit and for each bootstrap replicate. These functions take a
/// dynamic assessment that has an MSY.
namespace pesca::surplus {

/// The stock at the start of a year. Spreads and risks are across the replicates.
struct StockYear {
    int year = 0;
    double biomass = 0;
    double relativeBiomass = 0; ///< B/B_MSY
    Spread biomassSpread;
    Spread relativeSpread;
    double riskBelowBmsy = 0;
    double riskExhausted = 0;
};

struct KobePoint {
    double relativeBiomass = 0;
    double relativeHarvestRate = 0;
};

struct StockStatus {
    /// From the first year to the one after the last catch.
    std::vector<StockYear> years;
    /// Each replicate in the year of the last catch.
    std::vector<KobePoint> lastYear;
    double riskAboveFmsy = 0;
};

StockStatus stockStatus(const Assessment& assessment, const Job& job = {});

struct CatchOutcome {
    double yearlyCatch = 0;
    /// From the year after the last catch, with one more entry than the years projected.
    std::vector<StockYear> years;
};

struct Projection {
    CatchOutcome chosen;
    /// From no catch to 125% of MSY.
    std::vector<CatchOutcome> alternatives;
};

Projection project(const Assessment& assessment, const Job& job = {});

} // namespace pesca::surplus
