#pragma once

#include "core/surplus/assessment.h"

/// The stock over time: for the best fit and each bootstrap replicate of a dynamic assessment that
/// has an MSY, or for the median and each draw of a state-space fit that converged.
namespace pesca::surplus {

/// The best fit or the median at the start of a year. Spreads and risks are across the replicates.
struct StockYear {
    int year = 0;
    double biomass = 0;
    double relativeBiomass = 0; ///< B/B_MSY
    Spread biomassSpread;
    Spread relativeSpread;
    double riskBelowBmsy = 0;
    double riskExhausted = 0;
    std::optional<double> relativeHarvestRate; ///< F/F_MSY, in a year of the data
};

struct KobePoint {
    double relativeBiomass = 0;
    double relativeHarvestRate = 0;
};

enum Quadrant { Healthy, Overfishing, Overfished, OverfishedWithOverfishing, QuadrantCount };

struct StockStatus {
    /// From the first year to the one after the last catch.
    std::vector<StockYear> years;
    /// Each replicate in the year of the last catch.
    std::vector<KobePoint> lastYear;
    Spread rateSpread; ///< of their F/F_MSY
    double riskAboveFmsy = 0;
    /// The share of lastYear in each quadrant.
    std::array<double, QuadrantCount> chances{};
};

StockStatus stockStatus(const Assessment& assessment, const Job& job = {});

struct CatchOutcome {
    double yearlyCatch = 0;
    /// From the year after the last catch, with one more entry than the years projected.
    std::vector<StockYear> years;
};

struct Projection {
    std::vector<StockYear> past;
    CatchOutcome chosen;
    /// From no catch to 125% of MSY.
    std::vector<CatchOutcome> alternatives;
};

/// A posterior adds process error, and every catch meets the same good and bad years.
Projection project(const Assessment& assessment, const Job& job = {});

} // namespace pesca::surplus
