#pragma once

#include "core/statistics/least_squares.h"
#include "core/surplus/dynamic_search.h"
#include "core/surplus/equilibrium_fit.h"

#include <map>

namespace pesca::surplus {

constexpr double confidenceLevel = 0.9;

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
