#pragma once

#include "core/tradeoff/analyses/posterior_outcomes.h"

namespace pesca::tradeoff {

/// A policy at its best for the scenario's objective. Unless it was found, it has only its name.
struct Optimum {
    SearchStatus status = SearchStatus::Found;
    Policy policy;
    Outcome outcome;

    bool found() const { return status == SearchStatus::Found; }
};

/// One optimum for each of the scenario's policies. A rule that contains another is never below it.
std::vector<Optimum> optimizePolicies(const Fishery& fishery, const Job& job,
                                      FrontierCache* cache = nullptr);

/// The same from their frontiers.
std::vector<Optimum> optimizePolicies(const Fishery& fishery,
                                      const std::vector<Frontier>& frontiers, const Job& job);

inline bool isTooRisky(const Scenario& scenario, const Outcome& outcome) {
    return outcome.risk.mean > scenario.management.maxRisk.value_or(1);
}

/// Every policy's indicators in one environment, as set or at its best.
struct PolicyResults {
    QString environment;
    int environmentIndex = 0;
    bool areAsSet = true;
    Outcome unfished;
    double biomassValueUsdPerT = 0;
    std::vector<Performance> performances;
    std::vector<Tie> ties;
    /// Policies that have no optimum.
    std::vector<Optimum> missing;
    /// For each performance, where it was asked for and there is a fit.
    std::vector<DrawOutcomes> byDraw;
};

PolicyResults resultsAsSet(const Fishery& fishery, const Job& job);
PolicyResults resultsAtBest(const Fishery& fishery, const Job& job, FrontierCache* cache = nullptr);

/// What a rule earns, leaves and risks as it is set.
struct RuleSummary {
    Outcome outcome;
    std::optional<double> earlyRisk;
    /// This season's, under the present rule. A survey that is out of date gives none.
    std::optional<double> presentQuotaT;
};

/// It takes one pass over the futures, and no search.
RuleSummary summarizeRule(const Scenario& scenario, int environment, int policy, const Job& job);

/// Why a policy has no optimum to show, as a sentence.
QString explainMissing(const Optimum& optimum);

} // namespace pesca::tradeoff
