#include "core/tradeoff/history_fit/current_fit.h"

#include "core/tradeoff/history_fit/new_survey.h"
#include "core/tradeoff/history_fit/remembered_fits.h"

namespace pesca::history_fit {
namespace {

// What a fit sets, and that no longer has the value that it set. `climate` is the path of the
// environment that it gave.
QStringList editedSinceFit(const tradeoff::Scenario& scenario, const QString& climate) {
    const tradeoff::Uncertainty& fit = scenario.uncertainty;
    if (!fit.exists())
        return {};
    QStringList paths = editsSinceFit(scenario);
    if (scenario.decision.start != tradeoff::DecisionStart::Fit)
        paths << "stock"
              << "decision.start";
    const auto own =
        std::ranges::find(scenario.environments, fit.environment, &tradeoff::Environment::name);
    const auto* lognormal = own != scenario.environments.end()
                                ? std::get_if<tradeoff::LognormalEnvironment>(&own->climate)
                                : nullptr;
    // The first Q follows from the CV, so it tells of an edit of either.
    if (lognormal == nullptr || lognormal->initialQ != presentQ(scenario.history, lognormal->cv) ||
        lognormal->autocorrelation != scenario.history.climateAutocorrelation)
        paths << climate;
    return paths;
}

} // namespace

bool needsRefit(const AnyScenario& scenario) {
    return scenario.is<tradeoff::Scenario>() && drawsAreStale(scenario.as<tradeoff::Scenario>());
}

AnyScenario refitted(const AnyScenario& scenario, const Job& job) {
    const auto& own = scenario.as<tradeoff::Scenario>();
    return withFit(own, *rememberedFit(own, job));
}

AnyScenario withMediansOfTakenFit(const AnyScenario& before, const AnyScenario& after) {
    if (!after.is<tradeoff::Scenario>())
        return after;
    tradeoff::Scenario taken = after.as<tradeoff::Scenario>();
    if (!taken.uncertainty.exists() ||
        taken.uncertainty.draws == before.as<tradeoff::Scenario>().uncertainty.draws)
        return after;
    takeFittedValues(taken, editsSinceFit(before.as<tradeoff::Scenario>()));
    return taken;
}

AnyScenario withCurrentFit(const AnyScenario& scenario, const Job& job) {
    return needsRefit(scenario) ? refitted(scenario, job) : scenario;
}

std::function<bool(const QString&)> followsFromFit(const AnyScenario& one,
                                                   const AnyScenario& other) {
    QStringList given;
    QStringList edited{"uncertainty.ricker_weight"};
    if (one.is<tradeoff::Scenario>() && one.as<tradeoff::Scenario>().uncertainty.draws !=
                                            other.as<tradeoff::Scenario>().uncertainty.draws) {
        const auto& own = one.as<tradeoff::Scenario>();
        const QString climate =
            QString("environment.%1")
                .arg(own.environmentNames().indexOf(own.uncertainty.environment) + 1);
        given = {"uncertainty",
                 "history",
                 "stock",
                 "recruitment.form",
                 "decision.start",
                 "management.survey_cv",
                 climate + ".cv",
                 climate + ".autocorrelation",
                 climate + ".initial_q"};
        for (const tradeoff::EstimatedParameter& parameter : tradeoff::estimatedParameters()) {
            if (parameter.drawn)
                given << parameter.drawn->path;
        }
        edited << editedSinceFit(own, climate)
               << editedSinceFit(other.as<tradeoff::Scenario>(), climate);
    }
    return [given, edited](const QString& path) {
        const auto holdsIt = [&](const QString& outer) {
            return (path + '.').startsWith(outer + '.');
        };
        return std::ranges::any_of(given, holdsIt) && std::ranges::none_of(edited, holdsIt);
    };
}

} // namespace pesca::history_fit
