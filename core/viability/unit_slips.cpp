#include "core/common/notes.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/viability/scenario.h"

namespace pesca::viability {
namespace {

/// A small catch is a fair threshold, and a click may examine a small state.
constexpr double leastOtherShare = 1.0 / 3000;
/// A fit may leave κ at 100 times the largest observed biomass.
constexpr double mostKappaInStocks = 1000;

// The middle one of the figures that tell a stock's size, so that one slip among them shows.
double typicalBiomass(const Scenario& scenario, Species species) {
    const auto middleOf = [](std::vector<double> values) {
        std::erase(values, 0.0);
        std::ranges::sort(values);
        return values.empty() ? 0 : values[values.size() / 2];
    };
    std::vector<double> observed;
    for (const std::optional<double>& biomass : scenario.data.biomass[species])
        observed.push_back(biomass.value_or(0));
    const Parameters& model = scenario.fishery.model;
    std::vector<double> sizes{scenario.current[species], scenario.fishery.minBiomass[species],
                              middleOf(observed)};
    if (std::ranges::count(sizes, 0.0) > 0 && (species == Species::Prey || model.predationPerT > 0))
        sizes.push_back(species == Species::Prey ? model.kappaT : 1 / model.predationPerT);
    return middleOf(sizes);
}

QString farFromTheStock(const QString& name, double tonnes, double stockT) {
    return Tr::tr("%1: %2 is far from the size of the stock, about %3.")
               .arg(name, formatTonnes(tonnes), formatTonnes(stockT)) +
           ' ' + likelyUnitSlip(tonnes / stockT);
}

// The prey's unfished stock, unless that is the slip. The predator has none of its own.
double yardstickOf(const Scenario& scenario, Species species, std::vector<Problem>& slips) {
    const double typical = typicalBiomass(scenario, species);
    if (species == Species::Predator)
        return typical;
    const Parameters& model = scenario.fishery.model;
    if (typical > mostTimesItsLike * model.kappaT || model.kappaT > mostKappaInStocks * typical) {
        slips.push_back(
            {"prey.kappa_t", farFromTheStock(scenario.nameOf(species), model.kappaT, typical)});
        return typical;
    }
    // A κ that stands for no crowding is no measure of the stock.
    return std::clamp(model.carryingCapacity(), typical, 10 * typical);
}

void checkAmounts(const Scenario& scenario, Species species, std::vector<Problem>& slips) {
    const double stock = yardstickOf(scenario, species, slips);
    const auto check = [&](const QString& path, double tonnes, double leastShare) {
        if (tonnes > 0 && stock > 0 &&
            (tonnes > mostTimesItsLike * stock || tonnes < leastShare * stock))
            slips.push_back({path, farFromTheStock(scenario.nameOf(species), tonnes, stock)});
    };
    const QString key = species == Species::Prey ? "prey" : "predator";
    check(key + ".biomass_t", scenario.current[species], leastShareOfItsLike);
    check(key + ".min_biomass_t", scenario.fishery.minBiomass[species], leastShareOfItsLike);
    check(key + ".min_catch_t", scenario.fishery.minCatch[species], leastOtherShare);
    check("trajectory." + key + "_biomass_t", scenario.trajectory.start[species].value_or(0),
          leastOtherShare);
    for (std::size_t entry = 0; entry < scenario.quotas.size(); ++entry)
        check(QString("quota.%1.%2_t").arg(entry + 1).arg(key),
              scenario.quotas[entry].catches[species], leastOtherShare);
    const std::size_t before = slips.size();
    for (std::size_t row = 0; row < scenario.data.years.size() && slips.size() == before; ++row)
        check("data." + key + "_biomass_t", scenario.data.biomassAt(species, row).value_or(0),
              leastShareOfItsLike);
    if (const Series& catches = scenario.data.catches[species]; !catches.empty())
        check("data." + key + "_catch_t", std::ranges::max(catches).value_or(0),
              leastShareOfItsLike);
}

} // namespace

std::vector<Problem> findUnitSlips(const Scenario& scenario) {
    std::vector<Problem> slips;
    for (const Species species : bothSpecies)
        checkAmounts(scenario, species, slips);
    const auto checkEffect = [&](const char* path, double perT, Species cause) {
        if (const double effect = perT * typicalBiomass(scenario, cause); effect > mostTimesItsLike)
            slips.push_back(
                {path, Tr::tr("%1 per t would change a growth factor by %2. Was a figure per "
                              "thousand or million t given where one per t is asked for?")
                           .arg(formatNumber(perT), formatNumber(effect))});
    };
    checkEffect("prey.predation_per_t", scenario.fishery.model.predationPerT, Species::Predator);
    checkEffect("predator.conversion_per_t", scenario.fishery.model.conversionPerT, Species::Prey);
    return slips;
}

} // namespace pesca::viability
