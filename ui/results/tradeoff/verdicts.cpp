#include "ui/results/tradeoff/verdicts.h"

#include "core/common/number_text.h"
#include "core/tradeoff/plausibility.h"
#include "ui/results/tradeoff/entry_words.h"
#include "ui/results/tradeoff/formula_notes.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

QString onOnePath(const Scenario& scenario, const Environment& environment) {
    const QString& name = environment.name;
    if (!isRandom(scenario, environment))
        return Tr::tr("In “%1” nothing is random, so every replicate is the same path. It gives no "
                      "risk, interval or standard error, and the share of its seasons below the "
                      "limit is no probability.")
            .arg(name);
    if (!replicatesDiffer(scenario, environment))
        return Tr::tr("In “%1” there is one replicate, so its own figures have no risk, interval "
                      "or standard error. Simulate more of them.")
            .arg(name);
    if (!isRandom(environment.climate) &&
        !std::holds_alternative<ConstantEnvironment>(environment.climate))
        return Tr::tr(
                   "In “%1” every replicate meets the same climate, so risks and intervals leave "
                   "out its uncertainty.")
            .arg(name);
    return {};
}

} // namespace

QString describeDegenerate(const Scenario& scenario, const QString& name, const Outcome& outcome) {
    if (outcome.collapse > notableCollapse)
        return outcome.collapse == 1 ? Tr::tr("“%1” collapses the stock.").arg(name)
                                     : Tr::tr("“%1” collapses the stock in %2 of the replicates.")
                                           .arg(name, percentText(outcome.collapse));
    if (isTooRisky(scenario, outcome))
        return Tr::tr("“%1” leaves the stock below the limit in %2 of the seasons, and the "
                      "accepted risk is %3.")
            .arg(name, percentText(outcome.risk.mean),
                 units::percent().format(scenario.management.maxRisk.value_or(1)));
    if (outcome.catchT.mean == 0)
        return Tr::tr("“%1” keeps the fishery closed.").arg(name);
    if (outcome.profitUsd.mean <= 0)
        return Tr::tr("“%1” makes no profit: its mean is %2.")
            .arg(name, units::millionUsdPerSeason().format(outcome.profitUsd.mean));
    return {};
}

QStringList describeBindingLimits(const QString& subject, const IndicatorValues& values) {
    constexpr double notable = 0.05;
    QStringList sentences;
    for (const Indicator& limit : indicatorsOf(IndicatorGroup::Limits)) {
        if (const double share = values.contains(limit.key) ? values.at(limit.key).value_or(0) : 0;
            share > notable)
            sentences << Tr::tr("%1: a limit binds in %2 of the seasons (%3).")
                             .arg(subject, percentText(share), limit.column.label);
    }
    return sentences;
}

QString describeUnfishedCollapse(const Outcome& unfished) {
    if (unfished.collapse <= 0.5)
        return {};
    return Tr::tr("The stock collapses even without fishing.");
}

Notes unfishedNotes(const QString& environment, const Outcome& unfished) {
    Notes notes;
    if (const auto dead = unfished.adultsT.count - unfished.unfishedShare.count; dead > 0)
        notes.inform(
            Tr::tr("In “%1”, %2 of %3 replicates die out without fishing. They have no share of "
                   "the unfished stock.")
                .arg(environment, QString::number(dead), QString::number(unfished.adultsT.count)));
    return notes;
}

QString predatorSources(const Scenario& scenario) {
    QStringList sentences;
    for (const Predator& predator : scenario.predators) {
        sentences << Tr::tr("For “%1”, a season that leaves under %2 is lean.")
                             .arg(predator.name, formatTonnes(predator.needsT)) +
                         ' ' + sourceOfNeed(scenario, int(sentences.size()));
    }
    return sentences.join(' ');
}

Notes departureNotes(const Scenario& scenario) {
    const QStringList paths = departuresFromFit(scenario);
    Notes notes;
    if (!paths.isEmpty())
        notes.warn(
            Tr::tr(
                "Parameters were edited after the fit (%1), so this result departs from the fit.")
                .arg(paths.size()),
            paths.front());
    return notes;
}

Notes simulationNotes(const Scenario& scenario, std::optional<int> environment) {
    Notes notes = checkPlausibility(scenario);
    notes << departureNotes(scenario);
    for (int policy = 0; policy < int(scenario.policies.size()); ++policy)
        notes << formulaCautions(scenario, policy);
    if (scenario.uncertainty.exists() && !scenario.uncertainty.beatsSeasonalMean)
        notes.inform(Tr::tr(
            "The model predicts the next survey no better than the mean of like seasons does. Use "
            "it to compare rules over many years, and not to forecast a season."));
    for (int index = 0; index < int(scenario.environments.size()); ++index) {
        if (environment.value_or(index) == index)
            notes << onOnePath(scenario, scenario.environments[index]);
    }
    if (scenario.simulatedStock().adultBiomassT < scenario.referencePoints.limitBiomassT / 10)
        notes.warn(
            Tr::tr("The stock starts under a tenth of the limit, so every replicate counts as a "
                   "collapse, and each variability is at least 100% whatever the rule."),
            "stock.adult_biomass_t");
    if (scenario.forecastSkill == 0 &&
        std::ranges::any_of(scenario.policies, usesForecasts, &Policy::rule))
        notes.warn(Tr::tr("With a skill of 0 no forecast is issued, so the slopes on forecasts "
                          "have no effect."),
                   "forecast.skill");
    if (const double weight = std::pow(scenario.economy.discountFactor, scenario.simulation.burnIn);
        weight < 0.01)
        notes.warn(Tr::tr("The seasons left out of the means take over 99% of the discounted "
                          "profit. Leave out fewer, or discount less."),
                   "simulation.burn_in");
    return notes;
}

QString noFreshReplicatesWarning(const Scenario& scenario, const Environment& environment) {
    if (hasFreshReplicates(scenario, environment) || !replicatesDiffer(scenario, environment))
        return {};
    return Tr::tr("“%1” is a table, which has no fresh replicates: its optima are not checked on "
                  "other futures.")
        .arg(environment.name);
}

QString describeTies(std::span<const Performance> performances, std::span<const Tie> ties) {
    if (ties.empty())
        return {};
    constexpr std::size_t mostNamed = 6;
    QStringList pairs;
    for (const auto& [first, second] : ties.first(std::min(ties.size(), mostNamed)))
        pairs << performances[first].policy.name + " ≈ " + performances[second].policy.name;
    if (ties.size() > mostNamed)
        pairs << Tr::tr("and %1 more").arg(ties.size() - mostNamed);
    return Tr::
        tr("These tie, since their values differ by under 0.5% or by no more than their noise: %1.")
            .arg(pairs.join("; "));
}

} // namespace pesca::tradeoff
