#include "core/age_structured/constant_fishing.h"

#include "core/age_structured/combinations.h"
#include "core/age_structured/starting_plans.h"

namespace pesca::age_structured {
namespace {

constexpr int curvePoints = 41;
/// Each refinement tries 11 points between the neighbours of the best, so it is five times finer.
constexpr int refinements = 10;
/// They end when the step is this share of the best fishing mortality.
constexpr double fineEnough = 5e-4;
constexpr int pathBlocks = 64;

struct PointSums {
    double value = 0;
    double squaredValue = 0;
    double catchT = 0;
    double biomassT = 0;
    double finalSpawningT = 0;
    double belowFloor = 0;
};

void addPath(const Scenario& scenario, Model& model, double fishing, PointSums& sums) {
    const Simulation& simulation = scenario.simulation;
    const double value = model.run(Plan(model.years(), fishing));
    sums.value += value;
    sums.squaredValue += value * value;
    for (int year = simulation.firstMeanYear() - 1; year < simulation.lastMeanYear(); ++year) {
        sums.catchT += model.catchT(year);
        sums.biomassT += model.biomassT(year);
    }
    sums.finalSpawningT += model.finalSpawningBiomassT();
    sums.belowFloor +=
        double(model.finalSpawningBiomassT() < scenario.constraints.finalSpawningBiomassT);
}

std::vector<ConstantPoint> simulatePoints(const Scenario& scenario,
                                          const std::vector<double>& fishing, const Job& job) {
    const int paths = scenario.paths();
    // The blocks are fixed, so the sums do not depend on the number of threads.
    std::vector<std::vector<PointSums>> blocks(std::min(paths, pathBlocks),
                                               std::vector<PointSums>(fishing.size()));
    parallelFor(job, blocks.size(), [&](std::size_t block) {
        for (int path = int(block); path < paths; path += pathBlocks) {
            job.throwIfCancelled();
            Model model(scenario, path);
            for (std::size_t point = 0; point < fishing.size(); ++point)
                addPath(scenario, model, fishing[point], blocks[block][point]);
        }
    });
    const int years = scenario.simulation.lastMeanYear() - scenario.simulation.firstMeanYear() + 1;
    std::vector<ConstantPoint> points;
    for (std::size_t point = 0; point < fishing.size(); ++point) {
        const auto meanOf = [&](double PointSums::*member) {
            double total = 0;
            for (const std::vector<PointSums>& block : blocks)
                total += block[point].*member;
            return total / paths;
        };
        Moments value{meanOf(&PointSums::value)};
        const double variance = meanOf(&PointSums::squaredValue) - value.mean * value.mean;
        // Identical paths leave only the rounding of these sums.
        if (variance > 1e-13 * value.mean * value.mean)
            value.standardDeviation = std::sqrt(variance * paths / (paths - 1));
        points.push_back({fishing[point], value, meanOf(&PointSums::catchT) / years,
                          meanOf(&PointSums::biomassT) / years, meanOf(&PointSums::finalSpawningT),
                          meanOf(&PointSums::belowFloor)});
    }
    return points;
}

void keepBest(const Constraints& constraints, const std::vector<ConstantPoint>& points,
              std::optional<ConstantPoint>& best) {
    for (const ConstantPoint& point : points) {
        if (point.fishing <= constraints.maxFishingMortality &&
            point.finalSpawningT >= constraints.finalSpawningBiomassT &&
            (!best || point.value.mean > best->value.mean))
            best = point;
    }
}

// About three times the most profitable, rounded up to 1, 2 or 4 times a power of ten.
double automaticEnd(const Scenario& scenario) {
    Model model(withoutRandomness(scenario), 0);
    const double wanted = 3 * typicalFishing(model, {scenario.constraints});
    const double decade = std::pow(10, std::floor(std::log10(wanted)));
    const double digit = wanted / decade;
    return std::min(decade * (digit <= 2   ? 2
                              : digit <= 4 ? 4
                                           : 10),
                    scenario.constraints.maxFishingMortality);
}

ConstantCurve curveOf(const Scenario& own, const Variant& variant, double end, const Job& job) {
    const Scenario scenario = variant.appliedTo(own);
    ConstantCurve curve{
        variant, simulatePoints(scenario, evenlySpaced(0, end, curvePoints), job.part(0, 0.55))};
    keepBest(scenario.constraints, curve.points, curve.best);
    // The curve may end before the best does.
    const double most = scenario.constraints.maxFishingMortality;
    while (curve.best && curve.best->fishing > 0.999 * end && end < most) {
        end = std::min(4 * end, most);
        keepBest(scenario.constraints,
                 simulatePoints(scenario, evenlySpaced(0, end, curvePoints), job.quiet()),
                 curve.best);
    }
    double step = end / (curvePoints - 1);
    for (int pass = 0; curve.best && pass < refinements && step > fineEnough * curve.best->fishing;
         ++pass, step /= 5) {
        const double centre = curve.best->fishing;
        const auto nearby =
            evenlySpaced(std::max(0.0, centre - step), std::min(end, centre + step), 11);
        keepBest(scenario.constraints,
                 simulatePoints(scenario, nearby, job.part(0.55, 1).step(pass, refinements)),
                 curve.best);
    }
    return curve;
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
        curves.push_back(curveOf(scenario, variant, end, job.step(curves.size(), variants.size())));
        std::ranges::sort(curves, {}, [](const ConstantCurve& one) { return one.variant.index(); });
    }
    return curves;
}

} // namespace pesca::age_structured
