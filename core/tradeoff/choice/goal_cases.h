#pragma once

#include "core/tradeoff/simulation/measurement.h"

namespace pesca::tradeoff {

/// A situation with its changes made.
struct SituatedScenario {
    Situation situation;
    Scenario scenario;
};

/// A situation under one recruitment curve.
struct GoalCase {
    int situation = 0;
    /// Empty without a fit.
    std::optional<RecruitmentForm> curve;
    /// Its part in a rule's profit. They add up to 1.
    double weight = 0;
    bool isStress = false;
};

/// One goal in one case.
struct GoalResult {
    int goal = 0;
    int inCase = 0;
    std::optional<double> value;
    double bound = 0;
    /// How far the value is on the wrong side of the bound. It is negative where the goal is met.
    double miss = 0;
    /// 1.645 standard errors.
    double margin = 0;
    /// What a miss is measured against: the bound or, for a bound of 0, the indicator's unit.
    double scale = 1;

    bool meets() const { return value && miss <= 0; }
    bool isBorderline() const { return value && miss > 0 && miss < margin; }
    /// The miss with its margin, as a share of the scale.
    double excess() const { return value ? (miss + margin) / scale : 1e3; }
};

/// What a setting gives in one case.
struct CaseResult {
    double profitUsd = 0;
    double catchT = 0;
    std::vector<GoalResult> goals;
};

/// A sketch is the first few of the replicates that tuning meets. It has their margins.
enum class Replicates { Sketch, Tuning, Fresh };

/// The futures of every case, on which settings are held against the goals. Threads may share it.
class GoalCases {
public:
    /// Throws InputError for goals or situations that cannot be judged.
    GoalCases(const Scenario& scenario, const std::vector<SituatedScenario>& situations,
              const Job& job);

    const std::vector<Goal>& goals() const { return goals_; }
    const std::vector<GoalCase>& cases() const { return cases_; }
    const StockScale& scale() const { return scale_; }
    bool hasSketch() const;

    CaseResult judge(const Policy& policy, int inCase, Replicates replicates, const Job& job) const;
    /// The indicators of the limits, in the ordinary case of most weight.
    IndicatorValues bindingOf(const Policy& policy, const Job& job) const;

private:
    void addCase(const Scenario& scenario, const Situation& situation, GoalCase added);

    struct Runs {
        Simulator tuning;
        Simulator fresh;
        /// The goals that are judged in the case, and their indicators.
        std::vector<int> goals;
        std::vector<Indicator> indicators;
    };

    std::vector<Goal> goals_;
    std::vector<GoalCase> cases_;
    std::vector<Runs> runs_;
    StockScale scale_;
};

} // namespace pesca::tradeoff
