#pragma once

#include "core/common/job.h"
#include "core/tradeoff/search/trials.h"

namespace pesca::tradeoff {

/// How good a setting is. Any allowed one beats any that is not.
struct Score {
    double value = 0;
    double excessRisk = -1; ///< zero or less where it is allowed

    bool isAllowed() const { return excessRisk <= 0; }
    bool beats(const Score& other) const {
        return isAllowed() && other.isAllowed() ? value > other.value
                                                : excessRisk < other.excessRisk;
    }
};

/// How far from its start the summit is thought to be, and how closely it is wanted.
struct StepSizes {
    double first = 0.05;
    double last = 2e-3;
    /// The search is repeated while it gains more than this share of the value.
    double worthwhileGain = searchTolerance;
};

struct LocalOptimum {
    Rule rule;
    Score score;
    bool converged = true;
};

/// A local search with NLopt for the best allowed setting near the start. It ends early if
/// it comes to the slope of a known summit.
LocalOptimum climb(const SearchSpace& space, const Rule& start,
                   const std::function<Score(const Rule&)>& score, const StepSizes& steps,
                   const Job& job, const std::optional<LocalOptimum>& known = {});

} // namespace pesca::tradeoff
