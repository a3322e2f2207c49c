#include "core/viability/fit.h"

#include "core/common/number_text.h"
#include "core/common/random.h"
#include "core/common/tr.h"
#include "core/viability/least_squares.h"

#include "core/viability/steady_states.h"

namespace pesca::viability {
namespace {

double valueOf(Quantity quantity, const Parameters& model, Fishery fishery) {
    fishery.model = model;
    switch (quantity) {
    case Quantity::PreyGrowth:
        return model.preyGrowth;
    case Quantity::Kappa:
        return model.kappaT;
    case Quantity::Predation:
        return model.predationPerT;
    case Quantity::PredatorGrowth:
        return model.predatorGrowth;
    case Quantity::Conversion:
        return model.conversionPerT;
    case Quantity::LargestPreyCatch:
        return std::max(0.0, largestCatches(fishery).prey);
    case Quantity::LargestPredatorCatch:
        return std::max(0.0, largestCatches(fishery).predator);
    }
    return 0;
}

/// One species' series, with its errors at the optimum.
struct FittedSeries {
    Species species;
    std::vector<Transition> transitions;
    SpeciesFit problem;
    std::vector<double> errors;

    double degreesOfFreedom() const { return double(errors.size()) - problem.parameterCount(); }

    // Errors are centred, and widened for what the fit took out of them.
    std::vector<Transition> resampled(std::uint64_t seed, std::uint32_t replicate) const {
        const RandomStream random(seed, RandomPurpose::Bootstrap, std::uint32_t(species));
        const auto count = double(errors.size());
        const double centre = mean(errors);
        const double widening = std::sqrt(count / degreesOfFreedom());
        std::vector<Transition> drawn = transitions;
        for (std::uint32_t i = 0; i < drawn.size(); ++i) {
            const double error = errors[std::size_t(random.uniform(replicate, i) * count)];
            drawn[i].nextBiomassT *= std::exp(widening * (error - centre) - errors[i]);
        }
        return drawn;
    }
};

FittedSeries fitSpecies(const Scenario& scenario, Species species, Parameters& model,
                        const Job& job) {
    const std::vector<Transition> transitions = transitionsOf(scenario.data, species);
    const SpeciesFit problem(species, transitions, model);
    const std::optional<Parameters> best = problem.solve(transitions, model, job);
    if (!best)
        throw Failure(Tr::tr("The fit for %1 did not converge. Check that its biomasses and "
                             "catches are in the same unit.")
                          .arg(scenario.nameOf(species)));
    model = *best;
    return {species, transitions, problem, logErrors(model, species, transitions).value()};
}

std::vector<Parameters> bootstrap(const std::vector<FittedSeries>& series, const Parameters& model,
                                  const FitOptions& options, const Job& job) {
    std::vector<std::optional<Parameters>> refits(options.resamples, model);
    parallelFor(job, refits.size(), [&](std::size_t replicate) {
        std::optional<Parameters>& refit = refits[replicate];
        for (const FittedSeries& one : series) {
            if (refit)
                refit = one.problem.solve(one.resampled(options.seed, std::uint32_t(replicate)),
                                          *refit, job.quiet());
        }
    });
    std::vector<Parameters> converged;
    for (const std::optional<Parameters>& refit : refits) {
        if (refit)
            converged.push_back(*refit);
    }
    if (2 * converged.size() < refits.size())
        throw Failure(Tr::tr("Most bootstrap resamples did not converge, so the fit cannot be "
                             "relied on. Check the observed series, or add years."));
    return converged;
}

} // namespace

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
    Fit fit{.model = scenario.fishery.model};
    std::vector<FittedSeries> series;
    series.reserve(bothSpecies.size());
    for (const Species species : bothSpecies)
        series.push_back(fitSpecies(scenario, species, fit.model, job));
    fit.hindcast = hindcast(fit.model, scenario.data);
    fit.mostKappa = series.front().problem.mostKappa();
    for (const FittedSeries& one : series) {
        fit.transitions[one.species] = int(one.transitions.size());
        fit.sigma[one.species] =
            std::sqrt(fit.hindcast.squaredErrors[one.species].value() / one.degreesOfFreedom());
    }

    const std::vector<Parameters> refits = bootstrap(series, fit.model, scenario.fit, job);
    fit.failedResamples = scenario.fit.resamples - int(refits.size());
    for (const Quantity quantity : fittedQuantities) {
        FittedQuantity one{quantity, valueOf(quantity, scenario.fishery.model, scenario.fishery),
                           valueOf(quantity, fit.model, scenario.fishery)};
        for (const Parameters& refit : refits)
            one.resamples.push_back(valueOf(quantity, refit, scenario.fishery));
        one.interval = {quantile(one.resamples, 0.025), quantile(one.resamples, 0.975)};
        fit.quantities.push_back(std::move(one));
    }
    return fit;
}

Scenario withFit(Scenario scenario, const Fit& fit) {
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
