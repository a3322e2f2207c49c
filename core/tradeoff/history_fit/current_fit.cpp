#include "core/tradeoff/history_fit/current_fit.h"

#include "core/tradeoff/history_fit/history_fit.h"

namespace pesca::history_fit {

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
        const QString climate =
            QString("environment.%1").arg(one.as<tradeoff::Scenario>().fittedEnvironment() + 1);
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
        for (const auto* side : {&one.as<tradeoff::Scenario>(), &other.as<tradeoff::Scenario>()}) {
            if (!side->uncertainty.exists())
                continue;
            edited << editsSinceFit(*side).replaceInStrings("environment", climate);
            if (side->decision.start != tradeoff::DecisionStart::Fit)
                edited << QStringList{"stock", "decision.start"};
        }
    }
    return [given, edited](const QString& path) {
        const auto holdsIt = [&](const QString& outer) {
            return (path + '.').startsWith(outer + '.');
        };
        return std::ranges::any_of(given, holdsIt) && std::ranges::none_of(edited, holdsIt);
    };
}

} // namespace pesca::history_fit
