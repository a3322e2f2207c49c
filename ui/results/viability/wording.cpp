#include "ui/results/viability/wording.h"

#include "core/common/tr.h"

namespace pesca::viability {
namespace {

QString breachSentence(const Scenario& scenario, Tonnes state, Breach breach) {
    const Fishery& fishery = scenario.fishery;
    const Species species = breach.species;
    const QString name = scenario.nameOf(species);
    const QString minimum = biomassUnit(species).format(fishery.minBiomass[species], 4);
    if (breach.condition == Condition::Biomass)
        return Tr::tr("%1: the biomass is under its minimum of %2.").arg(name, minimum);
    if (breach.condition == Condition::Effort)
        return Tr::tr("%1: the cap on effort allows a catch of only %2, under the minimal catch.")
            .arg(name, catchUnit(species).format(
                           fishery.maxEffort[species].value_or(0) * state[species], 4));
    const double left = fishery.model.step(state, fishery.minCatch)[species];
    if (left == 0)
        return Tr::tr("%1: after the minimal catch nothing would be left for next year.").arg(name);
    return Tr::tr("%1: the minimal catch would leave %2 next year, under the minimum of %3.")
        .arg(name, biomassUnit(species).format(left, 4), minimum);
}

} // namespace

Column biomassColumn(const Scenario& scenario, Species species) {
    return {Tr::tr("%1 biomass").arg(scenario.nameOf(species)), biomassUnit(species),
            species == Species::Prey ? 3 : 1};
}

Column catchColumn(const Scenario& scenario, Species species) {
    return {Tr::tr("%1 catch").arg(scenario.nameOf(species)), catchUnit(species),
            species == Species::Prey ? 3 : 1};
}

QString describePair(const Scenario& scenario, Tonnes values, Unit (*unitOf)(Species)) {
    QStringList parts;
    for (const Species species : bothSpecies)
        parts << scenario.nameOf(species) + ' ' + unitOf(species).format(values[species], 4);
    return parts.join("; ");
}

QString briefReason(const Scenario& scenario, const StateVerdict& verdict) {
    if (!verdict.viable && verdict.breaches.empty())
        return Tr::tr("A threshold fails in a later year");
    QStringList reasons;
    for (const Breach& breach : verdict.breaches) {
        const QString reason = breach.condition == Condition::Biomass
                                   ? Tr::tr("%1 under its minimum")
                               : breach.condition == Condition::Effort
                                   ? Tr::tr("%1 catch held back by the cap on effort")
                                   : Tr::tr("%1 under its minimum next year");
        reasons << reason.arg(scenario.nameOf(breach.species));
    }
    return reasons.join("; ");
}

QStringList fullReason(const Scenario& scenario, const StateVerdict& verdict) {
    if (!verdict.viable && verdict.breaches.empty())
        return {Tr::tr("The thresholds can be met this year, but the grid finds no catches that "
                       "keep them in all later years.")};
    QStringList sentences;
    for (const Breach& breach : verdict.breaches)
        sentences << breachSentence(scenario, verdict.state, breach);
    return sentences;
}

} // namespace pesca::viability
