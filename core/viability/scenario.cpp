#include "core/viability/scenario.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"

namespace pesca::viability {

std::optional<Tonnes> Observations::stateAt(std::size_t row) const {
    const std::optional<double> prey = biomassAt(Species::Prey, row);
    const std::optional<double> predator = biomassAt(Species::Predator, row);
    if (!prey || !predator)
        return {};
    return Tonnes{*prey, *predator};
}

QString Scenario::nameOf(Species species) const {
    const QString name = excerpt(names[species].simplified());
    if (!name.isEmpty())
        return name;
    return species == Species::Prey ? Tr::tr("Prey") : Tr::tr("Predator");
}

Tonnes Scenario::examinedState() const {
    return {trajectory.start.prey.value_or(current.prey),
            trajectory.start.predator.value_or(current.predator)};
}

Unit biomassUnit(Species species) {
    return species == Species::Prey ? units::millionTonnes() : units::thousandTonnes();
}

Unit catchUnit(Species species) {
    return species == Species::Prey ? Unit{Tr::tr("million t per year"), 1e6}
                                    : Unit{Tr::tr("thousand t per year"), 1e3};
}

void checkRules(const Scenario& scenario) {
    const Observations& data = scenario.data;
    checkColumn(data.biomass.prey, data.years, "data.prey_biomass_t");
    checkColumn(data.catches.prey, data.years, "data.prey_catch_t");
    checkColumn(data.biomass.predator, data.years, "data.predator_biomass_t");
    checkColumn(data.catches.predator, data.years, "data.predator_catch_t");
    for (std::size_t row = 0; row < data.years.size(); ++row) {
        const double year = data.years[row];
        if (year != std::floor(year) || (row > 0 && year <= data.years[row - 1]))
            reject("data.year",
                   Tr::tr("The years must be whole and increasing, with none repeated. "
                          "Correct row %1.")
                       .arg(row + 1));
    }
}

QString whyNotCredible(const Parameters& model) {
    if (model.preyGrowth > 4)
        return Tr::tr("With R above 4, the prey would overshoot and collapse by itself "
                      "without predators or fishing. Such a model is hardly credible outside "
                      "the observed biomasses.");
    return {};
}

Notes checkPlausibility(const Scenario& scenario) {
    return Notes() << Note{Grade::Implausible, whyNotCredible(scenario.fishery.model),
                           "prey.growth_factor"};
}

} // namespace pesca::viability
