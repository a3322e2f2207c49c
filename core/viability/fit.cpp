#include "core/viability/fit.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/statistics/resampling.h"
#include "core/viability/species_fit.h"
#include "core/viability/steady_states.h"

namespace pesca::viability {
namespace {

// In the order of Quantity.
Numbers valuesOf(const Parameters& model, Fishery fishery) {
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

using Problems = BySpecies<SpeciesFit>;

// Both species' parameters, at their best for these logarithms of the biomasses.
std::optional<Parameters> solveBoth(const Problems& problems, const BySpecies<Numbers>& logs,
                                    const Parameters& start, const Job& job) {
    const std::optional<Parameters> half = problems.prey.solve(logs.prey, start, job);
    return half ? problems.predator.solve(logs.predator, *half, job) : half;
}

// Measures the fit's errors, and fits again to series that are made with them. Empty if most of
// those do not converge.
std::vector<Parameters> bootstrap(const Scenario& scenario, const Problems& problems, Fit& fit,
                                  const Job& job) {
    const auto resamplerOf = [&](Species species) {
        const int parameters = problems[species].parameterCount();
        const Numbers errors =
            logErrors(fit.model, species, transitionsOf(scenario.data, species)).value();
        fit.sigma[species] = std::sqrt(fit.hindcast.squaredErrors[species].value() /
                                       (double(errors.size()) - parameters));
        Numbers fitted = problems[species].observed();
        std::ranges::transform(fitted, errors, fitted.begin(), std::minus());
        return Resampler(fitted, errors, parameters,
                         {scenario.fit.seed, RandomPurpose::Bootstrap, std::uint32_t(species)});
    };
    const Resampler prey = resamplerOf(Species::Prey);
    const Resampler predator = resamplerOf(Species::Predator);
    return convergedRefits(scenario.fit.resamples, job, [&](std::size_t replicate) {
        return solveBoth(problems, {prey.series(replicate), predator.series(replicate)}, fit.model,
                         job.quiet());
    });
}

EstimateStatus statusOf(const FittedQuantity& one, const Fit& fit, const Problems& problems) {
    const bool isOfPrey =
        one.quantity <= Quantity::Predation || one.quantity == Quantity::LargestPreyCatch;
    if ((isOfPrey ? problems.prey : problems.predator).isAtSearchBound(fit.model))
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
    const Parameters& own = scenario.fishery.model;
    const Problems problems{{scenario, Species::Prey}, {scenario, Species::Predator}};
    const std::optional<Parameters> best =
        solveBoth(problems, {problems.prey.observed(), problems.predator.observed()}, own, job);
    Fit fit{.model = best.value_or(own), .scenarioHindcast = hindcast(own, scenario.data)};
    std::vector<Parameters> refits;
    if (best) {
        fit.hindcast = hindcast(*best, scenario.data);
        fit.mostKappa = problems.prey.mostKappa();
        refits = bootstrap(scenario, problems, fit, job);
    }
    fit.converged = !refits.empty();
    fit.failedResamples = scenario.fit.resamples - int(refits.size());
    for (int index = 0; index <= int(Quantity::LargestPredatorCatch); ++index) {
        const auto valueIn = [&](const Parameters& model) {
            return valuesOf(model, scenario.fishery)[index];
        };
        FittedQuantity one{Quantity(index), valueIn(own), valueIn(fit.model)};
        if (fit.converged) {
            one.resamples = transformed(refits, valueIn);
            one.interval = centralInterval(one.resamples, 0.95);
            one.status = statusOf(one, fit, problems);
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
