#include "core/tradeoff/analyses/quota_curves.h"

#include "core/tradeoff/management.h"

namespace pesca::tradeoff {

namespace {

double formulaFraction(const Formula& rule, const ReferencePoints& points,
                       const Observation<double>& seen, int half, double lastQuotaT) {
    const double value = rule.valuesFor(seen, half, lastQuotaT, points.limitBiomassT,
                                        points.targetBiomassT)[rule.program().result];
    return formula::ifFinite(value, value, 0.0);
}

} // namespace

double quotaAt(const Scenario& scenario, const Policy& policy, double adultsT,
               const CurveConditions& conditions) {
    const Stock start = scenario.simulatedStock();
    const Stock shape = start.adultBiomassT > 0 ? start : Stock();
    State<double> stock = startState(shape).scaled(adultsT / shape.adultBiomassT);
    if (const auto share = conditions.juvenileShare)
        stock.juveniles = adultsT * *share / (1 - *share);
    return quotaFor(scenario, policy, stock, halfOfYear(start, int(conditions.isOtherSeason)),
                    conditions);
}

double quotaFor(const Scenario& scenario, const Policy& policy, const State<double>& stock,
                int half, const CurveConditions& conditions) {
    const Observation<double> seen{
        stock, scenario.model().unfishedNextAdults(stock), {conditions.q, 1, 1}};
    const double fraction = clampedToUnit(std::visit(
        [&](const auto& rule) {
            if constexpr (requires { rule.harvest(seen); })
                return rule.harvest(seen);
            else
                return formulaFraction(rule, scenario.referencePoints, seen, half,
                                       conditions.lastQuotaT);
        },
        policy.rule));
    return SeasonManagement(scenario.management, scenario.fleet, half, policy.maxJuvenileShare)
        .quota(fraction, stock.total(), stock.juveniles, 0.0);
}

} // namespace pesca::tradeoff
