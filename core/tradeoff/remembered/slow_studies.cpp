#include "core/tradeoff/remembered/slow_studies.h"

#include "core/tradeoff/state/results.h"

namespace pesca::tradeoff {
namespace {

std::vector<FieldValue> inputsBarNames(Results results, Scenario scenario, int environment = 0) {
    const QStringList names = scenario.policyNames();
    const auto number = [&](QString& name) {
        name = names.contains(name) ? QString::number(names.indexOf(name)) : name;
    };
    for (Policy& policy : scenario.policies) {
        number(policy.name);
        number(policy.tunedFrom);
    }
    number(scenario.presentPolicy);
    number(scenario.sensitivity.policy);
    std::vector<FieldValue> inputs = valuesAffecting(results, scenario);
    inputs.emplace_back(double(environment));
    return inputs;
}

void takeNames(Policy& setting, const Policy& own) {
    setting.name = own.name;
    setting.tunedFrom = own.tunedFrom;
}

} // namespace

Choice SlowStudies::choice(const Scenario& scenario, const std::function<Choice()>& compute) {
    Choice choice = choices_.get(inputsBarNames(result::choice, scenario), compute);
    for (std::size_t index = 0; index < choice.rules.size(); ++index) {
        RuleChoice& rule = choice.rules[index];
        takeNames(rule.asSet.policy, scenario.policies[index]);
        for (std::optional<Scorecard>* card : {&rule.tuned, &rule.nearestMiss}) {
            if (card->has_value())
                takeNames((*card)->policy, scenario.policies[index]);
        }
    }
    return choice;
}

AcrossCurves SlowStudies::curves(const Scenario& scenario, int environment,
                                 const std::function<AcrossCurves()>& compute) {
    AcrossCurves across = curves_.get(
        inputsBarNames(result::longRun & ~result::choice, scenario, environment), compute);
    for (std::size_t index = 0; index < scenario.policies.size(); ++index) {
        for (Policy* setting : {&across.robust[index].policy, &across.optima[0][index].policy,
                                &across.optima[1][index].policy})
            takeNames(*setting, scenario.policies[index]);
    }
    return across;
}

Sensitivity SlowStudies::sensitivity(const Scenario& scenario, int environment,
                                     const std::function<Sensitivity()>& compute) {
    Sensitivity found =
        sensitivities_.get(inputsBarNames(result::sensitivity, scenario, environment), compute);
    found.base.policy.name = scenario.sensitivity.policy.isEmpty() ? scenario.policies.front().name
                                                                   : scenario.sensitivity.policy;
    return found;
}

} // namespace pesca::tradeoff
