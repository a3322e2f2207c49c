#include "core/tradeoff/choice/choice.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/tradeoff/choice/tuning.h"
#include "core/tradeoff/state/results.h"

#include <mutex>
#include <numeric>

namespace pesca::tradeoff {
namespace {

Scorecard scorecardOf(const GoalCases& cases, const Policy& policy, const Job& job) {
    Scorecard card{policy};
    for (int index = 0; index < int(cases.cases().size()); ++index) {
        const CaseResult result = cases.judge(policy, index, Replicates::Fresh, job.quiet());
        card.profitUsd += cases.cases()[index].weight * result.profitUsd;
        card.catchT += cases.cases()[index].weight * result.catchT;
        card.profitsByCaseUsd.push_back(result.profitUsd);
        card.results.insert(card.results.end(), result.goals.begin(), result.goals.end());
    }
    card.binding = cases.bindingOf(card.policy, job.quiet());
    return card;
}

// Of those that earn nearly the most: the present rule as set, then tuned, then the simplest.
void recommend(Choice& choice, int present, bool presentIsAllowed) {
    constexpr double nearly = 0.98;
    const auto profitOf = [](const RuleChoice& rule) {
        return rule.tuned && rule.tuned->pays() ? rule.tuned->profitUsd : 0;
    };
    const double enoughUsd = nearly * profitOf(std::ranges::max(choice.rules, {}, profitOf));
    const Scorecard& inForce = choice.rules[present].asSet;
    choice.keepsPresentRule = presentIsAllowed && inForce.pays() && inForce.profitUsd >= enoughUsd;
    const auto merit = [&](int index) {
        const RuleChoice& rule = choice.rules[index];
        return std::tuple(profitOf(rule) >= enoughUsd, index == present,
                          -std::ssize(ruleParameters(rule.asSet.policy.rule)), profitOf(rule));
    };
    int best = present;
    for (int index = 0; index < int(choice.rules.size()) && !choice.keepsPresentRule; ++index)
        best = merit(index) > merit(best) ? index : best;
    if (choice.keepsPresentRule || enoughUsd > 0)
        choice.recommendedRule = best;
}

} // namespace

const Scorecard* Choice::recommended() const {
    if (!recommendedRule)
        return nullptr;
    const RuleChoice& rule = rules[*recommendedRule];
    return keepsPresentRule || !rule.tuned ? &rule.asSet : &*rule.tuned;
}

Choice chooseRule(const Scenario& scenario, const std::vector<SituatedScenario>& situations,
                  const Job& job, const std::function<void(const Choice&)>& publish) {
    const GoalCases cases(scenario, situations, job.part(0, 0.05));
    const std::vector<Policy>& policies = scenario.policies;
    Choice choice{cases.goals(), transformed(situations, &SituatedScenario::situation),
                  cases.cases(),
                  transformed(policies,
                              [&](const Policy& policy) {
                                  return RuleChoice{scorecardOf(cases, policy, job)};
                              }),
                  scorecardOf(cases, {.rule = ConstantEffort{0}}, job)};
    const auto show = [&] {
        if (publish)
            publish(choice);
    };
    show();

    std::vector<Tuner> tuners =
        transformed(policies, [&](const Policy& policy) { return Tuner(cases, policy, job); });
    std::vector<std::size_t> slowestFirst(policies.size());
    std::iota(slowestFirst.begin(), slowestFirst.end(), 0);
    std::ranges::stable_sort(slowestFirst, std::greater(), [&](std::size_t index) {
        return SearchSpace(policies[index], {}).dimensions();
    });
    std::mutex mutex;
    parallelFor(job.part(0.05, 0.7), policies.size(), [&](std::size_t task) {
        const std::size_t index = slowestFirst[task];
        const LocalOptimum summit = tuners[index].tune();
        const Scorecard card = scorecardOf(cases, policies[index].with(summit.rule), job);
        const std::scoped_lock lock(mutex);
        (summit.score.isAllowed() ? choice.rules[index].tuned : choice.rules[index].nearestMiss) =
            card;
        show();
    });
    choice.isTuned = true;
    recommend(choice, scenario.presentRule(), tuners[scenario.presentRule()].allowsAsSet());
    if (!choice.recommendedRule)
        return choice;
    show();

    const RuleChoice& chosen = choice.rules[*choice.recommendedRule];
    const Tuner& tuned = tuners[*choice.recommendedRule];
    std::vector<double> costsUsd(choice.goals.size());
    parallelFor(job.part(0.7, 1), costsUsd.size(), [&](std::size_t goal) {
        const Scorecard freed =
            scorecardOf(cases, chosen.asSet.policy.with(Tuner(tuned).tune(int(goal)).rule), job);
        costsUsd[goal] =
            std::max(0.0, freed.profitUsd - chosen.tuned.value_or(chosen.asSet).profitUsd);
    });
    choice.goalCostsUsd = costsUsd;
    return choice;
}

Scenario withAdopted(Scenario scenario, Policy setting) {
    if (std::ranges::count(scenario.policies, setting) == 0) {
        setting.tunedFrom = setting.name;
        const QString tuned = Tr::tr("(tuned)");
        setting.name =
            uniqueName(setting.name.contains(tuned) ? setting.name : setting.name + ' ' + tuned,
                       scenario.policyNames());
        scenario.policies.push_back(setting);
    }
    scenario.presentPolicy = setting.name;
    return scenario;
}

} // namespace pesca::tradeoff
