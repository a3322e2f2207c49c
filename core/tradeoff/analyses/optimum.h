#pragma once

#include "core/tradeoff/analyses/frontier.h"

namespace pesca::tradeoff {

/// A policy at its best for the scenario's objective. Unless it was found, it has only its name.
struct Optimum {
    SearchStatus status = SearchStatus::Found;
    Policy policy;
    Outcome outcome;

    bool found() const { return status == SearchStatus::Found; }
};

/// Refines the best of a policy's frontier and of any further candidates.
Optimum findOptimum(const Fishery& fishery, const Policy& policy, const Frontier& frontier,
                    std::vector<Rule> candidates, const Job& job);

/// One optimum for each of the scenario's policies. A rule that contains another is never below it.
std::vector<Optimum> optimizePolicies(const Fishery& fishery, const Job& job,
                                      FrontierCache* cache = nullptr);

/// Why a policy has no optimum to show, as a sentence.
QString explainMissing(const Optimum& optimum);

} // namespace pesca::tradeoff
