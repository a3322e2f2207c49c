#pragma once

#include "core/surplus/dynamic_fit.h"
#include "core/surplus/equilibrium_fit.h"

namespace pesca::surplus {

constexpr double confidenceLevel = 0.9;
/// Residuals come in runs above this.
constexpr double strongAutocorrelation = 0.5;

/// The central 90% of the replicates. An end is missing where it falls among replicates that have
/// no MSY, which count as larger than any other.
struct OpenInterval {
    std::optional<double> low;
    std::optional<double> high;
};

struct Bootstrap {
    int replicates = 0;
    int failed = 0; ///< did not converge, and are left out
    int withoutMsy = 0;
    OpenInterval msy;
    OpenInterval effort;
    /// These two are for the equilibrium method alone.
    OpenInterval slope;
    OpenInterval intercept;
    /// The rest is for the dynamic method alone.
    OpenInterval r;
    OpenInterval k;
    OpenInterval q;
    OpenInterval p;
    OpenInterval initialFraction;
    OpenInterval biomassAtMsy;
    OpenInterval harvestRateAtMsy;
    std::vector<DynamicEstimate> estimates;
};

/// Both add resampled residuals to the fitted CPUE and fit again, with effort or catch as observed.
Bootstrap bootstrap(const EquilibriumFit& fit, int replicates, std::uint64_t seed, const Job& job);
/// It has no estimates if most replicates do not converge.
Bootstrap bootstrap(const DynamicFit& fit, int replicates, std::uint64_t seed, const Job& job);

} // namespace pesca::surplus
