#pragma once

#include "core/viability/assessment.h"

#include <map>

namespace pesca::viability {

/// The noise where neither the scenario nor its observed years give one.
constexpr double assumedSigma = 0.2;

/// Probabilities of keeping all four thresholds under the best feedback rule.
struct Risk {
    static constexpr int mapCells = 160;

    /// As set, or else as observed, or else assumed.
    BySpecies<double> sigma;
    Box view;
    /// At the centres of mapCells × mapCells equal cells of the view, row by row.
    std::vector<double> map;
    /// For each of some probabilities, the states that reach it. Empty without noise.
    std::map<double, Region> contours;
    /// From the current state, for 1, 2 … years.
    std::vector<double> byYear;
    /// This year's catches under that rule. Empty without noise, or without hope.
    std::optional<Tonnes> bestCatches;
    /// The kernel without noise, to compare.
    Region kernel;
    /// The root mean square of the log errors that the model makes on the observed years. It is
    /// infinite if the model predicts a collapse in one.
    BySpecies<std::optional<double>> observedSigma;
    /// Each σ, raised to the observed one where that is larger and finite.
    BySpecies<double> raisedSigma;
    /// As byYear, under raisedSigma. Empty where that is no larger than sigma.
    std::vector<double> raisedByYear;

    bool isNoisy() const { return sigma.prey > 0 || sigma.predator > 0; }
    Tonnes cellCentre(int column, int row) const;
};

/// Throws InputError where a σ is not set, and the observed one is infinite.
Risk assessRisk(const Scenario& scenario, const Job& job = {});

} // namespace pesca::viability
