#include "core/age_structured/per_recruit.h"

#include "core/age_structured/equations.h"
#include "core/age_structured/fields.h"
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

PerRecruit perRecruit(const Scenario& scenario, double fishing) {
    const Stock& stock = scenario.stock;
    const std::vector<double>& selectivity =
        scenario.selectivityIn(scenario.simulation.years).values;
    PerRecruit total;
    Dual alive = 1;
    for (int age = 0; age < stock.ages(); ++age) {
        const Fate<Dual> fate = fateOf(stock.mortalityAt(age), selectivity[age], variable(fishing));
        if (stock.plusGroup && age + 1 == stock.ages())
            alive = alive / (1 - fate.survival);
        const double kg = scenario.growth.type == GrowthType::WeightsAtAge
                              ? stock.weightsKg[age]
                              : age * scenario.growth.gainKg;
        const AgeYear<Dual> year = yearOfAge(alive, kg, stock.maturity[age], fate, {});
        total.yieldKg += year.catchT.value / tonnesPerMillionKg;
        total.yieldSlopeKg += year.catchT.slope / tonnesPerMillionKg;
        total.spawnersKg += year.spawningT.value / tonnesPerMillionKg;
        alive = year.survivors;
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
