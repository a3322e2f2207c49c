#include "core/tradeoff/analyses/quota_curves.h"

#include "core/tradeoff/management.h"

namespace pesca::tradeoff {

double quotaAt(const Scenario& scenario, const Policy& policy, double adultsT) {
    const Stock start = scenario.simulatedStock();
    const Stock shape = start.adultBiomassT > 0 ? start : Stock();
    const State<double> stock = startState(shape).scaled(adultsT / shape.adultBiomassT);
    const Observation<double> seen{stock, scenario.model().unfishedNextAdults(stock), {1, 1, 1}};
    const double fraction = clampedToUnit(
        std::visit([&](const auto& rule) { return rule.harvest(seen); }, policy.rule));
    return SeasonManagement(scenario.management, halfOfYear(start, 0), policy.maxJuvenileShare)
        .quota(fraction, stock.total(), stock.juveniles, 0.0);
}

} // namespace pesca::tradeoff
