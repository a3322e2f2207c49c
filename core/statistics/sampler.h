#pragma once

#include "core/common/job.h"
#include "core/common/number_table.h"
#include "core/statistics/convergence.h"
#include "core/statistics/metropolis.h"

#include <span>

namespace pesca {

/// A density over unbounded coordinates.
struct Target {
    /// Returns its logarithm, up to a constant, and fills in the gradient. Minus infinity marks a
    /// point of no weight. It is called from several threads.
    std::function<double(std::span<const double> point, std::span<double> gradient)> logDensity;
    /// A point of some weight, scattered by a standard normal for each coordinate.
    std::function<std::vector<double>(std::span<const double> normals)> start;
    int dimensions = 0;
    /// The first so many coordinates are judged for convergence.
    int judged = 0;
    /// Further quantities of a point that are judged, if any.
    std::function<std::vector<double>(std::span<const double> point)> derived;
    /// If given, it moves the point before each path, along directions in which paths are slow.
    std::function<void(Metropolis&)> jump;
    /// The chains run on for this many effective draws, where that is more than convergence needs.
    double wantedDraws = 0;
};

struct PosteriorSample {
    /// A row per draw. The chains take turns, so any run of rows mixes them all.
    NumberTable draws;
    Convergence convergence;
};

/// Draws by the no-U-turn sampler (Hoffman and Gelman 2014), in four chains that run on until they
/// converge or reach a limit, and thins them to `count`. The result depends on the seed and the
/// variant, and not on the threads.
PosteriorSample samplePosterior(const Target& target, int count, std::uint64_t seed,
                                std::uint32_t variant, const Job& job);

} // namespace pesca
