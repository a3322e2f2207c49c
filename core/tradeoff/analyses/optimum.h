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
    double unfishedAdultsT = 0;
    double biomassValueUsdPerT = 0;
    std::vector<Performance> performances;
    std::vector<Tie> ties;
    /// Policies that have no optimum.
    std::vector<Optimum> missing;
    Outcome unfished;
    int environmentIndex = 0;
};

PolicyResults resultsAsSet(const Fishery& fishery, const Job& job);
PolicyResults resultsAtBest(const Fishery& fishery, const Job& job, FrontierCache* cache = nullptr);

/// Why a policy has no optimum to show, as a sentence.
QString explainMissing(const Optimum& optimum);

} // namespace pesca::tradeoff
