#include "app/commands/tradeoff/tradeoff_json.h"

namespace pesca::cli {
namespace {

QJsonObject merged(QJsonObject object, const QJsonObject& more) {
    for (auto entry = more.begin(); entry != more.end(); ++entry)
        object[entry.key()] = entry.value();
    return object;
}

QJsonObject intervalJson(const Interval& interval) {
    return {{"low", interval.low}, {"high", interval.high}};
}

QJsonObject byCurveJson(std::span<const double> values) {
    return {{"ricker", values[0]}, {"beverton-holt", values[1]}};
}

// Once, for their keys alone.
const std::vector<tradeoff::Indicator>& mainIndicators() {
    static const auto all = indicatorsOf(tradeoff::IndicatorGroup::Main);
    return all;
}

QJsonObject meansJson(const tradeoff::Outcome& outcome) {
    QJsonObject json;
    for (const tradeoff::Indicator& indicator : mainIndicators())
        json[indicator.key] = (outcome.*indicator.inOutcome).mean;
    return json;
}

QJsonObject outcomeJson(const tradeoff::Outcome& outcome,
                        const std::optional<Estimate>& value = {}) {
    const auto standardErrorJson = [&](const Estimate& estimate) {
        return onlyIf(outcome.replicatesDiffer, estimate.standardError);
    };
    QJsonObject json =
        merged(meansJson(outcome), {{"not_a_number_seasons", outcome.undefinedSeasons}});
    for (const tradeoff::Indicator& indicator : mainIndicators())
        json[indicator.errorKey] = standardErrorJson(outcome.*indicator.inOutcome);
    if (value)
        return merged(json, {{"value_usd", value->mean},
                             {"value_standard_error_usd", standardErrorJson(*value)}});
    return json;
}

QJsonObject indicatorsJson(const std::vector<tradeoff::Indicator>& measured,
                           const tradeoff::IndicatorValues& values, bool replicatesDiffer) {
    QJsonObject json;
    QStringList names;
    std::map<QString, QJsonObject> predators;
    for (const tradeoff::Indicator& indicator : measured) {
        QJsonObject& holder = indicator.predator ? predators[indicator.predator->name] : json;
        holder[indicator.key] = indicator.isChance && !replicatesDiffer
                                    ? QJsonValue()
                                    : toJson(values.at(indicator.id()));
        if (indicator.predator && !names.contains(indicator.predator->name))
            names << indicator.predator->name;
    }
    json["predators"] = toJsonArray(names, [&](const QString& name) {
        return merged(predators[name], {{"name", name}});
    });
    return json;
}

QJsonObject quotaJson(const tradeoff::Decision& decision, const tradeoff::QuotaOutcome& outcome) {
    const bool next = decision.nextIsRandom;
    const bool after = decision.afterIsRandom;
    return {{"environment", decision.environment},
            {"fraction", outcome.fraction},
            {"quota_t", outcome.quotaT},
            {"profit_usd", outcome.profitUsd},
            {"mean_next_adult_biomass_t", outcome.meanNextAdultsT},
            {"median_next_adult_biomass_t", outcome.nextAdultsT.median},
            {"next_adult_biomass_p05_t", onlyIf(next, outcome.nextAdultsT.low90)},
            {"next_adult_biomass_p95_t", onlyIf(next, outcome.nextAdultsT.high90)},
            {"risk_below_target", onlyIf(next, outcome.next.belowTarget)},
            {"risk_below_limit", onlyIf(next, outcome.next.belowLimit)},
            {"risk_below_target_season_after", onlyIf(after, outcome.after.belowTarget)},
            {"risk_below_limit_season_after", onlyIf(after, outcome.after.belowLimit)}};
}

} // namespace

QJsonObject parametersJson(const tradeoff::Policy& policy) {
    QJsonObject parameters;
    for (const Field& field : tradeoff::ruleFields(policy.rule)) {
        if (const auto* series = std::get_if<Series>(&field.value))
            parameters[field.path] = toJsonArray(*series, [](auto value) { return *value; });
        else if (const auto* names = std::get_if<QStringList>(&field.value))
            parameters[field.path] = QJsonArray::fromStringList(*names);
        else if (const auto* text = std::get_if<QString>(&field.value))
            parameters[field.path] = *text;
        else
            parameters[field.path] = std::get<double>(field.value);
    }
    if (policy.maxJuvenileShare)
        parameters["max_juvenile_share"] = *policy.maxJuvenileShare;
    return parameters;
}

QJsonObject toJson(const QString& environment, const tradeoff::Performance& performance,
                   const tradeoff::Scenario& scenario) {
    const auto& fresh = performance.freshOutcome;
    return merged(
        merged(outcomeJson(performance.outcome, performance.valueUsd),
               indicatorsJson(forPredators(tradeoff::indicators(), scenario.predators),
                              performance.indicators, performance.outcome.replicatesDiffer)),
        {{"environment", environment},
         {"ever_collapses", performance.indicators.at("collapse_probability") > 0},
         {"policy", performance.policy.name},
         {"type", ruleKey(performance.policy.rule)},
         {"parameters", parametersJson(performance.policy)},
         {"holdout", fresh ? outcomeJson(*fresh, performance.freshValueUsd) : QJsonValue()}});
}

QJsonObject toJson(const tradeoff::FrontierPicture& picture, std::size_t policy) {
    const std::vector<tradeoff::Indicator> wanted = pointIndicators(picture.scenario);
    QJsonArray points;
    for (const tradeoff::FrontierPoint& point : picture.frontiers[policy].points) {
        const tradeoff::Policy setting = picture.settingAt(policy, points.size());
        points << merged(
            merged(indicatorsJson(wanted, picture.pointValues[policy][points.size()], true),
                   outcomeJson(point.outcome)),
            {{"parameters", parametersJson(setting)},
             {"holdout", point.fresh ? outcomeJson(*point.fresh) : QJsonValue()}});
    }
    return {{"environment", picture.environmentName()},
            {"policy", picture.scenario.policies[policy].name},
            {"type", ruleKey(picture.scenario.policies[policy].rule)},
            {"points", points},
            {"best_point", toJson(picture.bestPoint(policy))},
            {"as_set", meansJson(picture.asSet[policy])}};
}

QJsonObject toJson(const tradeoff::Scenario& scenario,
                   std::span<const tradeoff::Decision> decisions) {
    constexpr std::array conditions{"max_fraction", "target_biomass_t", "max_risk"};
    QJsonArray rows;
    QJsonArray advice;
    QJsonArray rules;
    QJsonArray own;
    for (const tradeoff::Decision& decision : decisions) {
        for (const tradeoff::QuotaOutcome& row : decision.table)
            rows << quotaJson(decision, row);
        advice << merged(quotaJson(decision, decision.advice),
                         {{"closure", decision.isClosure()},
                          {"binding", conditions[std::size_t(decision.binding)]},
                          {"quota_within_risk_t", decision.withinRisk.quotaT}});
        for (std::size_t rule = 0; rule < decision.rules.size(); ++rule)
            rules << merged(quotaJson(decision, decision.rules[rule]),
                            {{"policy", scenario.policies[rule].name}});
        if (decision.own)
            own << quotaJson(decision, *decision.own);
    }
    const tradeoff::Decision& first = decisions.front();
    return {{"rows", rows},
            {"advice", advice},
            {"rules", rules},
            {"own_quota", own},
            {"max_fraction", advisedMaxFraction(scenario)},
            {"year", toJson(first.year)},
            {"season", first.season},
            {"start_biomass_t", first.startT.median}};
}

QJsonObject toJson(const tradeoff::ForecastValue& value, const tradeoff::ForecastGain& gain) {
    return {
        {"environment", value.environment},
        {"months", gain.months},
        {"skill", gain.skill},
        {"gain_usd", onlyIf(gain.isKnown, gain.gainUsd.mean)},
        {"standard_error_usd", onlyIf(value.hasNoise && gain.isKnown, gain.gainUsd.standardError)},
        {"base_value_usd", value.baseValueUsd},
        {"parameters", parametersJson({.rule = gain.rule})}};
}

QJsonObject toJson(const tradeoff::Scenario& scenario, const tradeoff::PolicyAcross& across) {
    QJsonArray environments;
    for (std::size_t index = 0; index < across.outcomes.size(); ++index)
        environments << merged(
            meansJson(across.outcomes[index]),
            {{"environment", scenario.environments[index].name},
             {"value_usd", across.valuesUsd[index]},
             {"regret_usd", across.regretsUsd[index]},
             {"within_accepted_risk", !isTooRisky(scenario, across.outcomes[index])}});
    return {{"policy", across.policy.name},
            {"type", ruleKey(across.policy.rule)},
            {"parameters", parametersJson(across.policy)},
            {"overall_value_usd", across.overallUsd},
            {"environments", environments}};
}

QJsonObject toJson(const tradeoff::FrontierSet& set, const tradeoff::LeaderByDraw& posterior) {
    return {{"environment", set.environmentName()},
            {"policy", set.scenario.policies[posterior.policy].name},
            {"profit_band_usd",
             toJsonArray(posterior.band,
                         [](const auto& point) { return intervalJson(point.profitUsd); })},
            {"adult_biomass_band_t",
             toJsonArray(posterior.band,
                         [](const auto& point) { return intervalJson(point.adultsT); })},
            {"as_set_profit_usd", intervalJson(posterior.asSet.profitUsd)},
            {"as_set_adult_biomass_t", intervalJson(posterior.asSet.adultsT)},
            {"chance_best_beats_as_set", toJson(posterior.chanceOfGain)},
            {"chance_leader_beats_next", toJson(posterior.chanceOfLead)},
            {"most_profitable_fraction",
             posterior.bestRates ? byCurveJson(*posterior.bestRates) : QJsonValue()}};
}

QJsonObject toJson(const tradeoff::Scenario& scenario, const tradeoff::AcrossCurves& across) {
    QJsonArray policies;
    for (std::size_t index = 0; index < scenario.policies.size(); ++index) {
        const tradeoff::PolicyAcross& least = across.robust[index];
        const auto best = [&](int curve) {
            const tradeoff::Optimum& optimum = across.optima[curve][index];
            return optimum.found() ? parametersJson(optimum.policy) : QJsonValue();
        };
        policies << QJsonObject{
            {"policy", scenario.policies[index].name},
            {"best_parameters", QJsonObject{{"ricker", best(0)}, {"beverton-holt", best(1)}}},
            {"least_regret_parameters",
             least.found() ? parametersJson(least.policy) : QJsonValue()},
            {"regret_usd", least.found() ? byCurveJson(least.regretsUsd) : QJsonValue()},
            {"chance_of_beating", toJsonArray(across.chances[index])}};
    }
    return {{"environment", scenario.environments[across.environment].name},
            {"most_profitable_fraction", byCurveJson(across.bestRates)},
            {"policies", policies}};
}

} // namespace pesca::cli
