#pragma once

#include "core/viability/range_maximum.h"
#include "core/viability/state_grid.h"

namespace pesca::viability {

/// The highest probability of keeping the thresholds, by dynamic programming. Catches are chosen
/// knowing this year's biomasses, and what they leave is then multiplied by a lognormal factor of
/// mean 1, independent between species and years.
class Survival {
public:
    /// Starts with a horizon of one year.
    Survival(const Fishery& fishery, BySpecies<double> sigma, int cells);

    void addYear();
    double probability(Tonnes state) const;
    /// This year's catches under the best rule. Empty if no catches are allowed.
    std::optional<Tonnes> bestCatches(Tonnes state) const;

private:
    /// Fractional indices into escapements_.
    std::optional<Box> positionsFrom(Tonnes state) const;
    double bestWithin(const Box& positions) const;
    void averageOverNoise(const std::vector<double>& values);

    Fishery fishery_;
    StateGrid states_;
    /// What catches may leave: the nodes, and some under the threshold, from which luck may rescue.
    BySpecies<GridAxis> escapements_;
    /// For each escapement, a row with the probability of landing in the cell of each node.
    BySpecies<std::vector<double>> landing_;
    std::vector<std::optional<Box>> nodeReaches_;
    /// The probability of success after each pair of escapements.
    std::vector<double> expected_;
    RangeMaximum best_;
};

} // namespace pesca::viability
