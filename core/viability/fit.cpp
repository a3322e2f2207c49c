#include "core/viability/fit.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/statistics/resampling.h"
#include "core/viability/species_fit.h"
#include "core/viability/steady_states.h"

#include <numeric>

namespace pesca::viability {
namespace {

// In the order of Quantity.
std::array<double, fittedQuantities.size()> valuesOf(const Parameters& model, Fishery fishery) {
    fishery.model = model;
    const Tonnes largest = largestCatches(fishery);
    return {model.preyGrowth,
            model.kappaT,
            model.predationPerT,
            model.predatorGrowth,
            model.conversionPerT,
            std::max(0.0, largest.prey),
            std::max(0.0, largest.predator)};
}

/// One species' problem, with new series to solve it for.
struct FittedSeries {
    SpeciesFit problem;
    Resampler resampler;
};

// Puts the species' parameters and errors into the fit. Empty if it does not converge.
std::optional<FittedSeries> fitSpecies(const Scenario& scenario, Species species, Fit& fit,
                                       const Job& job) {
    const std::vector<Transition> transitions = transitionsOf(scenario.data, species);
    const SpeciesFit problem(species, transitions, fit.model);
    const std::optional<Parameters> best = problem.solve(problem.observed(), fit.model, job);
    if (!best)
        return {};
    fit.model = *best;
    const Numbers errors = logErrors(fit.model, species, transitions).value();
    fit.transitions[species] = int(errors.size());
    fit.sigma[species] =
        std::sqrt(std::inner_product(errors.begin(), errors.end(), errors.begin(), 0.0) /
                  (fit.transitions[species] - problem.parameterCount()));
    Numbers fitted = problem.observed();
    std::ranges::transform(fitted, errors, fitted.begin(), std::minus());
    return FittedSeries{problem,
                        {fitted,
                         errors,
                         problem.parameterCount(),
                         {scenario.fit.seed, RandomPurpose::Bootstrap, std::uint32_t(species)}}};
}

// Empty if most do not converge.
std::vector<Parameters> refitsOf(const Parameters& model, const FittedSeries& prey,
                                 const FittedSeries& predator, int count, const Job& job) {
    return convergedRefits(count, job, [&](std::size_t replicate) {
        const auto refit = prey.problem.solve(prey.resampler.series(replicate), model, job.quiet());
        return refit ? predator.problem.solve(predator.resampler.series(replicate), *refit,
                                              job.quiet())
                     : refit;
    });
}

EstimateStatus statusOf(const FittedQuantity& one, const Fit& fit, const SpeciesFit& prey,
                        const SpeciesFit& predator) {
    const bool isOfPrey =
        one.quantity <= Quantity::Predation || one.quantity == Quantity::LargestPreyCatch;
    if ((isOfPrey ? prey : predator).isAtSearchBound(fit.model))
        return EstimateStatus::AtBound;
    if (one.quantity == Quantity::Kappa && one.fitted >= fit.mostKappa)
        return EstimateStatus::NoCrowding;
    return one.quantity <= Quantity::Conversion && one.fitted == 0 ? EstimateStatus::AtZero
                                                                   : EstimateStatus::Estimated;
}

} // namespace

bool Fit::isDetermined() const {
    return std::ranges::max(quantities, {}, &FittedQuantity::status).status <
           EstimateStatus::AtBound;
}

std::optional<QString> whyNotFittable(const Scenario& scenario) {
    for (const Species species : bothSpecies) {
        const auto pairs = std::ssize(transitionsOf(scenario.data, species));
        if (pairs < leastTransitions)
            return Tr::tr("The fit needs at least %1 pairs of consecutive years with their "
                          "biomasses and catches, and %2 has %3. Add years to the observed series.")
                .arg(QString::number(leastTransitions), scenario.nameOf(species),
                     QString::number(pairs));
    }
    return {};
}

Fit fitParameters(const Scenario& scenario, const Job& job) {
    if (const std::optional<QString> reason = whyNotFittable(scenario))
        throw InputError(*reason);
    Fit fit{.model = scenario.fishery.model,
            .scenarioHindcast = hindcast(scenario.fishery.model, scenario.data)};
    const auto prey = fitSpecies(scenario, Species::Prey, fit, job);
    const auto predator = fitSpecies(scenario, Species::Predator, fit, job);
    std::vector<Parameters> refits;
    if (prey && predator) {
        fit.hindcast = hindcast(fit.model, scenario.data);
        fit.mostKappa = prey->problem.mostKappa();
        refits = refitsOf(fit.model, *prey, *predator, scenario.fit.resamples, job);
    }
    fit.converged = !refits.empty();
    fit.failedResamples = scenario.fit.resamples - int(refits.size());
    for (const Quantity quantity : fittedQuantities) {
        const auto valueIn = [&](const Parameters& model) {
            return valuesOf(model, scenario.fishery)[std::size_t(quantity)];
        };
        FittedQuantity one{quantity, valueIn(scenario.fishery.model), valueIn(fit.model)};
        one.status = EstimateStatus::NotConverged;
        if (fit.converged) {
            one.resamples = transformed(refits, valueIn);
            one.interval = centralInterval(one.resamples, 0.95);
            one.status = statusOf(one, fit, prey->problem, predator->problem);
        }
        fit.quantities.push_back(std::move(one));
    }
    return fit;
}

Scenario withFit(Scenario scenario, const Fit& fit) {
    if (!fit.converged)
        throw InputError(Tr::tr("The fit did not converge, so there are no parameters to keep."));
    const QString parameters = "R, κ, α, L, β";
    scenario.fishery.model = fit.model;
    std::vector<Source>& sources = scenario.about.sources;
    std::erase_if(sources, [&](const Source& source) { return source.parameters == parameters; });
    sources.push_back(
        {parameters,
         Tr::tr("Fitted to the observed years %1-%2, by least squared log errors of the biomasses "
                "one year ahead (sum %3).")
             .arg(scenario.data.years.front())
             .arg(scenario.data.years.back())
             .arg(formatNumber(fit.hindcast.criterion().value(), 4))});
    return scenario;
}

} // namespace pesca::viability
