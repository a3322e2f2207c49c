#include "ui/results/viability/wording.h"

#include "core/common/tr.h"

namespace pesca::viability {
namespace {

QString describePair(const Scenario& scenario, Tonnes values, Unit (*unitOf)(Species)) {
    QStringList parts;
    for (const Species species : bothSpecies)
        parts << scenario.nameOf(species) + ' ' + unitOf(species).format(values[species], 4);
    return parts.join("; ");
}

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

QString biomassLabel(const Scenario& scenario, Species species) {
    return Tr::tr("%1 biomass").arg(scenario.nameOf(species));
}

QString catchLabel(const Scenario& scenario, Species species) {
    return Tr::tr("%1 catch").arg(scenario.nameOf(species));
}

Column biomassColumn(const Scenario& scenario, Species species) {
    return {biomassLabel(scenario, species), biomassUnit(species),
            species == Species::Prey ? 3 : 1};
}

Column catchColumn(const Scenario& scenario, Species species) {
    return {catchLabel(scenario, species), catchUnit(species), species == Species::Prey ? 3 : 1};
}

QString describeState(const Scenario& scenario, Tonnes state) {
    return describePair(scenario, state, biomassUnit);
}

QString describeCatches(const Scenario& scenario, Tonnes catches) {
    return describePair(scenario, catches, catchUnit);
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

QString explainEmptyKernel(const Scenario& scenario, const EmptyKernel& empty) {
    const QString prey = scenario.nameOf(Species::Prey);
    const QString predator = scenario.nameOf(Species::Predator);
    switch (empty.cause) {
    case EmptyCause::PreyFalls:
        return Tr::tr("%1 declines at these minimal biomasses even without fishing: lower the "
                      "minimal biomass of either species.")
            .arg(prey);
    case EmptyCause::PreyCatch:
        return Tr::tr("%1 can yield at most %2 at or above these minimal biomasses: lower its "
                      "minimal catch, or a minimal biomass.")
            .arg(prey, catchUnit(Species::Prey).format(empty.largestCatch, 4));
    case EmptyCause::PredatorFalls:
        return Tr::tr("%1 declines even without fishing, with all the prey that can be kept: lower "
                      "its minimal biomass, or the minimal catch of the prey.")
            .arg(predator);
    case EmptyCause::PredatorCatch:
        return Tr::tr("%1 can steadily yield at most %2 while the prey meets its own thresholds: "
                      "lower either minimal catch.")
            .arg(predator, catchUnit(Species::Predator).format(empty.largestCatch, 4));
    case EmptyCause::EffortCap:
        return Tr::tr("The cap on effort is the cause: it does not allow the minimal catch, or "
                      "lets the predator grow until the prey falls, so raise or remove it.");
    case EmptyCause::Marginal:
        break;
    }
    return Tr::tr("The thresholds are at the very edge of what can be sustained, closer than the "
                  "grid resolves: lower one slightly, or use more cells.");
}

} // namespace pesca::viability
