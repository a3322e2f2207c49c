#include "ui/results/tradeoff/choice_words.h"

#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

// With more digits where few would read as the bound itself.
QString valueText(const Scenario& scenario, const Choice& choice, const GoalResult& result) {
    if (!result.value)
        return "—";
    const Unit unit = indicatorOf(choice.goals[result.goal], scenario).column.unit;
    const bool isShare = unit.scale == units::percent().scale;
    const auto textOf = [&](double value) {
        return isShare ? percentText(value) : unit.format(value);
    };
    return textOf(*result.value) == textOf(result.bound) ? unit.format(*result.value, 4)
                                                         : textOf(*result.value);
}

QString obstacleSentence(const Scenario& scenario, const Choice& choice) {
    const Scorecard* nearest = nullptr;
    for (const RuleChoice& rule : choice.rules) {
        if (rule.nearestMiss &&
            (nearest == nullptr || rule.nearestMiss->worst().excess() < nearest->worst().excess()))
            nearest = &*rule.nearestMiss;
    }
    if (nearest == nullptr || std::ranges::any_of(choice.rules, [](const RuleChoice& rule) {
            return rule.tuned.has_value();
        }))
        return Tr::tr(
            "No rule is recommended: the goals are met only by not fishing, or at a loss.");
    const GoalResult& worst = nearest->worst();
    const GoalResult& unfished = choice.unfished.results[&worst - nearest->results.data()];
    return Tr::tr("No rule meets the goals. “%1” blocks in “%2”: the nearest is “%3”, with %4.")
               .arg(choice.goals[worst.goal].name, caseName(choice, worst.inCase),
                    nearest->policy.name, valueText(scenario, choice, worst)) +
           ' ' +
           (unfished.meets() ? Tr::tr("Without fishing it would be %1.")
                             : Tr::tr("Even without fishing it would fail, with %1."))
               .arg(valueText(scenario, choice, unfished));
}

} // namespace

QString tunedName(const Policy& asSet, const Policy& tuned) {
    const QStringList before = describeRule(asSet.rule).split("; ");
    QStringList changed = describeRule(tuned.rule).split("; ");
    changed.removeIf([&](const QString& part) { return before.contains(part); });
    for (QString& part : changed)
        part.replace(0, 1, part.left(1).toLower()).replace(": ", " ");
    return changed.isEmpty() ? asSet.name
                             : Tr::tr("%1, with %2").arg(asSet.name, changed.join("; "));
}

QString caseName(const Choice& choice, int inCase) {
    const GoalCase& one = choice.cases[inCase];
    const QString& name = choice.situations[one.situation].name;
    return one.curve ? QString("%1 (%2)").arg(name, curveName(*one.curve)) : name;
}

QString verdictText(const Scenario& scenario, const Choice& choice, const GoalResult& result) {
    return (result.meets()          ? "✓ "
            : result.isBorderline() ? "≈ "
                                    : "✗ ") +
           valueText(scenario, choice, result);
}

const GoalResult* worstOf(const Choice& choice, const Scorecard& card, int goal, bool underStress) {
    const auto missOf = [](const GoalResult& one) { return one.value ? one.miss : HUGE_VAL; };
    const GoalResult* worst = nullptr;
    for (const GoalResult& result : card.results) {
        if (result.goal == goal && choice.cases[result.inCase].isStress == underStress &&
            (worst == nullptr || missOf(result) > missOf(*worst)))
            worst = &result;
    }
    return worst;
}

QString describeBlock(const Choice& choice, const Scorecard& nearestMiss) {
    const GoalResult& worst = nearestMiss.worst();
    return Tr::tr("No setting meets “%1” in “%2”")
        .arg(choice.goals[worst.goal].name, caseName(choice, worst.inCase));
}

QString recommendationSentence(const Scenario& scenario, const Choice& choice) {
    if (!choice.isTuned)
        return Tr::tr("These are the rules as set. Tuning them to the goals…");
    const Scorecard* chosen = choice.recommended();
    if (chosen == nullptr)
        return obstacleSentence(scenario, choice);
    const auto failed =
        int(std::ranges::count_if(chosen->results, std::not_fn(&GoalResult::meets)));
    const QString goals =
        failed == 0
            ? Tr::tr("It meets every goal.")
            : Tr::tr("It met every goal in tuning, but on fresh futures it misses “%1” in “%2”.")
                  .arg(choice.goals[chosen->worst().goal].name,
                       caseName(choice, chosen->worst().inCase));
    const Scorecard& present = choice.rules[scenario.presentRule()].asSet;
    if (const auto origin = int(scenario.policyNames().indexOf(present.policy.tunedFrom));
        chosen->policy == present.policy && origin >= 0 &&
        scenario.policies[origin].rule.index() == present.policy.rule.index())
        return Tr::tr("Recommendation: %1.")
                   .arg(tunedName(scenario.policies[origin], present.policy)) +
               ' ' + goals + ' ' + Tr::tr("This scenario has adopted it.");
    if (chosen->policy == present.policy)
        return Tr::tr("Recommendation: keep “%1”. No other rule that meets the goals earns clearly "
                      "more.")
                   .arg(present.policy.name) +
               ' ' + goals;
    const double gainUsd = chosen->profitUsd - present.profitUsd;
    const QString profit =
        std::abs(gainUsd) <= 0.02 * std::abs(present.profitUsd)
            ? Tr::tr("It earns about the same as the present rule.")
            : (gainUsd > 0 ? Tr::tr("It earns %1 more per season than the present rule.")
                           : Tr::tr("It earns %1 less per season than the present rule."))
                  .arg(roughUsd(std::abs(gainUsd)));
    return Tr::tr("Recommendation: %1.")
               .arg(tunedName(choice.rules[*choice.recommendedRule].asSet.policy, chosen->policy)) +
           ' ' + goals + ' ' + profit;
}

} // namespace pesca::tradeoff
