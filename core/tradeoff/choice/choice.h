#pragma once

#include "core/tradeoff/choice/goal_cases.h"

namespace pesca::tradeoff {

/// One setting against every goal, on fresh replicates.
struct Scorecard {
    Policy policy;
    /// Over the ordinary situations and the curves, by their weights.
    double profitUsd = 0;
    double catchT = 0;
    std::vector<double> profitsByCaseUsd;
    std::vector<GoalResult> results;
    /// The indicators of the limits.
    IndicatorValues binding;

    bool meetsAll() const { return std::ranges::all_of(results, &GoalResult::meets); }
    /// A rule that never fishes or loses money is not recommended.
    bool pays() const { return catchT >= 1 && profitUsd > 0; }
    /// The result that is furthest from its goal, margin included.
    const GoalResult& worst() const {
        return *std::ranges::max_element(results, {}, &GoalResult::excess);
    }
};

struct RuleChoice {
    Scorecard asSet;
    /// Once it has been searched it has one of these two: the second if no setting meets the goals.
    std::optional<Scorecard> tuned;
    std::optional<Scorecard> nearestMiss;
};

struct Choice {
    std::vector<Goal> goals;
    std::vector<Situation> situations;
    std::vector<GoalCase> cases;
    /// In the order of the policies.
    std::vector<RuleChoice> rules;
    Scorecard unfished;
    /// Every rule has been searched.
    bool isTuned = false;
    /// The index of a rule, if any can be recommended.
    std::optional<int> recommendedRule;
    /// The present rule needs no change.
    bool keepsPresentRule = false;
    /// For each goal: the profit that the recommended rule gains when it is tuned without it. Empty
    /// without a recommendation, and until they are known.
    std::vector<double> goalCostsUsd;

    /// Null if there is none.
    const Scorecard* recommended() const;
};

/// Holds each rule against the goals, as set and tuned, and recommends one. `publish` is shown the
/// choice so far after each stage. Throws InputError.
Choice chooseRule(const Scenario& scenario, const std::vector<SituatedScenario>& situations,
                  const Job& job, const std::function<void(const Choice&)>& publish = {});

/// The scenario with a setting as its present rule: the rule that has it, or else a new one.
Scenario withAdopted(Scenario scenario, Policy setting);

} // namespace pesca::tradeoff
