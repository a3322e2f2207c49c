#include "core/surplus/estimates.h"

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

template <class Replicate, class Read>
Fitted summarised(const std::optional<Replicate>& best, const std::vector<Replicate>& replicates,
                  Read read) {
    std::vector<double> values = transformed(replicates, read);
    Fitted fitted{best ? std::invoke(read, *best) : quantile(values, 0.5)};
    if (!values.empty())
        fitted.interval = centralInterval(values, confidenceLevel);
    return fitted;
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

Estimates estimatesOf(const EquilibriumCurve& best,
                      const std::vector<EquilibriumCurve>& replicates) {
    const auto of = [&](auto read) { return summarised(std::optional(best), replicates, read); };
    Estimates all{{Estimated::Slope, of(&EquilibriumCurve::slope)},
                  {Estimated::Intercept, of(&EquilibriumCurve::intercept)}};
    if (best.hasMsy()) {
        all[Estimated::Msy] = of(&EquilibriumCurve::msy);
        all[Estimated::Effort] = of(&EquilibriumCurve::effortAtMsy);
    }
    return all;
}

Estimates estimatesOf(const std::optional<DynamicEstimate>& best,
                      const std::vector<DynamicEstimate>& replicates) {
    const auto of = [&](auto read) { return summarised(best, replicates, read); };
    const auto ofRate = [&](auto part) {
        return of([&](const auto& one) { return std::invoke(part, one.production); });
    };
    const auto ofSize = [&](auto part) {
        return of([&](const auto& one) {
            return one.unbounded ? HUGE_VAL : std::invoke(part, one.production);
        });
    };
    const auto effort = [](const DynamicEstimate& one) {
        return one.unbounded ? HUGE_VAL : one.production.harvestRateAtMsy() / one.q;
    };
    using enum Estimated;
    return {{Msy, ofSize(&Production::msy)},
            {Effort, of(effort)},
            {BiomassAtMsy, ofSize(&Production::biomassAtMsy)},
            {HarvestRateAtMsy, ofRate(&Production::harvestRateAtMsy)},
            {GrowthRate, ofRate(&Production::r)},
            {Capacity, ofSize(&Production::k)},
            {Catchability, of([](const auto& one) { return one.unbounded ? 0.0 : one.q; })},
            {Start, of(&DynamicEstimate::initialFraction)},
            {Shape, ofRate(&Production::p)}};
}

} // namespace pesca::surplus
