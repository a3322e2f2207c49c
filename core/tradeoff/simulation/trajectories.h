#pragma once

#include "core/tradeoff/simulation/simulator.h"

namespace pesca::tradeoff {

/// Profit is undiscounted here, so that seasons compare.
enum class Quantity { Adults, Juveniles, Catch, Profit, Fraction, Mortality, Environment };
constexpr int quantityCount = 7;

/// One quantity by season.
struct Trajectory {
    std::vector<Spread> spread; ///< across all replicates
    std::vector<std::vector<double>> singleRuns;
};

/// In the order of Quantity.
using Trajectories = std::array<Trajectory, quantityCount>;

/// Of the first seasons, up to a number.
Trajectories summarizeTrajectories(const Simulator& simulator, const Policy& policy, const Job& job,
                                   int mostSeasons = limits::timeSteps);

} // namespace pesca::tradeoff
