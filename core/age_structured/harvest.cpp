#include "core/age_structured/harvest.h"

#include "core/age_structured/path_accumulator.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"

#include <chrono>

namespace pesca::age_structured {
namespace {

using Clock = std::chrono::steady_clock;

bool hasFigures(const Harvest& harvest) {
    return harvest.paths.used > 0;
}

} // namespace

std::optional<double> Harvest::costToRevenue() const {
    const double revenue = value.mean + cost.mean;
    return revenue > 0 ? std::optional(cost.mean / revenue) : std::nullopt;
}

std::vector<Harvest> compareOnPaths(const Scenario& scenario, int ways, const Planner& planner,
                                    const Job& job, const Watcher<std::vector<Harvest>>& watch) {
    const int paths = scenario.paths();
    requireMemoryWithinLimit(PathAccumulator::bytesPerPath(scenario) * paths * ways);
    std::vector<PathAccumulator> accumulators(ways, PathAccumulator(scenario));
    Clock::time_point nextLook = Clock::now();
    for (int done = 0; done < paths;) {
        // Batches start small, so that something shows soon, and are tallied in the paths' order.
        const int batch = std::min({paths - done, job.threads() + done, 32 * job.threads(), 256});
        std::vector<std::vector<PathRecord>> records(batch);
        parallelFor(job.part(double(done) / paths, double(done + batch) / paths), batch,
                    [&](std::size_t index) {
                        Model model(scenario, done + int(index));
                        for (PathOptimum& optimum : planner(model, job.quiet()))
                            records[index].push_back(recordPath(model, std::move(optimum)));
                    });
        for (std::vector<PathRecord>& path : records) {
            for (int way = 0; way < ways; ++way)
                accumulators[way].add(std::move(path[way]));
        }
        done += batch;
        if (const auto start = Clock::now(); watch && done < paths && start >= nextLook) {
            if (const auto soFar = transformed(accumulators, &PathAccumulator::summary);
                std::ranges::all_of(soFar, hasFigures))
                watch(soFar);
            const auto end = Clock::now();
            nextLook = end + std::chrono::milliseconds(400) + 10 * (end - start);
        }
    }
    return transformed(accumulators, &PathAccumulator::summary);
}

QString whyNoResult() {
    return Tr::tr("The search for the optimum did not converge, so there is no result. Try "
                  "fewer years, a lower floor or narrower limits on yearly change.");
}

void requireResult(const Scenario& scenario, const Harvest& harvest) {
    if (!hasFigures(harvest))
        throw Failure(whyNoResult());
    if (!harvest.paths.reachFloor())
        throw InputError(
            Tr::tr("The floor on final spawning biomass, %1 t, cannot be met: the most that any "
                   "plan was found to leave is %2 t. Lower the floor.")
                .arg(formatFixed(scenario.constraints.finalSpawningBiomassT, 0),
                     formatFixed(std::floor(harvest.nearestToFloorT), 0)),
            {"constraints.final_spawning_biomass_t"});
}

void requireAnyResult(const Scenario& scenario, const std::vector<Harvest>& harvests) {
    requireResult(scenario, std::ranges::max(harvests, {}, [](const Harvest& harvest) {
                      return std::tuple(harvest.paths.reachFloor(), hasFigures(harvest),
                                        harvest.nearestToFloorT);
                  }));
}

Harvest optimalHarvest(const Scenario& scenario, const Job& job, const Watcher<Harvest>& watch) {
    const auto optimize = [&](Model& model, const Job& pathJob) {
        return std::vector{
            optimizePath(model, scenario.constraints, scenario.simulation.searchPatience, pathJob)};
    };
    Watcher<std::vector<Harvest>> watchFirst;
    if (watch)
        watchFirst = [&](const std::vector<Harvest>& soFar) { watch(soFar.front()); };
    return compareOnPaths(scenario, 1, optimize, job, watchFirst).front();
}

Harvest constantHarvest(const Scenario& scenario, double fishing, const Job& job) {
    const auto hold = [&](Model& model, const Job& /*pathJob*/) {
        return std::vector{PathOptimum{PathStatus::Solved, Plan(model.years(), fishing)}};
    };
    return compareOnPaths(scenario, 1, hold, job, {}).front();
}

bool collapses(const Harvest& harvest) {
    const std::vector<double>& spawning = harvest.spawningT.mean;
    return std::ranges::min(spawning) < spawning.front() / 100;
}

} // namespace pesca::age_structured
