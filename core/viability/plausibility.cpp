#include "core/viability/plausibility.h"

#include "core/common/tr.h"

namespace pesca::viability {

QString whyNotCredible(const Parameters& model) {
    if (std::max(model.preyGrowth, model.predatorGrowth) > 0.999 * mostGrowthFactor)
        return Tr::tr("A growth factor ends at its upper bound. Check that biomasses and "
                      "catches are in the same unit.");
    if (model.preyGrowth > 4)
        return Tr::tr("With R above 4, the prey would overshoot and collapse by itself "
                      "without predators or fishing. Such a model is hardly credible outside "
                      "the observed biomasses.");
    return {};
}

Notes checkPlausibility(const Scenario& scenario) {
    constexpr double mostTimesCeiling = 3;
    constexpr double leastShareOfMinimum = 0.01;
    const Parameters& model = scenario.fishery.model;
    // Past either, the prey leaves nothing for the next year.
    const Tonnes ceiling{
        model.kappaT, model.predationPerT > 0 ? model.preyGrowth / model.predationPerT : HUGE_VAL};
    Notes notes;
    notes << Note{Grade::Implausible, whyNotCredible(model), "prey.growth_factor"};
    for (const Species species : bothSpecies) {
        const QString field = species == Species::Prey ? "prey.biomass_t" : "predator.biomass_t";
        const double current = scenario.current[species];
        const double minimum = scenario.fishery.minBiomass[species];
        if (current > mostTimesCeiling * ceiling[species])
            notes << Note{
                Grade::Implausible,
                Tr::tr(
                    "%1: a biomass of %2 is far beyond the range of this model, which ends at %3.")
                        .arg(scenario.nameOf(species), formatTonnes(current),
                             formatTonnes(ceiling[species])) +
                    ' ' + likelyUnitSlip(current / ceiling[species]),
                field};
        else if (current > 0 && current < leastShareOfMinimum * minimum)
            notes << Note{Grade::Implausible,
                          Tr::tr("%1: a biomass of %2 is under a hundredth of its minimum of %3.")
                                  .arg(scenario.nameOf(species), formatTonnes(current),
                                       formatTonnes(minimum)) +
                              ' ' + likelyUnitSlip(current / minimum),
                          field};
    }
    return notes;
}

std::vector<Problem> findUnitSlips(const Scenario& /*scenario*/) {
    return {};
}

} // namespace pesca::viability
