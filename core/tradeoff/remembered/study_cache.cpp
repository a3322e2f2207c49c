#include "core/tradeoff/remembered/study_cache.h"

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

PolicyResults StudyCache::policies(const Scenario& scenario, int environment, bool asSet,
                                   const Job& job) {
    const Fishery fishery(scenario, environment, job.part(0, 0.2));
    const Job rest = job.part(0.2, 1);
    PolicyResults results =
        asSet ? resultsAsSet(fishery, rest) : resultsAtBest(fishery, rest, &frontiers.cache);
    if (const auto posterior = PosteriorOutcomes::of(scenario, environment, job.quiet())) {
        for (const Performance& one : results.performances)
            results.byDraw.push_back(posterior->outcomesOf(one.policy, {}, job));
    }
    return results;
}

AcrossEnvironments StudyCache::environments(const Scenario& scenario, const Job& job) {
    return compareEnvironments(scenario, job, &frontiers.cache);
}

Choice StudyCache::choice(const Scenario& scenario,
                          std::vector<SituatedScenario> (*situate)(const Scenario&), const Job& job,
                          const std::function<void(const Choice&)>& publish) {
    Choice choice = choices_.get(inputsBarNames(result::choice, scenario), [&] {
        return chooseRule(scenario, situate(scenario), job, publish);
    });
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

AcrossCurves StudyCache::curves(const Scenario& scenario, int environment, const Job& job) {
    AcrossCurves across =
        curves_.get(inputsBarNames(result::longRun & ~result::choice, scenario, environment),
                    [&] { return compareCurves(scenario, environment, job, &frontiers.cache); });
    for (std::size_t index = 0; index < scenario.policies.size(); ++index) {
        for (Policy* setting : {&across.robust[index].policy, &across.optima[0][index].policy,
                                &across.optima[1][index].policy})
            takeNames(*setting, scenario.policies[index]);
    }
    return across;
}

Sensitivity StudyCache::sensitivity(const Scenario& scenario, int environment, const Job& job) {
    Sensitivity found =
        sensitivities_.get(inputsBarNames(result::sensitivity, scenario, environment),
                           [&] { return analyseSensitivity(scenario, environment, job); });
    found.base.policy.name = scenario.sensitivity.policy.isEmpty() ? scenario.policies.front().name
                                                                   : scenario.sensitivity.policy;
    return found;
}

} // namespace pesca::tradeoff
