#include "core/surplus/dynamic_fit.h"

#include "core/common/tr.h"
#include "core/statistics/summaries.h"

namespace pesca::surplus {
namespace {

void requireEnoughData(const DynamicDesign& design) {
    const int fewest = design.parameterCount() + 2;
    if (int(design.indexed.size()) < fewest)
        throw Unfittable([fewest, count = design.indexed.size()] {
            return Tr::tr("Too few years: this dynamic model needs at least %1 with catch "
                          "and CPUE, and has %2. Add data, or switch years back on.")
                .arg(fewest)
                .arg(count);
        });
    requireSomeCatch(design.catches);
}

std::vector<Bound> boundsReached(const DynamicFit& fit) {
    const Production& found = fit.estimate.production;
    if (fit.estimate.unbounded)
        return {Bound::Capacity};
    std::vector<Bound> bounds;
    if (fit.estimate.growthRateAtBound())
        bounds.push_back(Bound::GrowthRate);
    if (!fit.design.shape && (fit.fellToFox() || found.p > 0.99 * maxShape))
        bounds.push_back(Bound::Shape);
    if (fit.biomass.back() < 1e-3 * fit.biomass[fit.lastYear() - fit.firstYear])
        bounds.push_back(Bound::Exhaustion);
    if (!fit.design.initialFraction && fit.estimate.initialFraction < 1.01 * minInitialFraction)
        bounds.push_back(Bound::Start);
    return bounds;
}

// An estimated start replaces one at K where a likelihood-ratio test at 5% says so.
void freeStartIfBetter(DynamicDesign& design, std::optional<DynamicEstimate>& estimate,
                       std::span<const double> logIndex, const Job& job) {
    constexpr double chiSquared95 = 3.84;
    // Between two exact fits the ratio would be one of rounding errors.
    constexpr double roundingSquares = 1e-12;
    DynamicDesign freed = design;
    freed.initialFraction.reset();
    const std::optional<DynamicEstimate> other = DynamicSearch(freed, job).fit(logIndex, job);
    if (other &&
        (!estimate || double(logIndex.size()) *
                              std::log(estimate->squares / (other->squares + roundingSquares)) >
                          chiSquared95)) {
        design = freed;
        estimate = other;
    }
}

} // namespace

std::optional<Bound> DynamicFit::boundOnMsy() const {
    for (const Bound bound : bounds) {
        if (bound != Bound::Shape || !fellToFox())
            return bound;
    }
    return {};
}

DynamicFit fitDynamic(const History& history, Model model, const DynamicOptions& options,
                      const Job& job) {
    DynamicFit fit;
    fit.design.initialFraction = options.initialBiomassFraction.value_or(1);
    fit.design.shape = shapeOf(model, options);
    const std::vector<Observation> years = yearsWithCatch(history);
    std::vector<double> logIndex;
    for (const Observation& year : years) {
        if (!year.switchedOff && year.cpue > 0) {
            fit.design.indexed.push_back(double(fit.design.catches.size()) + year.elapsed);
            fit.years.push_back(year.year);
            logIndex.push_back(std::log(*year.cpue));
        }
        fit.design.catches.push_back(*year.catchTaken);
    }
    requireEnoughData(fit.design);
    fit.firstYear = years.front().year;

    std::optional<DynamicEstimate> estimate = DynamicSearch(fit.design, job).fit(logIndex, job);
    if (!options.initialBiomassFraction)
        freeStartIfBetter(fit.design, estimate, logIndex, job);
    if (!estimate || !std::isnormal(estimate->q))
        return fit;
    fit.converged = true;
    fit.estimate = *estimate;
    fit.biomass = {estimate->initialFraction * estimate->production.k};
    for (const double taken : fit.design.catches)
        fit.biomass.push_back(estimate->production.next(fit.biomass.back(), taken));
    for (std::size_t i = 0; i < logIndex.size(); ++i)
        fit.residuals.push_back(logIndex[i] -
                                std::log(fit.cpueAt(fit.firstYear + fit.design.indexed[i])));
    const auto count = double(logIndex.size());
    const double total = std::pow(standardDeviation(logIndex), 2) * (count - 1);
    fit.sigma = std::sqrt(estimate->squares / (count - fit.design.parameterCount()));
    fit.rSquared = estimate->squares < total ? 1 - estimate->squares / total : 0;
    fit.bounds = boundsReached(fit);
    return fit;
}

} // namespace pesca::surplus
