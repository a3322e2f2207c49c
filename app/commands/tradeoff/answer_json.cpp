#include "app/commands/tradeoff/tradeoff_json.h"

namespace pesca::cli {
namespace {

QJsonValue curveJson(std::optional<tradeoff::RecruitmentForm> curve) {
    return curve ? tradeoff::formOptions()[int(*curve)].key : QJsonValue();
}

QJsonValue episodeJson(const tradeoff::Episode& episode) {
    return episode.q.empty() ? QJsonValue() : toJsonArray(episode.q);
}

QJsonValue cardJson(const tradeoff::Choice& choice,
                    const std::optional<tradeoff::Scorecard>& card) {
    if (!card)
        return {};
    const auto cellJson = [&](const tradeoff::GoalResult& result) {
        const tradeoff::GoalCase& one = choice.cases[result.inCase];
        return QJsonObject{{"goal", choice.goals[result.goal].name},
                           {"situation", choice.situations[one.situation].name},
                           {"curve", curveJson(one.curve)},
                           {"value", toJson(result.value)},
                           {"meets", result.meets()},
                           {"borderline", result.isBorderline()}};
    };
    return QJsonObject{{"parameters", parametersJson(card->policy)},
                       {"mean_profit_usd", card->profitUsd},
                       {"meets_all", card->meetsAll()},
                       {"cells", toJsonArray(card->results, cellJson)}};
}

} // namespace

QJsonObject toJson(const tradeoff::Scenario& scenario, std::span<const tradeoff::Shock> shocks) {
    QJsonArray results;
    QJsonArray unfished;
    for (const tradeoff::Shock& shock : shocks) {
        for (const tradeoff::ShockUnderCurve& curve : shock.curves) {
            const auto entry = [&](const QJsonValue& policy,
                                   const tradeoff::ShockOutcome& outcome) {
                QJsonArray predators;
                for (const tradeoff::Predator& predator : scenario.predators)
                    predators << QJsonObject{
                        {"name", predator.name},
                        {"lean_season_count", outcome.leanSeasons[predators.size()]}};
                return QJsonObject{{"environment", scenario.environments[shock.environment].name},
                                   {"curve", curveJson(curve.curve)},
                                   {"policy", policy},
                                   {"risk", outcome.risk},
                                   {"risk_without_shock", outcome.riskWithoutShock},
                                   {"lowest_median_adult_biomass_t", outcome.lowestMedianAdultsT},
                                   {"recovery_seasons", toJson(outcome.recoverySeasons)},
                                   {"profit_lost_usd", outcome.profitLostUsd},
                                   {"predators", predators},
                                   {"q", episodeJson(shock.episode)}};
            };
            for (std::size_t policy = 0; policy < curve.policies.size(); ++policy)
                results << entry(scenario.policies[policy].name, curve.policies[policy]);
            unfished << entry({}, curve.unfished);
        }
    }
    return {
        {"q", episodeJson(shocks.front().episode)}, {"results", results}, {"unfished", unfished}};
}

QJsonObject toJson(const tradeoff::Choice& choice) {
    const auto ruleJson = [&](const tradeoff::RuleChoice& rule) {
        return QJsonObject{{"policy", rule.asSet.policy.name},
                           {"type", ruleKey(rule.asSet.policy.rule)},
                           {"as_set", cardJson(choice, rule.asSet)},
                           {"tuned", cardJson(choice, rule.tuned)},
                           {"nearest_miss", cardJson(choice, rule.nearestMiss)}};
    };
    QJsonArray costs;
    for (const double costUsd : choice.goalCostsUsd)
        costs << QJsonObject{{"goal", choice.goals[costs.size()].name}, {"profit_usd", costUsd}};
    const tradeoff::Scorecard* chosen = choice.recommended();
    return {{"rules", toJsonArray(choice.rules, ruleJson)},
            {"recommended", chosen != nullptr
                                ? QJsonObject{{"policy", chosen->policy.name},
                                              {"parameters", parametersJson(chosen->policy)}}
                                : QJsonValue()},
            {"goal_costs", costs}};
}

} // namespace pesca::cli
