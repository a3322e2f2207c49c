#include "core/age_structured/harvest.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"

#include <chrono>

namespace pesca::age_structured {
namespace {

using Clock = std::chrono::steady_clock;

/// What a plan did on one path.
struct PathRecord {
    PathOptimum optimum;
    PathFigures figures;
    std::vector<double> catchT;
    std::vector<double> biomassT;
    std::vector<double> spawningT;
    std::vector<double> numbersMillions;
};

PathRecord recordPath(const Scenario& scenario, Model& model, const PathOptimum& optimum) {
    PathRecord record{optimum, figuresOf(scenario, model, optimum.plan)};
    record.numbersMillions = model.numbers();
    record.catchT = record.biomassT = record.spawningT = Plan(model.years());
    for (int year = 0; year < model.years(); ++year) {
        record.catchT[year] = model.catchT(year);
        record.biomassT[year] = model.biomassT(year);
        record.spawningT[year] = model.spawningT(year);
    }
    return record;
}

template <class SeriesOfPath>
YearlySeries seriesOf(const std::vector<PathRecord>& paths, SeriesOfPath ofPath) {
    YearlySeries series{.firstPath = std::invoke(ofPath, paths.front())};
    for (std::size_t year = 0; year < series.firstPath.size(); ++year) {
        auto values = transformed(
            paths, [&](const PathRecord& path) { return std::invoke(ofPath, path)[year]; });
        series.mean.push_back(mean(values));
        series.spread.push_back(spreadOf(values));
    }
    return series;
}

/// The paths of one way of fishing.
struct Tally {
    int planned = 0;
    std::vector<PathRecord> paths;
    /// The numbers at age are too many to keep for each path.
    std::vector<double> meanNumbersMillions;

    void add(PathRecord path) {
        const std::vector<double> numbers = std::move(path.numbersMillions);
        paths.push_back(std::move(path));
        meanNumbersMillions.resize(numbers.size());
        for (std::size_t cell = 0; cell < numbers.size(); ++cell)
            meanNumbersMillions[cell] +=
                (numbers[cell] - meanNumbersMillions[cell]) / double(paths.size());
    }

    Harvest summary() const {
        Harvest harvest;
        PathCounts& counts = harvest.paths = {planned, int(paths.size())};
        for (const PathRecord& path : paths) {
            const PathOptimum& optimum = path.optimum;
            counts.notConverged += int(optimum.status == PathStatus::NotConverged);
            counts.floorUnreachable += int(optimum.status == PathStatus::FloorUnreachable);
            counts.floorBinds += int(optimum.floorBinds);
            counts.belowFloor += int(path.figures.belowFloor);
            harvest.meanStarts += double(optimum.starts) / counts.finished;
            harvest.largestLocalOptimaGap =
                std::max(harvest.largestLocalOptimaGap, optimum.localOptimaGap);
            harvest.nearestToFloorT = std::max(harvest.nearestToFloorT, optimum.nearestToFloorT);
        }
        // A few plans that are merely the best found hardly move a mean. Many are no optimum.
        if (20 * counts.notConverged > counts.finished)
            return harvest;
        counts.used = counts.finished;
        const std::vector<PathFigures> figures = transformed(paths, &PathRecord::figures);
        static_cast<Outcome&>(harvest) = outcomeOf(figures);
        harvest.values = transformed(figures, &PathFigures::value);
        harvest.meanNumbersMillions = meanNumbersMillions;
        harvest.fishing = seriesOf(
            paths, [](const PathRecord& path) -> auto& { return path.optimum.plan; });
        harvest.catchT = seriesOf(paths, &PathRecord::catchT);
        harvest.biomassT = seriesOf(paths, &PathRecord::biomassT);
        harvest.spawningT = seriesOf(paths, &PathRecord::spawningT);
        return harvest;
    }
};

} // namespace

std::vector<Harvest> compareOnPaths(const Scenario& scenario, int ways, const Planner& planner,
                                    const Job& job, const HarvestsWatcher& watch) {
    const int paths = scenario.paths();
    const double bytesPerPath =
        sizeof(PathRecord) + 4.0 * sizeof(double) * scenario.simulation.years;
    requireMemoryWithinLimit(bytesPerPath * paths * ways);
    std::vector<Tally> tallies(ways, {paths});
    Clock::time_point nextLook = Clock::now();
    for (int done = 0; done < paths;) {
        // Batches start small, so that something shows soon, and are tallied in the paths' order.
        const int batch = std::min({paths - done, job.threads() + done, 32 * job.threads(), 256});
        std::vector<std::vector<PathRecord>> records(batch);
        parallelFor(job.part(double(done) / paths, double(done + batch) / paths), batch,
                    [&](std::size_t index) {
                        Model model(scenario, done + int(index));
                        for (const PathOptimum& optimum : planner(model, job.quiet()))
                            records[index].push_back(recordPath(scenario, model, optimum));
                    });
        for (std::vector<PathRecord>& path : records) {
            for (int way = 0; way < ways; ++way)
                tallies[way].add(std::move(path[way]));
        }
        done += batch;
        if (const auto start = Clock::now(); watch && done < paths && start >= nextLook) {
            if (const auto soFar = transformed(tallies, &Tally::summary);
                std::ranges::all_of(soFar, &Harvest::outcome))
                watch(soFar);
            const auto end = Clock::now();
            nextLook = end + std::chrono::milliseconds(400) + 10 * (end - start);
        }
    }
    return transformed(tallies, &Tally::summary);
}

QString whyNoResult() {
    return Tr::tr("The search for the optimum did not converge, so there is no result. Try "
                  "fewer years, a lower floor or narrower limits on yearly change.");
}

void requireResult(const Scenario& scenario, const Harvest& harvest) {
    if (harvest.paths.used == 0)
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
                      return std::tuple(harvest.paths.reachFloor(), harvest.paths.used > 0,
                                        harvest.nearestToFloorT);
                  }));
}

Harvest optimalHarvest(const Scenario& scenario, const Job& job, const HarvestsWatcher& watch) {
    const auto optimize = [&](Model& model, const Job& pathJob) {
        return std::vector{
            optimizePath(model, scenario.constraints, scenario.simulation.searchPatience, pathJob)};
    };
    return compareOnPaths(scenario, 1, optimize, job, watch).front();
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
