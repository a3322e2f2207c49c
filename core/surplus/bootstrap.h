#pragma once

#include "core/surplus/dynamic_fit.h"
#include "core/surplus/equilibrium_fit.h"

namespace pesca::surplus {

/// Residuals come in runs above this.
constexpr double strongAutocorrelation = 0.5;

/// Both add resampled residuals to the fitted CPUE and fit again, with effort or catch as observed.
std::vector<EquilibriumCurve> bootstrap(const EquilibriumFit& fit, int replicates,
                                        std::uint64_t seed, const Job& job);
/// Those that converge, or none if most do not.
std::vector<DynamicEstimate> bootstrap(const DynamicFit& fit, int replicates, std::uint64_t seed,
                                       const Job& job);

} // namespace pesca::surplus
