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

std::vector<Problem> findProblems(const Scenario& scenario) {
    const Observations& data = scenario.data;
    std::vector<Problem> problems;
    const auto checkLength = [&](const char* key, const Series& column) {
        if (!column.empty() && column.size() != data.years.size())
            problems.push_back({QString("data.") + key,
                                Tr::tr("The series has %1 years, and this column has %2 values. "
                                       "Give one value for each year, and nan for a missing one.")
                                    .arg(data.years.size())
                                    .arg(column.size())});
    };
    checkLength("prey_biomass_t", data.biomass.prey);
    checkLength("prey_catch_t", data.catches.prey);
    checkLength("predator_biomass_t", data.biomass.predator);
    checkLength("predator_catch_t", data.catches.predator);
    for (std::size_t row = 0; row < data.years.size(); ++row) {
        const double year = data.years[row];
        if (year != std::floor(year) || (row > 0 && year <= data.years[row - 1])) {
            problems.push_back(
                {"data.year", Tr::tr("The years must be whole and increasing, with none repeated. "
                                     "Correct row %1.")
                                  .arg(row + 1)});
            break;
        }
    }
    return problems;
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
