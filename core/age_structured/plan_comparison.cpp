#include "core/age_structured/plan_comparison.h"

#include "core/age_structured/per_recruit.h"

namespace pesca::age_structured {

std::optional<double> PlanComparison::shareOfOptimum(const Outcome& outcome) const {
    return optimum.value.mean > 0 ? std::optional(outcome.value.mean / optimum.value.mean)
                                  : std::nullopt;
}

PlanComparison comparePlans(const Scenario& scenario, const Job& job,
                            const Watcher<PlanComparison>& watch) {
    Watcher<Harvest> watchOptimum;
    if (watch)
        watchOptimum = [&](const Harvest& soFar) { watch({soFar}); };
    PlanComparison comparison{optimalHarvest(scenario, job.part(0, 0.85), watchOptimum)};
    requireResult(scenario, comparison.optimum);

    using Kind = Reference::Kind;
    const std::optional<ConstantPoint> best = bestConstant(scenario, job.part(0.85, 1));
    comparison.references = {
        {Kind::BestConstant, best ? std::optional(best->fishing) : std::nullopt},
        {Kind::TenthOfSlope, fishingAtTenthOfSlope(scenario)},
        {Kind::FortyPercent, fishingAtFortyPercent(scenario)}};
    for (auto& [kind, fishing, outcome] : comparison.references) {
        if (fishing && *fishing <= scenario.constraints.maxFishingMortality)
            outcome = constantHarvest(scenario, *fishing, job.quiet());
    }
    return comparison;
}

} // namespace pesca::age_structured
