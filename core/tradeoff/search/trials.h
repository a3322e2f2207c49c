#pragma once

#include "core/common/job.h"
#include "core/tradeoff/outcome.h"
#include "core/tradeoff/search/search_space.h"

namespace pesca::tradeoff {

/// A setting that was simulated.
struct Trial {
    Rule rule;
    Outcome outcome;

    double profit() const { return outcome.profitUsd.mean; }
    double biomass() const { return outcome.biomassT(); }
};

/// A quick search skips the checks for other summits and jagged values. It is for previews only.
enum class SearchDepth { Thorough, Quick };

/// Gives the outcome of each setting, with whatever the valuation weighs.
using Evaluator =
    std::function<std::vector<Outcome>(std::span<const Policy>, const Job&, const Valuation&)>;

/// The search for one policy's frontier.
struct Search {
    SearchSpace space;
    Evaluator evaluate;
    /// A much cheaper likeness to explore with, if there is one.
    Evaluator sketch;
    std::optional<double> maxRisk;
    SearchDepth depth = SearchDepth::Thorough;

    /// How far the trial's risk is above the accepted one; zero or less if it is allowed.
    double excessRisk(const Outcome& outcome) const {
        return outcome.risk.mean - maxRisk.value_or(1);
    }
    bool allows(const Trial& trial) const { return excessRisk(trial.outcome) <= 0; }

    std::vector<Trial> tryAll(const std::vector<Rule>& rules, const Job& job,
                              const Valuation& valuation = {}) const;
    /// The allowed trials that no other beats in both profit and biomass, from the most profit on.
    std::vector<Trial> undominated(std::vector<Trial> trials) const;
    /// The allowed trial of most value or, if none is allowed, the least risky one.
    const Trial& best(std::span<const Trial> trials, const Valuation& valuation) const;
};

/// Profit, plus biomass at the price that makes two trials of a frontier worth the same.
Valuation chordValuation(const Trial& richer, const Trial& fuller);

/// A change as a share of a value's size, in whatever unit of money and however discounted.
inline double shareOf(double change, double value) {
    return change == 0 ? 0 : change / std::max(std::abs(value), 1e-300);
}

/// An optimum's value is found to about this share.
constexpr double searchTolerance = 5e-4;

/// No two neighbours on a frontier are further apart than this share of its range of biomass: just
/// under the 5% that is promised.
constexpr double widestGap = 0.048;

} // namespace pesca::tradeoff
