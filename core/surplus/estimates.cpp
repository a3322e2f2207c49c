#include "core/surplus/estimates.h"

#include "core/common/transformed.h"

namespace pesca::surplus {
namespace {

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

Estimates estimatesOf(const EquilibriumCurve& best,
                      const std::vector<EquilibriumCurve>& replicates) {
    const auto of = [&](auto read) { return summarised(std::optional(best), replicates, read); };
    Estimates all{{Estimated::Slope, of(&EquilibriumCurve::slope)},
                  {Estimated::Intercept, of(&EquilibriumCurve::intercept)}};
    if (best.optimum()) {
        constexpr Optimum none{HUGE_VAL, HUGE_VAL};
        all[Estimated::Msy] = of([&](const auto& one) { return one.optimum().value_or(none).msy; });
        all[Estimated::Effort] =
            of([&](const auto& one) { return one.optimum().value_or(none).effort; });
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
