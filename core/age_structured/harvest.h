#pragma once

#include "core/age_structured/path_optimum.h"
#include "core/statistics/summaries.h"

namespace pesca::age_structured {

/// Of one figure across paths.
struct Moments {
    double mean = 0;
    std::optional<double> standardDeviation; ///< none where the paths agree
};

/// One quantity by year, across paths.
struct YearlySeries {
    std::vector<double> mean;
    std::vector<Spread> spread;
    std::vector<double> firstPath;
};

/// What became of the paths tried so far.
struct PathCounts {
    int planned = 0;
    int finished = 0;
    int used = 0; ///< those in the figures
    int notConverged = 0;
    int floorUnreachable = 0;
    int floorBinds = 0;
    int belowFloor = 0; ///< only a given plan can end there
};

/// One way of fishing, across paths. Money is in millions. The figures are empty or zero while no
/// path is used.
struct Harvest {
    PathCounts paths;
    std::vector<double> values; ///< the net present value of each path used
    Moments value;
    Moments cost;
    Moments finalSpawningT;
    /// Each path's mean over the scenario's years for means.
    Moments meanFishing;
    Moments meanCatchT;
    Moments meanBiomassT;
    Moments meanRecruitsMillions;

    YearlySeries fishing;
    YearlySeries catchT;
    YearlySeries biomassT;
    YearlySeries spawningT;
    std::vector<double> meanNumbersMillions; ///< year by year, and within a year by age

    double meanStarts = 0;
    double largestLocalOptimaGap = 0;
    /// The most final spawning biomass on any path that cannot reach the floor.
    double nearestToFloorT = 0;

    /// Of the mean present values. None without revenue.
    std::optional<double> costToRevenue() const;
};

/// Receives the result so far, a few times a second, on the thread that runs the study.
template <class Result>
using Watcher = std::function<void(const Result&)>;

/// A plan for each way of fishing that is compared, on the model's path.
using Planner = std::function<std::vector<PathOptimum>(Model&, const Job&)>;

/// Follows `ways` ways of fishing on the same paths. A path is used only if all of them solve it.
/// The result does not depend on the number of threads.
std::vector<Harvest> compareOnPaths(const Scenario& scenario, int ways, const Planner& planner,
                                    const Job& job, const Watcher<std::vector<Harvest>>& watch);

/// Why no path could be used.
QString whyNoResult(const Scenario& scenario, const Harvest& harvest);
/// Throws that reason, if it applies.
void requireResult(const Scenario& scenario, const Harvest& harvest);

/// The optimum of each path, chosen with full knowledge of it. It may use no path.
Harvest optimalHarvest(const Scenario& scenario, const Job& job = {},
                       const Watcher<Harvest>& watch = {});

/// The same fishing mortality every year, whatever the constraints.
Harvest constantHarvest(const Scenario& scenario, double fishing, const Job& job = {});

} // namespace pesca::age_structured
