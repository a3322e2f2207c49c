#pragma once

#include "core/age_structured/path_optimum.h"
#include "core/statistics/summaries.h"

namespace pesca::age_structured {

/// Of one figure across paths.
struct Moments {
    double mean = 0;
    std::optional<double> standardDeviation; ///< none where the paths agree
};

/// What a way of fishing gives. Money is in millions. Means are over the scenario's years for
/// means.
template <class Number>
struct Figures {
    Number value{};
    Number cost{};
    Number finalSpawningT{};
    Number belowFloor{}; ///< 1 on a path that ends below the floor, and else 0
    Number meanFishing{};
    Number meanCatchT{};
    Number meanBiomassT{};
    Number meanRecruitsMillions{};
    Number meanSpawningT{};
    /// Of all years, those with at most a hundredth of the plan's mean fishing mortality.
    Number yearsClosed{};
};
using PathFigures = Figures<double>;
using Outcome = Figures<Moments>;

/// Runs the plan. Throws InputError if the stock or its value overflows.
PathFigures figuresOf(const Scenario& scenario, Model& model, const Plan& plan);
Outcome outcomeOf(const std::vector<PathFigures>& paths);
/// Of the mean present values. None without revenue.
std::optional<double> costToRevenue(const Outcome& outcome);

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
    int used = 0; ///< all those finished, or none if over one in twenty did not converge
    int notConverged = 0;
    int floorUnreachable = 0;
    int floorBinds = 0;
    int belowFloor = 0;

    /// Some path has a plan that meets the floor.
    bool reachFloor() const { return floorUnreachable < finished; }
};

/// One way of fishing, across paths. The figures are empty or zero while no path is used.
struct Harvest : Outcome {
    PathCounts paths;
    std::vector<double> values; ///< the net present value of each path used
    YearlySeries fishing;
    YearlySeries catchT;
    YearlySeries biomassT;
    YearlySeries spawningT;
    std::vector<double> meanNumbersMillions; ///< year by year, and within a year by age

    double meanStarts = 0;
    double largestLocalOptimaGap = 0;
    /// The most final spawning biomass on any path that cannot reach the floor.
    double nearestToFloorT = 0;

    /// Null while no path is used.
    const Outcome* outcome() const { return paths.used > 0 ? this : nullptr; }
};

/// Receives the result so far, a few times a second, on the thread that runs the study.
template <class Result>
using Watcher = std::function<void(const Result&)>;
using HarvestsWatcher = Watcher<std::vector<Harvest>>;

/// A plan for each way of fishing that is compared, on the model's path.
using Planner = std::function<std::vector<PathOptimum>(Model&, const Job&)>;

/// Follows `ways` ways of fishing on the same paths. Every path counts for each.
/// The result does not depend on the number of threads.
std::vector<Harvest> compareOnPaths(const Scenario& scenario, int ways, const Planner& planner,
                                    const Job& job, const HarvestsWatcher& watch);

/// Why a harvest uses no path.
QString whyNoResult();
/// Throws that reason if it applies, or InputError if no path can reach the floor.
void requireResult(const Scenario& scenario, const Harvest& harvest);
/// The same for alternatives, of which one with a result is enough.
void requireAnyResult(const Scenario& scenario, const std::vector<Harvest>& harvests);

/// The optimum of each path, chosen with full knowledge of it. A path that cannot reach the
/// floor counts as unfished.
Harvest optimalHarvest(const Scenario& scenario, const Job& job = {},
                       const HarvestsWatcher& watch = {});

/// The same fishing mortality every year, whatever the constraints.
Harvest constantHarvest(const Scenario& scenario, double fishing, const Job& job = {});

/// Whether the mean spawning biomass falls under a hundredth of its start.
bool collapses(const Harvest& harvest);

} // namespace pesca::age_structured
