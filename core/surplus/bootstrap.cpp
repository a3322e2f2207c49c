#include "core/surplus/bootstrap.h"

#include "core/common/random.h"
#include "core/common/statistics.h"
#include "core/common/tr.h"

namespace pesca::surplus {
namespace {

class Resampler {
public:
    Resampler(std::vector<double> fitted, std::vector<double> residuals, int parameters,
              std::uint64_t seed)
        : fitted_(std::move(fitted)), residuals_(std::move(residuals)),
          stream_(seed, RandomPurpose::Bootstrap) {
        // Residuals are smaller than the errors, since the fit has chased them.
        const auto count = double(residuals_.size());
        for (double& residual : residuals_)
            residual *= std::sqrt(count / (count - parameters));
    }

    std::vector<double> series(std::size_t replicate) const {
        std::vector<double> values = fitted_;
        for (std::uint32_t i = 0; i < values.size(); ++i) {
            const double draw = stream_.uniform(std::uint32_t(replicate), i);
            values[i] += residuals_[std::size_t(draw * double(residuals_.size()))];
        }
        return values;
    }

private:
    std::vector<double> fitted_;
    std::vector<double> residuals_;
    RandomStream stream_;
};

// Order statistics without interpolation, since some values may be infinite.
template <class Replicate, class Read>
OpenInterval intervalOf(const std::vector<Replicate>& replicates, Read read) {
    std::vector<double> values;
    values.reserve(replicates.size());
    for (const Replicate& replicate : replicates)
        values.push_back(read(replicate));
    std::ranges::sort(values);
    const auto tail =
        std::size_t(std::lround((1 - confidenceLevel) / 2 * double(values.size() - 1)));
    const auto finite = [](double value) {
        return std::isfinite(value) ? std::optional(value) : std::nullopt;
    };
    return {finite(values[tail]), finite(values[values.size() - 1 - tail])};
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
    result.q = intervalOf(all, [](const auto& one) { return one.unbounded ? 0 : one.q; });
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
    std::vector<double> fitted;
    fitted.reserve(fit.effort.size());
    for (const double effort : fit.effort)
        fitted.push_back(fit.curve.lineAt(effort));
    const Resampler resampler(fitted, fit.residuals, 2, seed);
    std::vector<EquilibriumCurve> curves(replicates);
    std::vector<std::optional<Optimum>> optima(replicates);
    parallelFor(job, optima.size(), [&](std::size_t replicate) {
        curves[replicate] = regress(fit.curve.model, fit.effort, resampler.series(replicate));
        optima[replicate] = curves[replicate].optimum();
    });
    Bootstrap result{.replicates = replicates};
    result.slope = intervalOf(curves, [](const auto& curve) { return curve.slope; });
    result.intercept = intervalOf(curves, [](const auto& curve) { return curve.intercept; });
    summariseOptima(optima, result);
    return result;
}

Bootstrap bootstrap(const DynamicFit& fit, int replicates, std::uint64_t seed, const Job& job) {
    std::vector<double> fitted;
    fitted.reserve(fit.years.size());
    for (const int year : fit.years)
        fitted.push_back(std::log(fit.cpueIn(year)));
    const Resampler resampler(fitted, fit.residuals, fit.design.parameterCount(), seed);
    const DynamicSearch search(fit.design, job);
    std::vector<std::optional<DynamicEstimate>> refits(replicates);
    parallelFor(job, refits.size(), [&](std::size_t replicate) {
        refits[replicate] = search.refit(resampler.series(replicate), fit.estimate.production, job);
    });

    Bootstrap result{.replicates = replicates};
    std::vector<std::optional<Optimum>> optima;
    for (const auto& refit : refits) {
        if (!refit)
            continue;
        result.estimates.push_back(*refit);
        optima.push_back(refit->optimum());
    }
    result.failed = replicates - int(optima.size());
    if (2 * result.failed > replicates)
        throw Failure(Tr::tr("Most bootstrap fits did not converge, so the result cannot be "
                             "trusted. Check the data, or try another model."));
    summariseOptima(optima, result);
    summariseParameters(result);
    return result;
}

} // namespace pesca::surplus
