#pragma once

#include "core/tradeoff/analyses/frontier_set.h"

namespace pesca::tradeoff {

/// The four results of Costello, Rassweiler and Gaines (2010), as one set of frontiers has them.
struct PaperResults {
    /// The most profit of a constant catch, and the range of that of the other three.
    double constantCatchUsd = 0;
    Interval othersUsd;
    bool profitsAreAlike = false;

    /// Every frontier ends in no fishing.
    bool mostBiomassIsUnfished = false;

    /// The share by which the adaptive rule leaves more than constant effort at its most profit.
    double adaptiveGain = 0;

    /// Escapement, effort and the adaptive rule rank so, whatever the biomass is worth.
    bool ranksInOrder = false;
};

/// Empty unless each of the paper's four rules has a frontier.
std::optional<PaperResults> checkPaper(const FrontierSet& set);

} // namespace pesca::tradeoff
