#include "core/age_structured/per_recruit.h"

#include "core/age_structured/fields.h"
#include "core/age_structured/model.h"
#include "core/statistics/root.h"

namespace pesca::age_structured {
namespace {

// The lowest fishing mortality at which a quantity has fallen to a share of its unfished value.
std::optional<double> fishingAtShare(const Scenario& scenario, double PerRecruit::*quantity,
                                     double share) {
    const double target = share * perRecruit(scenario, 0).*quantity;
    if (!std::isfinite(target) || target <= 0)
        return {};
    const auto isPast = [&](double fishing) {
        return perRecruit(scenario, fishing).*quantity <= target;
    };
    // The slope of yield need not fall steadily, so the first crossing is bracketed in small steps.
    double low = 0;
    double high = 1e-4;
    while (!isPast(high)) {
        if (high == fishingMortalityRange.max)
            return {};
        low = high;
        high = std::min(1.05 * high, fishingMortalityRange.max);
    }
    return lastWhere(isPast, high, low, 0);
}

} // namespace

const SelectivityPeriod& lastSelectivity(const Scenario& scenario) {
    return *std::prev(std::ranges::upper_bound(scenario.selectivity, scenario.simulation.years, {},
                                               &SelectivityPeriod::fromYear));
}

PerRecruit perRecruit(const Scenario& scenario, double fishing) {
    const Stock& stock = scenario.stock;
    const std::vector<double>& selectivity = lastSelectivity(scenario).values;
    PerRecruit total;
    double alive = 1;
    double exposure = 0; // −d ln(alive) / d fishing
    for (int age = 0; age < stock.ages(); ++age) {
        const Fate fate = fateOf(stock.mortalityAt(age), selectivity[age] * fishing);
        if (stock.plusGroup && age + 1 == stock.ages()) {
            alive /= 1 - fate.survival;
            exposure += selectivity[age] * fate.survival / (1 - fate.survival);
        }
        const double kg = scenario.growth.type == GrowthType::WeightsAtAge
                              ? stock.weightsKg[age]
                              : age * scenario.growth.gainKg;
        total.yieldKg += alive * kg * fate.caught;
        total.yieldSlopeKg +=
            alive * kg * (selectivity[age] * fate.caughtSlope - exposure * fate.caught);
        total.spawnersKg += alive * kg * stock.maturity[age];
        alive *= fate.survival;
        exposure += selectivity[age];
    }
    return total;
}

std::optional<double> fishingAtTenthOfSlope(const Scenario& scenario) {
    return fishingAtShare(scenario, &PerRecruit::yieldSlopeKg, 0.1);
}

std::optional<double> fishingAtFortyPercent(const Scenario& scenario) {
    return fishingAtShare(scenario, &PerRecruit::spawnersKg, 0.4);
}

} // namespace pesca::age_structured
