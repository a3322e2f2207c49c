#pragma once

#include "core/tradeoff/choice/goal_cases.h"
#include "core/tradeoff/search/frontier_search.h"

#include <map>
#include <set>

namespace pesca::tradeoff {

/// Tunes one rule to the goals. It remembers what it has simulated.
class Tuner {
public:
    Tuner(const GoalCases& cases, Policy policy, const Job& job);

    /// The setting of most profit that meets every goal with its margin, as near to the user's as
    /// it can be. If there is none, it is the nearest miss, and not allowed.
    LocalOptimum tune(std::optional<int> withoutGoal = {});
    /// Whether the user's own setting meets every goal with its margin.
    bool allowsAsSet();

private:
    using CaseSet = std::set<int>;

    const CaseResult& resultOf(const Rule& rule, int inCase, Replicates replicates);
    double excessIn(const Rule& rule, int inCase, Replicates replicates);
    Score scoreIn(const CaseSet& among, const Rule& rule, Replicates replicates);
    Score scoreEverywhere(const Rule& rule, Replicates replicates);
    LocalOptimum climbWithin(const SearchSpace& space, Rule start, const StepSizes& steps,
                             Replicates replicates);
    LocalOptimum explore(const SearchSpace& space, Replicates replicates);
    LocalOptimum scanAround(const SearchSpace& space, LocalOptimum best);
    LocalOptimum restoreOwnValues(LocalOptimum best, double leastProfitUsd, Policy& held);
    LocalOptimum rounded(LocalOptimum best, double leastProfitUsd, const Policy& held);

    const GoalCases& cases_;
    Policy policy_;
    Job job_;
    std::optional<int> withoutGoal_;
    /// The cases that count for profit, and those that have barred a setting.
    CaseSet watched_;
    std::map<std::tuple<std::vector<double>, int, Replicates>, CaseResult> known_;
};

} // namespace pesca::tradeoff
