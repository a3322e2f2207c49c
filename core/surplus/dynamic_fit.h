#pragma once

#include "core/surplus/dynamic_search.h"
#include "core/surplus/history.h"

namespace pesca::surplus {

/// An estimate that the edge of the search stopped.
enum class Bound {
    GrowthRate,
    Capacity,
    Shape,
    Exhaustion, ///< any smaller stock could not have yielded the catches
};

struct DynamicFit {
    DynamicDesign design;
    DynamicEstimate estimate;
    int firstYear = 0;
    /// At the start of each year, and of the year after the last.
    std::vector<double> biomass;
    /// The years whose CPUE was fitted, and ln(observed / fitted) in each.
    std::vector<int> years;
    std::vector<double> residuals;
    double sigma = 0;    ///< of the residuals, allowing for the parameters estimated
    double rSquared = 0; ///< of ln CPUE, against a constant
    std::vector<Bound> bounds;

    /// MSY owes more to a bound than to the data. The shape's bounds are models in their own right.
    bool boundSetsMsy() const;
    int lastYear() const { return firstYear + int(design.catches.size()) - 1; }
    bool covers(int year) const { return year >= firstYear && year <= lastYear(); }
    double biomassIn(int year) const { return biomass[year - firstYear]; }
    double catchIn(int year) const { return design.catches[year - firstYear]; }
    double cpueIn(int year) const { return estimate.q * biomassIn(year); }
    /// B/B_MSY and F/F_MSY, where F = C/B.
    double relativeBiomass(int year) const;
    double relativeHarvestRate(int year) const;
};

/// Fits the years from the first catch to the last. Throws Unfittable for too few years or a gap in
/// the catches, and Failure if the search does not converge.
DynamicFit fitDynamic(const History& history, Model model, const DynamicOptions& options,
                      const Job& job = {});

} // namespace pesca::surplus
