#include "core/surplus/bootstrap.h"

#include "core/common/transformed.h"
#include "core/statistics/resampling.h"

namespace pesca::surplus {
namespace {

// Residuals in runs say as much as (1 − ρ)/(1 + ρ) times as many independent ones.
Numbers widenedForRuns(Numbers residuals, const std::vector<int>& years) {
    if (const double runs = autocorrelation(residuals, years); runs > strongAutocorrelation) {
        for (double& residual : residuals)
            residual *= std::sqrt((1 + runs) / (1 - runs));
    }
    return residuals;
}

} // namespace

std::vector<EquilibriumCurve> bootstrap(const EquilibriumFit& fit, int replicates,
                                        std::uint64_t seed, const Job& job) {
    const Numbers fitted =
        transformed(fit.effort, [&](double effort) { return fit.curve.lineAt(effort); });
    const Resampler resampler(fitted, widenedForRuns(fit.residuals, fit.years), 2,
                              {seed, RandomPurpose::Bootstrap});
    std::vector<EquilibriumCurve> curves(replicates);
    parallelFor(job, curves.size(), [&](std::size_t replicate) {
        curves[replicate] = regress(fit.curve.model, fit.effort, resampler.series(replicate));
    });
    return curves;
}

std::vector<DynamicEstimate> bootstrap(const DynamicFit& fit, int replicates, std::uint64_t seed,
                                       const Job& job) {
    const Numbers fitted = transformed(fit.design.indexed, [&](double after) {
        return std::log(fit.cpueAt(fit.firstYear + after));
    });
    const Resampler resampler(fitted, widenedForRuns(fit.residuals, fit.years),
                              fit.design.parameterCount(), {seed, RandomPurpose::Bootstrap});
    const DynamicSearch search(fit.design, job);
    return convergedRefits(replicates, job, [&](std::size_t replicate) {
        return search.refit(resampler.series(replicate), fit.estimate, job);
    });
}

} // namespace pesca::surplus
