#include "app/commands/tradeoff/unused_keys.h"

#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/simulation/futures.h"

namespace pesca::cli {
namespace {

QStringList unusedPolicyKeys(const tradeoff::Scenario& scenario, TradeoffStudy study) {
    if (study == TradeoffStudy::Decision || study == TradeoffStudy::Forecast)
        return {"policy"};
    QStringList keys;
    for (std::size_t index = 0; index < scenario.policies.size(); ++index) {
        const tradeoff::Policy& policy = scenario.policies[index];
        const QString entry = QString("policy.%1").arg(index + 1);
        const QString& varied = scenario.sensitivity.policy;
        if (study == TradeoffStudy::Simulate)
            keys << entry + ".locked";
        if (study == TradeoffStudy::Sensitivity &&
            (varied.isEmpty() ? index > 0 : varied != policy.name))
            keys << entry;
        // The optimiser chooses these. A list's length is still the user's.
        for (const Field& field : ruleFields(policy.rule)) {
            if ((study == TradeoffStudy::Optimize || study == TradeoffStudy::Sensitivity) &&
                (field.path == "value"
                     ? policy.locked.isEmpty()
                     : !policy.locked.contains(field.path) && field.type == FieldType::Number))
                keys << entry + '.' + field.path;
        }
    }
    if (std::ranges::none_of(scenario.policies, tradeoff::usesForecasts, &tradeoff::Policy::rule))
        keys << "forecast";
    return keys;
}

QStringList unusedEnvironmentKeys(const tradeoff::Scenario& scenario, TradeoffStudy study,
                                  std::optional<int> only) {
    QStringList keys;
    bool anyDrawn = false;
    bool anyRandom = false;
    for (int index = 0; index < int(scenario.environments.size()); ++index) {
        const tradeoff::Environment& environment = scenario.environments[index];
        const QString entry = QString("environment.%1").arg(index + 1);
        if (only.value_or(index) != index) {
            keys << entry;
            continue;
        }
        if (study != TradeoffStudy::Environments ||
            scenario.criterion == tradeoff::Criterion::WorstCase)
            keys << entry + ".weight";
        anyDrawn = anyDrawn || hasFreshReplicates(scenario, environment);
        anyRandom = anyRandom || isRandom(scenario, environment);
    }
    if (!anyDrawn || (study == TradeoffStudy::Decision &&
                      scenario.simulation.replicates <= tradeoff::leastDecisionReplicates))
        keys << "simulation.replicates";
    if (!anyRandom && study != TradeoffStudy::Forecast)
        keys << "simulation.seed";
    return keys;
}

} // namespace

QStringList unusedKeys(const tradeoff::Scenario& scenario, TradeoffStudy study,
                       std::optional<int> environment) {
    QStringList keys =
        unusedPolicyKeys(scenario, study) + unusedEnvironmentKeys(scenario, study, environment);
    keys << QStringList{"history", "prior", "condition"};
    if (!scenario.uncertainty.exists())
        keys << "uncertainty";
    else if (study != TradeoffStudy::Decision)
        keys << "stock";
    if (study != TradeoffStudy::Sensitivity)
        keys << "sensitivity";
    if (study != TradeoffStudy::Environments)
        keys << "across_environments";
    if (study != TradeoffStudy::Simulate)
        keys << "stock.start_year";
    if (study == TradeoffStudy::Decision)
        return keys << QStringList{"objective", "forecast", "simulation.seasons",
                                   "simulation.burn_in", "economy.discount_factor"};
    const auto readsTarget = [](const tradeoff::Policy& policy) {
        return reads(policy.rule, tradeoff::formula::Target);
    };
    if (study != TradeoffStudy::Simulate && study != TradeoffStudy::Optimize &&
        (study == TradeoffStudy::Forecast || std::ranges::none_of(scenario.policies, readsTarget)))
        keys << "reference_points.target_biomass_t";
    return keys << "decision";
}

} // namespace pesca::cli
