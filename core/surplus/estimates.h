#pragma once

#include "core/statistics/least_squares.h"
#include "core/surplus/dynamic_fit.h"
#include "core/surplus/equilibrium_fit.h"

#include <map>

namespace pesca::surplus {

constexpr double confidenceLevel = 0.9;
/// Residuals come in runs above this.
constexpr double strongAutocorrelation = 0.5;

/// Both add resampled residuals to the fitted CPUE and fit again, with effort or catch as observed.
std::vector<EquilibriumCurve> bootstrap(const EquilibriumFit& fit, int replicates,
                                        std::uint64_t seed, const Job& job);
/// Those that converge, or none if most do not.
std::vector<DynamicEstimate> bootstrap(const DynamicFit& fit, int replicates, std::uint64_t seed,
                                       const Job& job);

/// In the order in which they are shown.
enum class Estimated {
    Msy,
    Effort,
    Quota,
    BiomassAtMsy,
    HarvestRateAtMsy,
    GrowthRate,
    Capacity,
    Catchability,
    Start,
    Shape,
    Sigma,
    Slope,
    Intercept
};

/// Each with the central 90% of the replicates, if there are any. A replicate that has no MSY
/// counts as larger than any other, so the end of an interval may be infinite.
using Estimates = std::map<Estimated, Fitted>;

Estimates estimatesOf(const EquilibriumCurve& best,
                      const std::vector<EquilibriumCurve>& replicates);
/// Without a best fit, the values are medians.
Estimates estimatesOf(const std::optional<DynamicEstimate>& best,
                      const std::vector<DynamicEstimate>& replicates);

} // namespace pesca::surplus
