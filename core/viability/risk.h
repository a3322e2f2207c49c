#pragma once

#include "core/viability/assessment.h"

namespace pesca::viability {

/// The states whose probability is at least some level.
struct RiskContour {
    double probability = 0;
    Region region;
};

/// Probabilities of keeping all four thresholds under the best feedback rule.
struct Risk {
    static constexpr int mapCells = 160;

    Box view;
    /// At the centres of mapCells × mapCells equal cells of the view, row by row.
    std::vector<double> map;
    /// Empty without noise.
    std::vector<RiskContour> contours;
    /// From the current state, for 1, 2 … years.
    std::vector<double> byYear;
    /// This year's catches under that rule. Empty without noise, or without hope.
    std::optional<Tonnes> bestCatches;
    /// The kernel without noise, to compare.
    Region kernel;
    /// The root mean square of the log errors that the model makes on the observed years.
    BySpecies<std::optional<double>> observedSigma;

    Tonnes cellCentre(int column, int row) const;
};

Risk assessRisk(const Scenario& scenario, const Job& job = {});

} // namespace pesca::viability
