#pragma once

#include "core/surplus/assessment.h"

/// The stock over time: for the best fit and each bootstrap replicate of a dynamic assessment that
/// has an MSY, or for the median and each draw of a state-space fit that converged.
namespace pesca::surplus {

/// The best fit or the medians, from the first year to the one after the last catch.
struct StockTrajectory {
    int firstYear = 0;
    std::vector<double> biomass;
    std::vector<double> relativeBiomass; ///< B/B_MSY
    /// F/F_MSY, in the years with a catch.
    std::vector<double> relativeHarvestRate;
    double msy = 0;
    double r = 0;
    double k = 0;

    int lastYear() const { return firstYear + int(relativeHarvestRate.size()) - 1; }
    double biomassIn(int year) const { return biomass[year - firstYear]; }
    double relativeBiomassIn(int year) const { return relativeBiomass[year - firstYear]; }
    std::optional<double> relativeHarvestRateIn(int year) const {
        return year <= lastYear() ? std::optional(relativeHarvestRate[year - firstYear])
                                  : std::nullopt;
    }
};

StockTrajectory trajectoryOf(const DynamicFit& fit);
StockTrajectory trajectoryOf(const Posterior& posterior);
StockTrajectory trajectoryOf(const Assessment& assessment);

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

enum Quadrant { Healthy, Overfishing, Overfished, OverfishedWithOverfishing, QuadrantCount };

struct StockStatus {
    StockTrajectory trajectory;
    /// From the first year to the one after the last catch.
    std::vector<StockYear> years;
    /// Each replicate in the year of the last catch.
    std::vector<KobePoint> lastYear;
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
    StockTrajectory past;
    CatchOutcome chosen;
    /// From no catch to 125% of MSY.
    std::vector<CatchOutcome> alternatives;
};

/// A posterior adds process error, and every catch meets the same good and bad years.
Projection project(const Assessment& assessment, const Job& job = {});

} // namespace pesca::surplus
