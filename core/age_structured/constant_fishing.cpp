#include "core/age_structured/studies.h"

#include "core/age_structured/per_recruit.h"
#include "core/age_structured/starting_plans.h"
#include "core/common/number_text.h"

namespace pesca::age_structured {
namespace {

constexpr int curvePoints = 41;
/// The best is first sought among the highest fishing mortality, lower ones by this factor, and 0.
constexpr double coarseRatio = 1.25;
/// Each refinement tries 9 points between the neighbours of the best, so it is four times finer.
constexpr int refinements = 10;
/// They end when the step is this share of the best fishing mortality.
constexpr double fineEnough = 5e-4;

std::vector<ConstantPoint> simulatePoints(const Scenario& scenario,
                                          const std::vector<double>& fishing, const Job& job) {
    const int paths = scenario.paths();
    requireMemoryWithinLimit(double(sizeof(PathFigures) * fishing.size()) * paths);
    std::vector figures(fishing.size(), std::vector<PathFigures>(paths));
    parallelFor(job, paths, [&](std::size_t path) {
        Model model(scenario, int(path));
        for (std::size_t point = 0; point < fishing.size(); ++point)
            figures[point][path] = figuresOf(scenario, model, Plan(model.years(), fishing[point]));
    });
    std::vector<ConstantPoint> points;
    for (std::size_t point = 0; point < fishing.size(); ++point)
        points.push_back({outcomeOf(figures[point]), fishing[point]});
    return points;
}

// About three times the most profitable.
double automaticEnd(const Scenario& scenario) {
    Model model(withoutRandomness(scenario), 0);
    return std::min(roundedTo(3 * typicalFishing(model, {scenario.constraints}), 1),
                    scenario.constraints.maxFishingMortality);
}

std::optional<ConstantPoint> bestConstant(const Scenario& scenario, const Job& job) {
    const Constraints& constraints = scenario.constraints;
    std::optional<ConstantPoint> best;
    const auto tryEach = [&](const std::vector<double>& fishing, const Job& part) {
        for (const ConstantPoint& point : simulatePoints(scenario, fishing, part)) {
            if (point.finalSpawningT.mean >= constraints.finalSpawningBiomassT &&
                (!best || point.value.mean > best->value.mean))
                best = point;
        }
    };
    std::vector<double> coarse{0};
    for (int power = 1 - curvePoints; power <= 0; ++power)
        coarse.push_back(constraints.maxFishingMortality * std::pow(coarseRatio, power));
    tryEach(coarse, job.part(0, 0.5));
    double step = best ? std::max(coarse[1], best->fishing * (coarseRatio - 1)) : 0;
    for (int pass = 0; best && pass < refinements && step > fineEnough * best->fishing;
         ++pass, step /= 4) {
        const double high = std::min(constraints.maxFishingMortality, best->fishing + step);
        tryEach(evenlySpaced(std::max(0.0, best->fishing - step), high, 9),
                job.part(0.5, 1).step(pass, refinements));
    }
    return best;
}

} // namespace

std::vector<ConstantCurve> sweepConstantFishing(const Scenario& scenario, const Job& job,
                                                const Watcher<std::vector<ConstantCurve>>& watch) {
    const double end = scenario.highestConstantMortality.value_or(automaticEnd(scenario));
    std::vector<Variant> variants = availableVariants(scenario);
    std::iter_swap(variants.begin(), std::ranges::find(variants, variantOf(scenario)));
    std::vector<ConstantCurve> curves;
    for (const Variant& variant : variants) {
        if (watch && !curves.empty())
            watch(curves);
        const Scenario varied = variant.appliedTo(scenario);
        const Job part = job.step(curves.size(), variants.size());
        curves.push_back(
            {variant, simulatePoints(varied, evenlySpaced(0, end, curvePoints), part.part(0, 0.3)),
             bestConstant(varied, part.part(0.3, 1))});
        std::ranges::sort(curves, {}, [](const ConstantCurve& one) { return one.variant.index(); });
    }
    return curves;
}

std::optional<double> PlanComparison::shareOfOptimum(const Outcome& outcome) const {
    return optimum.value.mean > 0 ? std::optional(outcome.value.mean / optimum.value.mean)
                                  : std::nullopt;
}

PlanComparison comparePlans(const Scenario& scenario, const Job& job,
                            const Watcher<PlanComparison>& watch) {
    HarvestsWatcher watchOptimum;
    if (watch)
        watchOptimum = [&](const auto& soFar) { watch({soFar.front()}); };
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
            outcome = simulatePoints(scenario, {*fishing}, job.quiet()).front();
    }
    return comparison;
}

} // namespace pesca::age_structured
