#pragma once

#include "core/tradeoff/search/climb.h"

namespace pesca::tradeoff {

struct FrontierTrials {
    /// Undominated and within the accepted risk, from the most profit to the most biomass.
    std::vector<Trial> trials;
    bool converged = true;
};

FrontierTrials searchFrontier(const Search& search, const Job& job);
/// A frontier's trials, with the summits that lie near a setting which beats it.
std::vector<Trial> raisedThrough(const Trial& better, std::vector<Trial> front,
                                 const Search& search, const Job& job);

struct BestTrial {
    Trial trial;
    bool converged = true;
};

/// Climbs from a setting to the best one near it for a valuation.
BestTrial climbFrom(const Search& search, const Rule& start, const Valuation& valuation,
                    const StepSizes& steps, const Job& job, const std::optional<Trial>& known = {});

/// The one setting of the best score, climbed to from the best of the seeds and the candidates.
LocalOptimum bestSetting(const SearchSpace& space, std::vector<Rule> candidates,
                         const std::function<Score(const Rule&)>& score, const Job& job);

/// Every family's seeds, from no fishing to the hardest.
std::vector<Rule> allSeeds(const SearchSpace& space);

} // namespace pesca::tradeoff
