#include "core/tradeoff/analyses/quota_curves.h"

namespace pesca::tradeoff {

double quotaAt(const Scenario& scenario, const Policy& policy, double adultsT) {
    const Stock shape = scenario.stock.adultBiomassT > 0 ? scenario.stock : Stock();
    const double size = adultsT / shape.adultBiomassT;
    const State<double> stock{shape.adultNumber * size, adultsT, shape.juvenileBiomassT * size};
    if (stock.juveniles > policy.maxJuvenileShare.value_or(1) * stock.total())
        return 0;
    const Observation<double> seen{stock, scenario.model().unfishedNextAdults(stock), {1, 1, 1}};
    return stock.total() * clampedToUnit(std::visit(
                               [&](const auto& rule) { return rule.harvest(seen); }, policy.rule));
}

} // namespace pesca::tradeoff
