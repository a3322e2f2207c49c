#include "core/surplus/bootstrap.h"

#include "core/common/transformed.h"
#include "core/statistics/resampling.h"
#include "core/statistics/summaries.h"

namespace pesca::surplus {
namespace {

template <class Replicate, class Read>
OpenInterval intervalOf(const std::vector<Replicate>& replicates, Read read) {
    std::vector<double> values = transformed(replicates, read);
    const Interval central = centralInterval(values, confidenceLevel);
    const auto finite = [](double value) {
        return std::isfinite(value) ? std::optional(value) : std::nullopt;
    };
    return {finite(central.low), finite(central.high)};
}

// Residuals in runs say as much as (1 − ρ)/(1 + ρ) times as many independent ones.
Numbers widenedForRuns(Numbers residuals, const std::vector<int>& years) {
    if (const double runs = autocorrelation(residuals, years); runs > strongAutocorrelation) {
        for (double& residual : residuals)
            residual *= std::sqrt((1 + runs) / (1 - runs));
    }
    return residuals;
}

void summariseOptima(const std::vector<std::optional<Optimum>>& optima, Bootstrap& result) {
    result.withoutMsy = int(std::ranges::count_if(optima, [](const auto& top) { return !top; }));
    result.msy = intervalOf(optima, [](const auto& top) { return top ? top->msy : HUGE_VAL; });
    result.effort =
        intervalOf(optima, [](const auto& top) { return top ? top->effort : HUGE_VAL; });
}

void summariseParameters(Bootstrap& result) {
    const std::vector<DynamicEstimate>& all = result.estimates;
    result.r = intervalOf(all, [](const auto& one) { return one.production.r; });
    result.p = intervalOf(all, [](const auto& one) { return one.production.p; });
    result.initialFraction = intervalOf(all, &DynamicEstimate::initialFraction);
    result.q = intervalOf(all, [](const auto& one) { return one.unbounded ? 0.0 : one.q; });
    result.k = intervalOf(
        all, [](const auto& one) { return one.unbounded ? HUGE_VAL : one.production.k; });
    result.biomassAtMsy = intervalOf(all, [](const auto& one) {
        return one.unbounded ? HUGE_VAL : one.production.biomassAtMsy();
    });
    result.harvestRateAtMsy =
        intervalOf(all, [](const auto& one) { return one.production.harvestRateAtMsy(); });
}

} // namespace

Bootstrap bootstrap(const EquilibriumFit& fit, int replicates, std::uint64_t seed, const Job& job) {
    const Numbers fitted =
        transformed(fit.effort, [&](double effort) { return fit.curve.lineAt(effort); });
    const Resampler resampler(fitted, widenedForRuns(fit.residuals, fit.years), 2,
                              {seed, RandomPurpose::Bootstrap});
    std::vector<EquilibriumCurve> curves(replicates);
    parallelFor(job, curves.size(), [&](std::size_t replicate) {
        curves[replicate] = regress(fit.curve.model, fit.effort, resampler.series(replicate));
    });
    Bootstrap result{.replicates = replicates};
    result.slope = intervalOf(curves, [](const auto& curve) { return curve.slope; });
    result.intercept = intervalOf(curves, [](const auto& curve) { return curve.intercept; });
    summariseOptima(transformed(curves, &EquilibriumCurve::optimum), result);
    return result;
}

Bootstrap bootstrap(const DynamicFit& fit, int replicates, std::uint64_t seed, const Job& job) {
    const Numbers fitted = transformed(fit.design.indexed, [&](double after) {
        return std::log(fit.cpueAt(fit.firstYear + after));
    });
    const Resampler resampler(fitted, widenedForRuns(fit.residuals, fit.years),
                              fit.design.parameterCount(), {seed, RandomPurpose::Bootstrap});
    const DynamicSearch search(fit.design, job);
    Bootstrap result{.replicates = replicates};
    try {
        result.estimates = convergedRefits(replicates, job, [&](std::size_t replicate) {
            return search.refit(resampler.series(replicate), fit.estimate, job);
        });
    } catch (const Failure&) {
        return {.replicates = replicates, .failed = replicates};
    }
    result.failed = replicates - int(result.estimates.size());
    summariseOptima(transformed(result.estimates, &DynamicEstimate::optimum), result);
    summariseParameters(result);
    return result;
}

} // namespace pesca::surplus
