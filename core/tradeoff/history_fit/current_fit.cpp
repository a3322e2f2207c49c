#include "core/tradeoff/history_fit/current_fit.h"

#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/tradeoff/history_fit/remembered_fits.h"

namespace pesca::history_fit {

bool needsRefit(const AnyScenario& scenario) {
    return scenario.is<tradeoff::Scenario>() && drawsAreStale(scenario.as<tradeoff::Scenario>());
}

AnyScenario refitted(const AnyScenario& scenario, const Job& job) {
    const auto& own = scenario.as<tradeoff::Scenario>();
    const FieldGroup fields = describeFields(scenario);
    std::map<QString, FieldValue> departures;
    for (const QString& path : departuresFromFit(own))
        departures[path] = fields.findField(path)->value;
    return withFields(withFit(own, *rememberedFit(own, job)), departures);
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
            QString("environment.%1.")
                .arg(own.environmentNames().indexOf(own.uncertainty.environment) + 1);
        given = {"uncertainty",        "history",        "stock",
                 "recruitment.form",   "decision.start", "management.survey_cv",
                 climate + "type",     climate + "cv",   climate + "autocorrelation",
                 climate + "initial_q"};
        for (const tradeoff::EstimatedParameter& parameter : tradeoff::estimatedParameters()) {
            if (parameter.drawn)
                given << parameter.drawn->path;
        }
        edited << departuresFromFit(own) << departuresFromFit(other.as<tradeoff::Scenario>());
    }
    return [given, edited](const QString& path) {
        const auto holdsIt = [&](const QString& outer) {
            return (path + '.').startsWith(outer + '.');
        };
        return std::ranges::any_of(given, holdsIt) && std::ranges::none_of(edited, holdsIt);
    };
}

} // namespace pesca::history_fit
