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
    Start,
};

struct DynamicFit {
    DynamicDesign design;
    /// Without it there is no estimate, biomass or residual.
    bool converged = false;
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

    /// The shape stopped at 0. That is Fox's model, and so the other estimates stand.
    bool fellToFox() const { return !design.shape && estimate.production.p < 0.01; }
    /// The first of the bounds that set MSY in the place of the data.
    std::optional<Bound> boundOnMsy() const;
    bool determinesMsy() const { return converged && !boundOnMsy(); }
    int lastYear() const { return firstYear + int(design.catches.size()) - 1; }
    bool covers(int year) const { return year >= firstYear && year <= lastYear(); }
    double cpueAt(double time) const {
        return estimate.q * biomassAfter(time - firstYear, biomass);
    }
};

/// Fits the years from the first catch to the last. Throws Unfittable for too few years or a gap in
/// the catches.
DynamicFit fitDynamic(const History& history, Model model, const DynamicOptions& options,
                      const Job& job = {});

} // namespace pesca::surplus
